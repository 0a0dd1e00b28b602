import { finite, InputError } from "../engine/input/inputError";
import type { Call } from "./call";
import { errorCell, isErrorCell, type Matrix, PassedError, type ResultCell } from "./cells";
import type { ParameterName } from "./parameters";

type BlankWithout = readonly [ParameterName, ParameterName?];
type Compute = (call: Call) => number | string;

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

/** Works out the cell under the cursor. Where all of `blankWithout` are empty it is "", so a range may run past its data. */
export function cellCalculator(call: Call, blankWithout: BlankWithout, compute: Compute): () => ResultCell {
  const first = call.argument(blankWithout[0]);
  const second = call.argument(blankWithout[1] ?? blankWithout[0]);
  return () => {
    if (first.isEmpty() && second.isEmpty()) return "";
    try {
      const value = compute(call);
      return typeof value === "number" ? finite(value) : value;
    } catch (thrown) {
      return failureAtCursor(call, thrown);
    }
  };
}

/** Lifts a calculation of one cell over ranges. */
export function eachCell(blankWithout: BlankWithout, compute: Compute): (call: Call) => Matrix<ResultCell> {
  return (call) => {
    const { rows, columns } = call.shape();
    checkResultSize(rows, columns);
    const { cursor } = call;
    const calculateCell = cellCalculator(call, blankWithout, compute);
    const result: Matrix<ResultCell> = new Array<ResultCell[]>(rows);
    for (cursor.row = 0; cursor.row < rows; cursor.row++) {
      const cells = new Array<ResultCell>(columns);
      for (cursor.column = 0; cursor.column < columns; cursor.column++) cells[cursor.column] = calculateCell();
      result[cursor.row] = cells;
    }
    return result;
  };
}
