import type { Area, Highlight, Sheet, Style, Validation } from "../../sheets/sheet";
import { area } from "../../sheets/address";
import { literal } from "../../sheets/textFormula";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right", top: "Top" } as const;
/** Fitting to pages only ever shrinks, so a generous height leaves the width to decide. */
const ROWS_PER_PAGE = 10;
const MOST_PAGES = 32_767;

export function rangeOf(worksheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return worksheet.getRangeByIndexes(row, column, rows, columns);
}

/** A character of the default font is 7 pixels wide, and a column has 5 of padding. */
function widthPt(widthChars: number): number {
  return (widthChars * 7 + 5) * 0.75;
}

function applyStyle(range: Excel.Range, style: Style, hasInnerRows: boolean): void {
  const { format } = range;
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.sizePt) format.font.size = style.sizePt;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.verticalAlign) format.verticalAlignment = ALIGNMENTS[style.verticalAlign];
  if (style.wrap) format.wrapText = true;
  // One value in place of an array fills the range, which the typings do not say.
  if (style.numberFormat) range.numberFormat = style.numberFormat as unknown as string[][];
  if (!style.rule) return;
  for (const edge of hasInnerRows ? (["EdgeBottom", "InsideHorizontal"] as const) : (["EdgeBottom"] as const)) {
    const border = format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = style.rule;
  }
}

function applyHighlight(range: Excel.Range, { when, text, color, fill }: Highlight): void {
  const { cellValue } = range.conditionalFormats.add("CellValue");
  cellValue.format.font.color = color;
  cellValue.format.fill.color = fill;
  cellValue.rule = { formula1: `=${literal(text)}`, operator: when === "is" ? "EqualTo" : "NotEqualTo" };
}

function applyValidation({ dataValidation }: Excel.Range, { allowed, message }: Validation): void {
  dataValidation.rule =
    "choices" in allowed
      ? { list: { inCellDropDown: true, source: allowed.choices.join(",") } }
      : { decimal: { formula1: allowed.min, formula2: allowed.max, operator: "Between" } };
  dataValidation.errorAlert = { showAlert: true, style: "Stop", title: "PTP Exposure", message };
}

/** Queues all but the cells' contents. */
export function formatSheet(worksheet: Excel.Worksheet, sheet: Sheet): void {
  const range = (target: Area): Excel.Range => rangeOf(worksheet, target);
  for (const merged of sheet.merges) range(merged).merge(false);
  for (const { area: target, style } of sheet.styles) applyStyle(range(target), style, target.rows > 1);
  sheet.columns.forEach(({ widthChars, hidden }, column) => {
    if (hidden) range(area(0, column)).columnHidden = true;
    else range(area(0, column)).format.columnWidth = widthPt(widthChars);
  });
  for (const [row, heightPt] of sheet.heightsPt) range(area(row, 0)).format.rowHeight = heightPt;
  for (const highlight of sheet.highlights) applyHighlight(range(highlight.area), highlight);
  for (const validation of sheet.validations) applyValidation(range(validation.area), validation);

  worksheet.showGridlines = sheet.showsGridlines;
  if (sheet.filter) worksheet.autoFilter.apply(range(sheet.filter));
  if (sheet.frozen?.columns) worksheet.freezePanes.freezeAt(range(area(0, 0, sheet.frozen.rows, sheet.frozen.columns)));
  else if (sheet.frozen) worksheet.freezePanes.freezeRows(sheet.frozen.rows);
  worksheet.pageLayout.orientation = sheet.print.landscape ? "Landscape" : "Portrait";
  worksheet.pageLayout.zoom = {
    horizontalFitToPages: 1,
    verticalFitToPages: Math.min(MOST_PAGES, Math.ceil(sheet.rowCount / ROWS_PER_PAGE)),
  };
  for (const row of sheet.print.breaksBeforeRows) worksheet.horizontalPageBreaks.add(range(area(row, 0)));
}
