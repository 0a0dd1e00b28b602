/** Worst first. "No height" is of the ground verdict alone, and "No access distance" of the verdict on the axis. */
export const STATUSES = [
  "Exceeds",
  "Invalid",
  "Incomplete",
  "No height",
  "No access distance",
  "OK",
  "Skipped",
] as const;
export type Status = (typeof STATUSES)[number];
