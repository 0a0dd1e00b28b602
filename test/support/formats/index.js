// Writes one description of a workbook in each format, from the formats' specifications and with no product code.
//
// A book is { sheets, active, isCalculated }, and a sheet { name, rows, hidden, isChart, merges }. Rows may have holes.
// A cell is a value, or { value, format, shown, formula, error }. A merge is [row, column, rows, columns].
const { readListFile } = require("../../../src/files/listFile");
const { ods, xml2003 } = require("./otherXml");
const { xls, xlsb } = require("./binary");
const { xlsx } = require("./xlsx");

function whole({ sheets, active = 0, isCalculated = true }) {
  const formats = ["General"];
  const cellOf = (given, column) => {
    const cell = typeof given === "object" ? given : { value: given };
    if (cell.format && !formats.includes(cell.format)) formats.push(cell.format);
    return { ...cell, column, style: Math.max(0, formats.indexOf(cell.format)) };
  };
  const rowsOf = (rows) => Object.entries(rows).map(([row, cells]) => [Number(row), cells.map(cellOf).flat()]);
  const filled = sheets.map(({ rows = [], ...sheet }) => ({ name: "List", merges: [], ...sheet, rows: rowsOf(rows) }));
  return { sheets: filled, active, isCalculated, formats };
}

const FORMATS = Object.fromEntries(
  Object.entries({ xlsx, xlsb, xls, ods, xml2003 }).map(([name, write]) => [name, (book) => write(whole(book))]),
);

async function readRows(bytes, options) {
  const { grid } = await readListFile(bytes, options);
  return Array.from({ length: grid.rowCount }, (_, row) => grid.rowAt(row));
}

module.exports = { FORMATS, readRows };
