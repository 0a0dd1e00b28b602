// An add-in's functions answer some time after Excel has calculated, and Excel does not say when.
import { checkpoint, type Progress } from "../progress";

/** "doubtful" is a wrong value, which may yet change once a function that it depends on has answered. */
export type Readiness = "ready" | "doubtful" | "busy";

export const BUSY_PATIENCE_S = 30;
const DOUBT_PATIENCE_S = 2;
const POLL_MS = 200;

/** Reads until the cells are ready, or it is no use waiting. Gives the last reading. */
export async function awaitResults<T extends { readiness: Readiness }>(
  read: () => Promise<T>,
  label: string,
  progress: Progress,
): Promise<T> {
  const nowS = (): number => performance.now() / 1000;
  const startS = nowS();
  for (let doubtSinceS: number | undefined; ;) {
    await checkpoint(progress, label, (nowS() - startS) / BUSY_PATIENCE_S);
    const reading = await read();
    doubtSinceS = reading.readiness === "doubtful" ? (doubtSinceS ?? nowS()) : undefined;
    const isOver =
      doubtSinceS === undefined ? nowS() - startS > BUSY_PATIENCE_S : nowS() - doubtSinceS > DOUBT_PATIENCE_S;
    if (reading.readiness === "ready" || isOver) return reading;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

const FINAL_ERRORS = ["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#SPILL!", "#CALC!"];

/** #BUSY! has another name in each language, so any error that is not known to be final may be it. */
export function mayBeBusy(value: unknown, type: string | undefined): boolean {
  return type === "Error" && !FINAL_ERRORS.includes(String(value));
}
