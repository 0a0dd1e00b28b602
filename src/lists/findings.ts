import { InputError } from "../engine/input/inputError";

/** What the user should know before trusting a list's results. */
export interface Findings {
  /** These must be answered before anything is assessed. */
  questions: string[];
  /** These may be wrong, and could shorten a distance. */
  doubts: string[];
  assumptions: string[];
}

export function noFindings(): Findings {
  return { questions: [], doubts: [], assumptions: [] };
}

export function mergeFindings(...all: Findings[]): Findings {
  const merged = (kind: keyof Findings): string[] => [...new Set(all.flatMap((findings) => findings[kind]))];
  return { questions: merged("questions"), doubts: merged("doubts"), assumptions: merged("assumptions") };
}

/** "1 radio", "1,200 radios" */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

export function checkAnswered({ questions: [question] }: Findings): void {
  if (question) throw new InputError(question);
}
