// Reads and edits an xlsx file's XML directly, with none of the product's code.
const { readFileSync, writeFileSync } = require("node:fs");
const { strFromU8, strToU8, unzipSync, zipSync } = require("fflate");

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const unescaped = (xml) =>
  xml.replace(/&#(\d+);|&(\w+);/g, (_, code, name) => ENTITIES[name] ?? String.fromCodePoint(code));
const textIn = (xml) => unescaped([...xml.matchAll(/<t(?: [^>]*)?>([^<]*)<\/t>/g)].map(([, text]) => text).join(""));

function open(file) {
  const parts = unzipSync(new Uint8Array(readFileSync(file)));
  const xmlOf = (name) => (parts[name] ? strFromU8(parts[name]) : "");
  const names = [...xmlOf("xl/workbook.xml").matchAll(/<sheet [^>]*?name="(.*?)"/g)].map(([, name]) => unescaped(name));
  return { parts, xmlOf, names, partOf: (name) => `xl/worksheets/sheet${names.indexOf(name) + 1}.xml` };
}

/** By sheet name: rows of the saved values with "" for an empty cell, the formulas by address, and the hidden columns. */
function readWorkbook(file) {
  const { xmlOf, names, partOf } = open(file);
  const strings = [...xmlOf("xl/sharedStrings.xml").matchAll(/<si>([^]*?)<\/si>/g)].map(([, xml]) => textIn(xml));
  const readSheet = (xml) => {
    const [rows, formulas] = [[], {}];
    for (const [, letters, row, attributes, body = ""] of xml.matchAll(
      /<c r="([A-Z]+)(\d+)"([^>]*?)(?:\/>|>([^]*?)<\/c>)/g,
    )) {
      const [type, saved, formula] = [
        / t="(\w+)"/.exec(attributes),
        /<v[^>]*>([^<]*)</.exec(body),
        /<f[^>]*>([^<]+)</.exec(body),
      ].map((match) => match?.[1]);
      const value =
        type === "inlineStr"
          ? textIn(body)
          : !saved
            ? ""
            : type === "s"
              ? strings[saved]
              : (type ?? "n") === "n"
                ? Number(saved)
                : unescaped(saved);
      const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
      if (value !== "") (rows[row - 1] ??= [])[column] = value;
      if (formula) formulas[letters + row] = unescaped(formula);
    }
    const hiddenColumns = [...xml.matchAll(/<col [^>]*hidden="(?:1|true)"[^>]*>/g)].flatMap(([tag]) => {
      const [first, last] = ["min", "max"].map((name) => Number(new RegExp(`${name}="(\\d+)"`).exec(tag)[1]));
      return Array.from({ length: last - first + 1 }, (_, offset) => first + offset - 1);
    });
    const filled = Array.from(rows, (cells = []) => Array.from(cells, (cell) => cell ?? ""));
    return { rows: filled, formulas, hiddenColumns, xml };
  };
  return Object.fromEntries(names.map((name) => [name, readSheet(xmlOf(partOf(name)))]));
}

/** Saves a copy with cells typed over: { "Radios!F3": 20 }. null empties a cell. The saved results go stale. */
function editWorkbook(file, copy, edits) {
  const { parts, xmlOf, partOf } = open(file);
  for (const [place, value] of Object.entries(edits)) {
    const [name, address] = place.split("!");
    const cell = new RegExp(`<c r="${address}"[^>]*?(?:/>|>[^]*?</c>)`);
    if (!cell.test(xmlOf(partOf(name)))) throw new Error(`There is no cell ${place}`);
    const body =
      value === null ? ">" : typeof value === "number" ? `><v>${value}</v>` : ` t="inlineStr"><is><t>${value}</t></is>`;
    parts[partOf(name)] = strToU8(xmlOf(partOf(name)).replace(cell, `<c r="${address}"${body}</c>`));
  }
  writeFileSync(copy, zipSync(parts));
  return copy;
}

/** Rows to compare with: numbers within 1e-9 relative. */
function nearly(rows) {
  return rows.map((cells) =>
    cells.map((cell) =>
      typeof cell !== "number" ? cell : Math.abs(cell) < 1e-9 ? expect.closeTo(0, 9) : expect.toBeNear(cell),
    ),
  );
}

module.exports = { editWorkbook, nearly, readWorkbook };
