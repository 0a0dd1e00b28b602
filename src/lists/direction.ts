import { nameKey } from "../engine/input/typedText";
import type { GridCell } from "./grid";

/** A bare "R" is "receive" in a licence register, but "repeater" or "remote" elsewhere. */
export type Direction = "transmit" | "receive" | "R";

const TRANSMITS = /^(t|tx|transmit|transmitter|transmitting)(only)?$|^(tr|t\/r|trx|tx\/?rx|rx\/?tx|both|transceiver)$/;
const RECEIVES = /^(rx|receive|receiver|receiving)(only)?$/;

export function readDirection(cell: GridCell): Direction | undefined {
  const key = typeof cell === "string" ? nameKey(cell) : "";
  if (key === "r") return "R";
  if (RECEIVES.test(key)) return "receive";
  return TRANSMITS.test(key) ? "transmit" : undefined;
}
