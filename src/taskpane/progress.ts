export interface Progress {
  signal: AbortSignal;
  /** `share` runs from 0 to 1. */
  report: (label: string, share: number) => void;
  /** A sentence to show beside the job's outcome. Work in the background has nowhere to show one. */
  warn?: (warning: string) => void;
}

export class Cancelled extends Error {}

/** Reports a step, lets the pane draw and take clicks, and stops if the user has cancelled. */
export async function checkpoint({ signal, report }: Progress, label: string, share: number): Promise<void> {
  report(label, share);
  // A message, not a timer: a hidden pane's timers slow to one a second.
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => resolve(port1.close());
    port2.postMessage(undefined);
  });
  if (signal.aborted) throw new Cancelled();
}
