import { useRef, useState } from "preact/hooks";
import { explain } from "../excel/failures";
import type { Store } from "./stores";

export type Update<T> = (change: (before: T) => T) => void;

/** State that is saved in the workbook. One save runs at a time, and the next takes the latest value. */
export function useStored<T>(store: Store<T>, onProblem: (problem: string | undefined) => void): [T, Update<T>] {
  const [data, setData] = useState(store.initial);
  const latest = useRef(data);
  const isSaving = useRef(false);

  const saveLatest = async (): Promise<void> => {
    isSaving.current = true;
    try {
      for (let saved: T | undefined; saved !== latest.current;) await store.save((saved = latest.current));
      onProblem(undefined);
    } catch (error) {
      onProblem(`Your settings were not saved in the workbook. ${explain(error)}`);
    }
    isSaving.current = false;
  };

  return [
    data,
    (change) => {
      setData((latest.current = change(latest.current)));
      if (!isSaving.current) void saveLatest();
    },
  ];
}
