// One line on standard error that shows how far a long run has come. A pipe or a log gets none.

const QUIET_MS = 1000;
const REDRAW_MS = 200;
const CLEAR_LINE = "\r\u001b[K";

let nextDrawMs = QUIET_MS;
let isDrawn = false;

/** Gives a function to call with the share of `step` that is done. */
export function progress(step: string): (share: number) => void {
  return (share) => {
    if (!process.stderr.isTTY || process.env.TERM === "dumb" || performance.now() < nextDrawMs) return;
    nextDrawMs = performance.now() + REDRAW_MS;
    isDrawn = true;
    process.stderr.write(`${CLEAR_LINE}${step}: ${Math.floor(share * 100)}%`);
  };
}

export function clearProgress(): void {
  if (isDrawn) process.stderr.write(CLEAR_LINE);
  isDrawn = false;
}
