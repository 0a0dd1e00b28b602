import type { JSX } from "preact";
import type { Status } from "../../assessment/status";
import { STATUS_TINTS } from "../../sheets/look";

export function StatusChip({ status }: { status: Status }): JSX.Element {
  return <span class={`chip ${STATUS_TINTS[status]}`}>{status}</span>;
}
