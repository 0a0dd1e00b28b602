// A sheet's cells as Excel's API takes them, in blocks well under the web's 5 MB a request.
import { isFormula, type Sheet, type SheetCell } from "../../sheets/sheet";

export interface Block {
  row: number;
  formulas: (string | number)[][];
  /** Whether it holds a formula. */
  isLive: boolean;
}

export const BLOCK_BYTES = 1_000_000;

const encoder = new TextEncoder();

export function jsonBytes(value: unknown): number {
  return encoder.encode(JSON.stringify(value)).length;
}

/** Excel reads a string as if it were typed. The apostrophe keeps "=1+1", "00417" and "1-2" as text. */
export function entry(cell: SheetCell): string | number {
  if (isFormula(cell)) return `=${cell.formula}`;
  if (typeof cell !== "number") return cell ? `'${cell}` : "";
  // It would travel as null, which leaves the cell as it was.
  if (!Number.isFinite(cell)) throw new Error("a figure is not a finite number");
  return cell;
}

export function* blocksOf(sheet: Sheet): Generator<Block> {
  let block: Block = { row: 0, formulas: [], isLive: false };
  let bytes = 0;
  for (let row = 0; row < sheet.rowCount; row++) {
    const cells = sheet.rowAt(row);
    const entries = cells.map(entry);
    const rowBytes = jsonBytes(entries) + 1;
    if (bytes + rowBytes > BLOCK_BYTES && bytes > 0) {
      yield block;
      [block, bytes] = [{ row, formulas: [], isLive: false }, 0];
    }
    block.formulas.push(entries);
    block.isLive ||= cells.some(isFormula);
    bytes += rowBytes;
  }
  yield block;
}
