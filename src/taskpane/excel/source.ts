// Finds and reads a site list. Nothing here writes.
import { InputError } from "../../engine/input/inputError";
import { area, areaAddress } from "../../sheets/address";
import type { Area } from "../../sheets/sheet";
import { counted } from "../../lists/findings";
import { type Grid, type GridCell, gridOfRows } from "../../lists/grid";
import { asShown } from "../../lists/shownValue";
import { checkpoint, type Progress } from "../progress";
import { BLOCK_BYTES, jsonBytes } from "./blocks";
import { errorCode } from "./failures";
import { rangeOf } from "./formatSheet";

export type Scope = "auto" | "selection" | "table" | "sheet";

/** Where a list is. A table or a whole sheet is measured afresh at each reading. */
export interface Source {
  sheetId: string;
  tableName?: string;
  selection?: Area;
}

export interface SourceData {
  grid: Grid;
  /** Such as "Links, A1:H200". */
  description: string;
}

export const MOST_SOURCE_CELLS = 10_000_000;
/** A first block this small measures how many bytes a row takes. */
const FIRST_BLOCK_CELLS = 2000;
const MOST_BLOCK_CELLS = 60_000;
const EXTENT = "rowIndex,columnIndex,rowCount,columnCount";

function areaOf(range: Excel.Range): Area {
  return area(range.rowIndex, range.columnIndex, range.rowCount, range.columnCount);
}

function overlap(a: Area, b: Area): Area {
  const [row, column] = [Math.max(a.row, b.row), Math.max(a.column, b.column)];
  return area(
    row,
    column,
    Math.min(a.row + a.rows, b.row + b.rows) - row,
    Math.min(a.column + a.columns, b.column + b.columns) - column,
  );
}

/** "auto" takes a selection of several rows; else the table under the cursor; else the whole sheet. */
export function findSource(scope: Scope): Promise<Source> {
  return Excel.run(async (context) => {
    const worksheet = context.workbook.worksheets.getActiveWorksheet().load("id");
    const selected = scope === "sheet" ? undefined : context.workbook.getSelectedRange().load(EXTENT);
    const tables = selected?.getTables(false).load("items/name");
    await context.sync();
    const sheetId = worksheet.id;
    const tableName = tables?.items[0]?.name;
    if (scope === "table" && tableName === undefined)
      throw new InputError("the cursor is not in a table; click in one, then try again");
    const isSelection = selected && (scope === "selection" || (scope === "auto" && selected.rowCount > 1));
    return isSelection ? { sheetId, selection: areaOf(selected) } : { sheetId, tableName };
  });
}

function measure({ sheetId, tableName, selection }: Source): Promise<{ extent: Area; description: string }> {
  return Excel.run(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(sheetId).load("name");
    const table = tableName === undefined ? undefined : worksheet.tables.getItem(tableName).load("showTotals");
    const range = (table?.getRange() ?? worksheet.getUsedRangeOrNullObject(true)).load(EXTENT);
    await context.sync();
    const whole = range.isNullObject ? area(0, 0, 0, 0) : areaOf(range);
    // A whole column cannot be read, so a selection is cut down to the cells in use.
    const extent = selection ? overlap(whole, selection) : { ...whole, rows: whole.rows - (table?.showTotals ? 1 : 0) };
    if (extent.rows <= 0 || extent.columns <= 0)
      throw new InputError("there is nothing there to read; click in your list, then try again");
    if (extent.rows * extent.columns > MOST_SOURCE_CELLS) {
      throw new InputError(
        `that is more than ${counted(MOST_SOURCE_CELLS, "cell")}; select only the list's own columns`,
      );
    }
    const kind = tableName === undefined ? (selection ? "selection" : "whole sheet") : `table ${tableName}`;
    return { extent, description: `${worksheet.name}, ${areaAddress(extent)} (${kind})` };
  });
}

function readBlock(sheetId: string, block: Area): Promise<{ rows: GridCell[][]; bytes: number }> {
  return Excel.run(async (context) => {
    const range = rangeOf(context.workbook.worksheets.getItem(sheetId), block).load("values,text");
    await context.sync();
    const { text } = range;
    const values = range.values as GridCell[][] | null;
    // Past its limits Excel can give null and no error.
    if (values?.length !== block.rows)
      throw new InputError("Excel did not hand over all the cells; select fewer columns, then try again");
    const rows = values.map((cells, row) =>
      cells.map((cell, column) => (typeof cell === "number" ? asShown(cell, text[row]?.[column] ?? "") : cell)),
    );
    return { rows, bytes: jsonBytes(values) + jsonBytes(text) };
  });
}

export async function readSource(source: Source, progress: Progress): Promise<SourceData> {
  const { extent, description } = await measure(source);
  const rows: GridCell[][] = [];
  let blockRows = FIRST_BLOCK_CELLS / extent.columns;
  while (rows.length < extent.rows) {
    await checkpoint(progress, "Reading the list", rows.length / extent.rows);
    const count = Math.min(extent.rows - rows.length, Math.max(1, Math.floor(blockRows)));
    try {
      const block = await readBlock(source.sheetId, { ...extent, row: extent.row + rows.length, rows: count });
      for (const row of block.rows) rows.push(row);
      blockRows = Math.min((count * BLOCK_BYTES) / block.bytes, MOST_BLOCK_CELLS / extent.columns);
    } catch (error) {
      if (errorCode(error) !== "ResponsePayloadSizeLimitExceeded" || count === 1) throw error;
      blockRows = count / 4;
    }
  }
  return { grid: gridOfRows(rows, { firstRow: extent.row, firstColumn: extent.column }), description };
}
