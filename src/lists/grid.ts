import { isEmpty } from "../engine/input/inputError";
import { normalise } from "../engine/input/typedText";

export type GridCell = string | number | boolean | null | undefined;

/** A site list as it stands in a sheet or a file. */
export interface Grid {
  rows: readonly (readonly GridCell[])[];
  /** Where `rows` starts in its sheet, counting from 0. */
  firstRow: number;
  firstColumn: number;
  /** Set for text files, where a stray delimiter shifts a row's cells into the wrong columns. */
  delimiter?: string;
}

const NOTHING = /^(-*|n ?\/ ?a|n\.? ?a\.?|none|nil|null|not applicable)$/;
const EXCEL_ERROR = /^#(n\/a|[a-z/0_]+[!?])$/i;

/** Empty, or a word for it such as "-" or "n/a". */
export function isNothing(cell: GridCell): boolean {
  if (typeof cell !== "string") return isEmpty(cell);
  return cell.length <= 20 && !/\d/.test(cell) ? NOTHING.test(normalise(cell)) : isEmpty(cell);
}

export function isExcelError(cell: GridCell): boolean {
  return typeof cell === "string" && EXCEL_ERROR.test(cell);
}

export function textOf(cell: GridCell): string {
  return typeof cell === "boolean" ? String(cell).toUpperCase() : String(cell ?? "");
}

/** Text on one line, with single spaces. */
export function tidyText(cell: GridCell): string {
  return textOf(cell).replace(/\s+/g, " ").trim();
}
