const { strToU8, zipSync } = require("fflate");

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const FIRST_OWN_FORMAT = 164;

const escaped = (text) => String(text).replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const each = (list, xmlOf) => list.map(xmlOf).join("");
const address = (row, column) => `${String.fromCharCode(65 + column)}${row + 1}`;

function zipOf(parts, level = 1) {
  const entries = Object.entries(parts).map(([path, part]) => [path, typeof part === "string" ? strToU8(part) : part]);
  return zipSync(Object.fromEntries(entries), { level });
}

function relations(list) {
  const relation = ([kind, target], index) =>
    `<Relationship Id="rId${index}" Type="${RELATIONS}/${kind}" Target="${target}"/>`;
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${each(list, relation)}</Relationships>`;
}

/** `extension` is "xml" or "bin". */
function officeFile(extension, { workbook, styles, texts }, sheets) {
  const paths = sheets.map(({ isChart }, index) => [
    isChart ? "chartsheet" : "worksheet",
    `sheet${index}.${extension}`,
  ]);
  const others = ["styles", "sharedStrings"].map((kind) => [kind, `${kind}.${extension}`]);
  const types = {
    xml: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml",
    bin: "application/vnd.ms-excel.sheet.binary.macroEnabled.main",
  };
  return zipOf({
    "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.${extension}" ContentType="${types[extension]}"/></Types>`,
    "_rels/.rels": relations([["officeDocument", `xl/workbook.${extension}`]]),
    [`xl/_rels/workbook.${extension}.rels`]: relations([...paths, ...others]),
    [`xl/workbook.${extension}`]: workbook,
    [`xl/styles.${extension}`]: styles,
    [`xl/sharedStrings.${extension}`]: texts,
    ...Object.fromEntries(sheets.map(({ content }, index) => [`xl/${paths[index][1]}`, content])),
  });
}

function xlsx({ sheets, active, isCalculated, formats }) {
  const texts = [];
  const cellXml = (row, { column, style, value, formula, error }) => {
    const isText = typeof value === "string";
    const type = error ? "e" : !isText ? (typeof value === "boolean" ? "b" : "n") : formula ? "str" : "s";
    const saved = error ?? (type === "s" ? texts.push(value) - 1 : type === "b" ? Number(value) : value);
    const body = `${formula ? `<f>${escaped(formula)}</f>` : ""}${saved === undefined ? "" : `<v>${escaped(saved)}</v>`}`;
    return `<c r="${address(row, column)}" s="${style}" t="${type}">${body}</c>`;
  };
  const mergeXml = ([row, column, rows, columns]) =>
    `<mergeCell ref="${address(row, column)}:${address(row + rows - 1, column + columns - 1)}"/>`;
  const rowXml = ([row, cells]) => `<row r="${row + 1}">${each(cells, (cell) => cellXml(row, cell))}</row>`;
  const contents = sheets.map(({ isChart, rows, merges, xml = each(rows, rowXml) }) => ({
    isChart,
    content: isChart
      ? `<chartsheet ${MAIN}/>`
      : `<worksheet ${MAIN}><sheetData>${xml}</sheetData><mergeCells>${each(merges, mergeXml)}</mergeCells></worksheet>`,
  }));
  const tab = ({ name, hidden }, index) =>
    `<sheet name="${escaped(name)}" sheetId="${index + 1}" state="${hidden ? "hidden" : "visible"}" r:id="rId${index}"/>`;
  const code = (format, index) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + index}" formatCode="${escaped(format)}"/>`;
  const style = (_, index) => `<xf numFmtId="${FIRST_OWN_FORMAT + index}" applyNumberFormat="1"/>`;
  const parts = {
    workbook: `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView activeTab="${active}"/></bookViews><sheets>${each(sheets, tab)}</sheets><calcPr calcId="124519" fullCalcOnLoad="${Number(!isCalculated)}"/></workbook>`,
    styles: `<styleSheet ${MAIN}><numFmts>${each(formats, code)}</numFmts><fonts><font/></fonts><fills><fill/></fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs>${each(formats, style)}</cellXfs></styleSheet>`,
    texts: `<sst ${MAIN}>${each(texts, (text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`)}</sst>`,
  };
  return officeFile("xml", parts, contents);
}

module.exports = { each, escaped, FIRST_OWN_FORMAT, officeFile, xlsx, zipOf };
