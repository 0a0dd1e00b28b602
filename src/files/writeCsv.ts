import Papa from "papaparse";
import { type Sheet, valueOf } from "../sheets/sheet";

const ROWS_PER_PIECE = 2000;
/** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
const FORMULA_START = /^(\s*[=+\-@]|[\t\r])/;

/** A sheet's values from its header down, in pieces. */
export function* csvPieces(sheet: Sheet): Generator<string> {
  for (let start = sheet.filter?.row ?? 0; start < sheet.rowCount; start += ROWS_PER_PIECE) {
    const length = Math.min(ROWS_PER_PIECE, sheet.rowCount - start);
    const rows = Array.from({ length }, (_, offset) => sheet.rowAt(start + offset).map(valueOf));
    yield `${Papa.unparse(rows, { newline: "\n", escapeFormulae: FORMULA_START })}\n`;
  }
}
