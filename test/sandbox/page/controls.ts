// What the end-to-end tests and the benchmark do to the grid, in a user's place.
import { Range } from "../adapter/range";
import { Worksheet } from "../adapter/workbook";
import { errorMessages } from "./functions";
import { addSheet, univerAPI, workbook } from "./grid";

const QUIET_MS = 400;

let isCalculating = false;
let lastActiveMs = 0;
univerAPI.getFormula().calculationStart(() => (isCalculating = true));
univerAPI.getFormula().calculationEnd(() => ([isCalculating, lastActiveMs] = [false, performance.now()]));

const sheetNamed = (name: string) => workbook.getSheetByName(name);
const rangeAt = (name: string, address: string) => Range.of(sheetNamed(name), sheetNamed(name).getRange(address));

function fromCorner(name: string) {
  const used = new Worksheet(sheetNamed(name)).GetUsedRangeOrNullObject();
  return new Range(used.sheet, 0, 0, used.row + used.rows, used.column + used.columns);
}

export const controls = {
  sheetNames: () => workbook.getSheets().map((sheet) => sheet.getSheetName()),
  activeCell: () => `${workbook.getActiveSheet().getSheetName()}!${workbook.getActiveRange().getA1Notation()}`,
  values: (name, address?) => (address ? rangeAt(name, address) : fromCorner(name)).Values,
  texts: (name) => fromCorner(name).Text,
  formulas: (name) => fromCorner(name).read((cells, row, column) => cells.getCellRaw(row, column)?.f ?? ""),
  /** Every cell with its style, and the sheet's sizes and merges. */
  snapshot: (name) => JSON.stringify(sheetNamed(name).getSheet().getSnapshot()),
  lastRow: (name) => sheetNamed(name).getLastRow(),
  hasFilterAndFreeze: (name) => !!sheetNamed(name).getFilter() && sheetNamed(name).getFrozenRows() > 0,
  errorMessage(name, address) {
    const { sheet, row, column } = rangeAt(name, address);
    return errorMessages.get(`${sheet.getSheetId()},${row},${column}`);
  },
  enter(name, address, rows) {
    if (!sheetNamed(name)) workbook.setActiveSheet(addSheet(name));
    const { sheet, row, column } = rangeAt(name, address);
    new Range(sheet, row, column, rows.length, rows[0].length).Formulas = rows;
  },
  setNumberFormat: (name, address, pattern) => void (rangeAt(name, address).NumberFormat = pattern),
  select(name, address) {
    workbook.setActiveSheet(sheetNamed(name));
    sheetNamed(name).getRange(address).activate();
  },
  /** Resolves once the grid has stopped calculating. */
  async settle() {
    lastActiveMs = performance.now();
    while (isCalculating || performance.now() - lastActiveMs < QUIET_MS)
      await new Promise((resolve) => setTimeout(resolve, 50));
  },
};
