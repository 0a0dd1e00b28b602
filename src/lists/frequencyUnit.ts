// A frequency column with no unit is settled by its magnitudes.
import { LOWEST_BARE_MHZ } from "../engine/input/quantities";
import { type DecimalMark, splitNumber } from "../engine/input/typedText";
import { type Unit, UNITS } from "../engine/input/units";
import type { GridCell } from "./grid";

export interface Magnitude {
  unit: Unit;
  from: number;
  below: number;
}

/** Where two units could fit, this takes the lower frequency, whose limit is the stricter. */
export const MAGNITUDES: readonly Magnitude[] = [
  { unit: UNITS.MHz, from: LOWEST_BARE_MHZ, below: 1e5 },
  { unit: UNITS.GHz, from: 0.1, below: LOWEST_BARE_MHZ },
  { unit: UNITS.kHz, from: 1e5, below: 3e7 },
  { unit: UNITS.Hz, from: 3e7, below: 3.1e11 },
];

/** The unit that most of the bare numbers fit, or undefined if there are none. */
export function unitByMagnitude(cells: readonly GridCell[], decimalMark: DecimalMark): Unit | undefined {
  const values = cells.flatMap((cell) => {
    const typed = typeof cell === "string" ? splitNumber(cell, decimalMark) : undefined;
    return typeof cell === "number" ? [cell] : typed?.unitText === "" ? typed.readings : [];
  });
  const tallies = MAGNITUDES.map(({ unit, from, below }) => ({
    unit,
    count: values.filter((value) => value >= from && value < below).length,
  }));
  return values.length === 0 ? undefined : tallies.sort((a, b) => b.count - a.count)[0]?.unit;
}
