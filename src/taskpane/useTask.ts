import { useRef, useState } from "preact/hooks";
import type { NoticeKind } from "./components/Notice";
import { Cancelled, type Progress } from "./progress";
import { explain } from "./excel/failures";

interface Outcome {
  kind: NoticeKind;
  text: string;
}

export interface TaskState {
  running?: { label: string; share: number };
  outcome?: Outcome;
}

export interface Task extends TaskState {
  /** Runs one job at a time. Its text, if it gives any, is shown as the outcome, with its warnings. */
  run: (label: string, job: (progress: Progress) => Promise<string | void>) => void;
  cancel: () => void;
}

export function useTask(): Task {
  const [state, setState] = useState<TaskState>({});
  const current = useRef<AbortController | undefined>(undefined);

  const run: Task["run"] = (label, job) => {
    if (current.current) return;
    const controller = (current.current = new AbortController());
    setState({ running: { label, share: 0 } });
    const warnings = new Set<string>();
    job({
      signal: controller.signal,
      report: (step, share) => setState({ running: { label: step, share } }),
      warn: (warning) => warnings.add(warning),
    })
      .then(
        (text): Outcome => ({ kind: warnings.size > 0 ? "warning" : "success", text: text ?? "" }),
        (error: unknown): Outcome =>
          error instanceof Cancelled
            ? { kind: "info", text: "Cancelled. Nothing was written." }
            : { kind: "error", text: explain(error) },
      )
      .then((outcome) => {
        const text = [outcome.text, ...warnings].join(" ").trim();
        current.current = undefined;
        setState(text ? { outcome: { ...outcome, text } } : {});
      }, console.error);
  };
  return { ...state, run, cancel: () => current.current?.abort() };
}
