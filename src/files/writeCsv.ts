import { type Sheet, type SheetCell, valueOf } from "../sheets/sheet";

const PIECE_CHARS = 60_000;
/** Text that a spreadsheet would run as a formula gets an apostrophe before it. A signed number is not run. */
const FORMULA_START = /^(?![+-]\d[\d.,]*$)(\s*[=+\-@]|[\t\r])/;
const NEEDS_CARE = /^[\s=+\-@]|[",\r\n\ufeff]| $/;

function field(cell: SheetCell): string {
  const value = valueOf(cell);
  if (typeof value !== "string") return value === null ? "" : String(value);
  if (!NEEDS_CARE.test(value)) return value;
  return `"${FORMULA_START.test(value) ? "'" : ""}${value.replaceAll('"', '""')}"`;
}

/** A sheet's values from its header down, in pieces. `onProgress` is given the share of rows written. */
export function* csvPieces(sheet: Sheet, onProgress?: (share: number) => void): Generator<string> {
  let piece = "";
  for (let row = sheet.filter?.row ?? 0; row < sheet.rowCount; row++) {
    piece += `${sheet.rowAt(row).map(field).join(",")}\n`;
    if (piece.length < PIECE_CHARS) continue;
    yield piece;
    piece = "";
    onProgress?.(row / sheet.rowCount);
  }
  yield piece;
}
