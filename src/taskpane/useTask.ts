import { useRef, useState } from "preact/hooks";
import { Cancelled, type Progress } from "./progress";
import { explain } from "./excel/failures";

export interface TaskState {
  running?: { label: string; share: number };
  outcome?: { kind: "success" | "warning" | "info" | "error"; text: string };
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
        (result): TaskState["outcome"] => {
          const text = [result ?? "", ...warnings].join(" ").trim();
          return text ? { kind: warnings.size > 0 ? "warning" : "success", text } : undefined;
        },
        (error: unknown): TaskState["outcome"] =>
          error instanceof Cancelled
            ? { kind: "info", text: "Cancelled. Nothing was written." }
            : { kind: "error", text: explain(error) },
      )
      .then((outcome) => {
        current.current = undefined;
        setState({ outcome });
      }, console.error);
  };
  return { ...state, run, cancel: () => current.current?.abort() };
}
