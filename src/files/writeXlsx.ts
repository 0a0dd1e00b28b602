import type { Cell, CellStyle, DataValidation, WriteSheet } from "hucre/xlsx" with { "resolution-mode": "import" };
import { InputError } from "../engine/input/inputError";
import { areaAddress } from "../sheets/address";
import { holdsRow, isFormula, type Sheet, type Style, styleAt, type Validation } from "../sheets/sheet";
import { literal } from "../sheets/textFormula";

/** The library builds a sheet in memory, and this much takes about 2 GB. */
export const MOST_WORKBOOK_CELLS = 5_000_000;

const FONT = { name: "Calibri", size: 11 };
/** A file stores functions newer than Excel 2007 under a prefix. Text in quotes is matched so as to be passed over. */
const NEWER_FUNCTION = /"[^"]*"|\b(MINIFS|MAXIFS)\(/g;

function rgb(hex: string | undefined): { rgb: string } | undefined {
  return hex === undefined ? undefined : { rgb: hex.slice(1) };
}

function cellStyle(style: Style): CellStyle {
  return {
    font: { ...FONT, size: style.sizePt ?? FONT.size, bold: style.bold, color: rgb(style.color) },
    fill: style.fill ? { type: "pattern", pattern: "solid", fgColor: rgb(style.fill) } : undefined,
    border: style.rule ? { bottom: { style: "thin", color: rgb(style.rule) } } : undefined,
    alignment: { horizontal: style.align, vertical: style.verticalAlign, wrapText: style.wrap },
    numFmt: style.numberFormat === "General" ? undefined : style.numberFormat,
  };
}

/** Gives each row's styles by column. Rows under the same styles share one array. */
function rowStyler(sheet: Sheet): (row: number) => (CellStyle | undefined)[] {
  const known = new Map<string, (CellStyle | undefined)[]>();
  return (row) => {
    const key = sheet.styles.map(({ area }) => Number(holdsRow(area, row))).join("");
    const styles =
      known.get(key) ??
      sheet.columns.map((_, column) => {
        const style = styleAt(sheet, row, column);
        return style && cellStyle(style);
      });
    known.set(key, styles);
    return styles;
  };
}

function validation({ area, allowed, message }: Validation): DataValidation {
  const common = { range: areaAddress(area), allowBlank: true, showErrorMessage: true, errorMessage: message };
  return "choices" in allowed
    ? { ...common, type: "list", values: [...allowed.choices] }
    : { ...common, type: "decimal", operator: "between", formula1: String(allowed.min), formula2: String(allowed.max) };
}

function cellsOf(sheet: Sheet): Map<string, Partial<Cell>> {
  const stylesOf = rowStyler(sheet);
  const cells = new Map<string, Partial<Cell>>();
  for (let row = 0; row < sheet.rowCount; row++) {
    const styles = stylesOf(row);
    sheet.rowAt(row).forEach((cell, column) => {
      const style = styles[column];
      if (isFormula(cell)) {
        const formula = cell.formula.replace(NEWER_FUNCTION, (match, name) => (name ? `_xlfn.${match}` : match));
        cells.set(`${row},${column}`, { formula, formulaResult: cell.value, style });
      } else if (cell !== null || style?.fill || style?.border) {
        cells.set(`${row},${column}`, { value: cell === "" ? null : cell, style });
      }
    });
  }
  return cells;
}

function worksheet(sheet: Sheet): WriteSheet {
  return {
    name: sheet.name,
    rows: [],
    cells: cellsOf(sheet),
    columns: sheet.columns.map(({ widthChars, hidden }) => ({ width: widthChars + 0.7, hidden })),
    rowDefs: new Map([...sheet.heightsPt].map(([row, height]) => [row, { height }])),
    merges: sheet.merges.map(({ row, column, rows, columns }) => ({
      startRow: row,
      startCol: column,
      endRow: row + rows - 1,
      endCol: column + columns - 1,
    })),
    conditionalRules: sheet.highlights.map(({ area, when, text, color, fill }, index) => ({
      type: "cellIs",
      priority: index + 1,
      range: areaAddress(area),
      operator: when === "is" ? "equal" : "notEqual",
      formula: literal(text),
      style: {
        font: { color: rgb(color) },
        fill: { type: "pattern", pattern: "solid", fgColor: rgb(fill), bgColor: rgb(fill) },
      },
    })),
    dataValidations: sheet.validations.map(validation),
    autoFilter: sheet.filter && { range: areaAddress(sheet.filter) },
    freezePane: sheet.frozen,
    view: { showGridLines: sheet.showsGridlines },
    rowBreaks: sheet.print.breaksBeforeRows.map((row) => row - 1),
    pageSetup: {
      orientation: sheet.print.landscape ? "landscape" : "portrait",
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
    },
  };
}

/** Formulas carry their calculated values, so previews show numbers. */
export async function xlsxBytes(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const cellCount = sheets.reduce((sum, sheet) => sum + sheet.rowCount * sheet.columns.length, 0);
  if (cellCount > MOST_WORKBOOK_CELLS) {
    throw new InputError(
      `the workbook would have ${cellCount} cells, and the most is ${MOST_WORKBOOK_CELLS}; write CSV, or split the list`,
    );
  }
  const { writeXlsx } = await import("hucre/xlsx");
  return writeXlsx({ sheets: sheets.map(worksheet), defaultFont: FONT, properties: { creator: "ptp-exposure" } });
}
