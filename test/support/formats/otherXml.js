const { each, escaped, zipOf } = require("./xlsx");

const mergeAt = (merges, row, column) =>
  merges.find((merge) => merge[0] === row && merge[1] === column) ?? [0, 0, 1, 1];

/** Puts `gap(count)` where places are left out. */
function withGaps(list, placeOf, xmlOf, gap) {
  return each(list, (item, index) => {
    const missing = placeOf(item) - (index === 0 ? 0 : placeOf(list[index - 1]) + 1);
    return (missing > 0 ? gap(missing) : "") + xmlOf(item);
  });
}

function ods({ sheets, active, isCalculated }) {
  const cellXml = (merges, row, { column, value, shown = value, formula, error }) => {
    const [, , rows, columns] = mergeAt(merges, row, column);
    const typed = {
      number: `office:value-type="float" office:value="${value}"`,
      boolean: `office:value-type="boolean" office:boolean-value="${value}"`,
      string: 'office:value-type="string"',
      undefined: error ? 'office:value-type="string" office:string-value="" calcext:value-type="error"' : "",
    }[typeof value];
    const text = (error ?? shown) === undefined ? "" : `<text:p>${escaped(error ?? shown)}</text:p>`;
    return `<table:table-cell ${typed} ${formula ? `table:formula="of:=${escaped(formula)}"` : ""} table:number-rows-spanned="${rows}" table:number-columns-spanned="${columns}">${text}</table:table-cell>`;
  };
  const tableXml = ({ name, hidden, rows, merges, xml }) => {
    const noCells = (count) => `<table:table-cell table:number-columns-repeated="${count}"/>`;
    const noRows = (count) =>
      `<table:table-row table:number-rows-repeated="${count}">${noCells(1024)}</table:table-row>`;
    const rowXml = ([row, cells]) =>
      `<table:table-row>${withGaps(
        cells,
        ({ column }) => column,
        (cell) => cellXml(merges, row, cell),
        noCells,
      )}</table:table-row>`;
    return `<table:table table:name="${escaped(name)}" table:style-name="${hidden ? "hidden" : "shown"}">${xml ?? withGaps(rows, ([row]) => row, rowXml, noRows)}</table:table>`;
  };
  const style = '<style:style style:name="hidden"><style:table-properties table:display="false"/></style:style>';
  return zipOf({
    mimetype: "application/vnd.oasis.opendocument.spreadsheet",
    "content.xml": `<office:document-content>${style}<office:spreadsheet>${each(sheets, tableXml)}</office:spreadsheet></office:document-content>`,
    "meta.xml": `<office:meta><meta:generator>${isCalculated ? "LibreOffice/7.4" : "ODFPY/1.4"}</meta:generator></office:meta>`,
    "settings.xml": `<config:config-item config:name="ActiveTable">${escaped(sheets[active].name)}</config:config-item>`,
  });
}

function xml2003({ sheets, active, isCalculated, formats }) {
  const cellXml = (merges, row, { column, style, value, formula, error }) => {
    const [, , rows, columns] = mergeAt(merges, row, column);
    const type = error ? "Error" : { number: "Number", string: "String", boolean: "Boolean" }[typeof value];
    const data = type
      ? `<Data ss:Type="${type}">${escaped(error ?? (type === "Boolean" ? Number(value) : value))}</Data>`
      : "";
    return `<Cell ss:Index="${column + 1}" ss:StyleID="s${style}" ss:MergeDown="${rows - 1}" ss:MergeAcross="${columns - 1}" ${formula ? `ss:Formula="=${escaped(formula)}"` : ""}>${data}<Comment><ss:Data>A remark</ss:Data></Comment></Cell>`;
  };
  const sheetXml = ({ name, hidden, rows, merges }) => {
    const rowXml = ([row, cells]) =>
      `<Row ss:Index="${row + 1}">${each(cells, (cell) => cellXml(merges, row, cell))}</Row>`;
    return `<Worksheet ss:Name="${escaped(name)}"><Table>${each(rows, rowXml)}</Table><WorksheetOptions>${hidden ? "<Visible>SheetHidden</Visible>" : ""}</WorksheetOptions></Worksheet>`;
  };
  const styleXml = (format, index) => `<Style ss:ID="s${index}"><NumberFormat ss:Format="${escaped(format)}"/></Style>`;
  return Buffer.from(
    `<?xml version="1.0"?>\n<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><DocumentProperties>${isCalculated ? "<Version>16.00</Version>" : ""}</DocumentProperties><ExcelWorkbook><ActiveSheet>${active}</ActiveSheet></ExcelWorkbook><Styles>${each(formats, styleXml)}</Styles>${each(sheets, sheetXml)}</Workbook>`,
  );
}

module.exports = { ods, xml2003 };
