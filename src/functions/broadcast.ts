import { finite, InputError } from "../engine/inputError";
import type { Call } from "./call";
import { errorCell, isErrorCell, type Matrix, PassedError, type ResultCell } from "./cells";
import type { ParameterName } from "./parameters";

export const MOST_CELLS = 2_000_000;
/** On the web a larger result stays at #BUSY! for ever. */
export const MOST_CELLS_ON_THE_WEB = 200_000;

function isOnTheWeb(): boolean {
  return typeof Office !== "undefined" && String(Office.context?.platform) === "OfficeOnline";
}

export function checkResultSize(rows: number, columns: number): void {
  const [most, where] = isOnTheWeb() ? [MOST_CELLS_ON_THE_WEB, " in Excel on the web"] : [MOST_CELLS, ""];
  if (rows * columns > most) {
    throw new InputError(`the result would be ${rows}x${columns} cells; the most is ${most}${where}. Split the range`);
  }
}

/** The error for the cell under the cursor. An error in an input goes before any of our own. */
export function failureAtCursor(call: Call, thrown: unknown): ResultCell {
  const passed = call.taken.find((argument) => isErrorCell(argument.cell()));
  return errorCell(passed ? new PassedError(passed.cell()) : thrown);
}

/**
 * Lifts a calculation of one cell over ranges.
 * Where all of `blankWithout` are empty the result is "", so that a range may run past its data.
 */
export function eachCell(
  blankWithout: readonly [ParameterName, ParameterName?],
  compute: (call: Call) => number | string,
): (call: Call) => Matrix<ResultCell> {
  return (call) => {
    const { rows, columns } = call.shape();
    checkResultSize(rows, columns);
    const { cursor } = call;
    const first = call.argument(blankWithout[0]);
    const second = call.argument(blankWithout[1] ?? blankWithout[0]);
    const cellAt = (column: number): ResultCell => {
      cursor.column = column;
      if (first.isEmpty() && second.isEmpty()) return "";
      try {
        const value = compute(call);
        return typeof value === "number" ? finite(value) : value;
      } catch (thrown) {
        return failureAtCursor(call, thrown);
      }
    };
    const result: Matrix<ResultCell> = new Array<ResultCell[]>(rows);
    for (let row = 0; row < rows; row++) {
      cursor.row = row;
      const cells = [cellAt(0)];
      for (let column = 1; column < columns; column++) cells.push(cellAt(column));
      result[row] = cells;
    }
    return result;
  };
}
