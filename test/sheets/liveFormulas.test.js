// What Excel asks of formulas, and LibreOffice lets pass.
const { assess } = require("../../src/assessment/assessment");
const { readScenario } = require("../../src/assessment/scenario");
const { assessmentSheets } = require("../../src/sheets/assessment/assessmentSheets");
const { isFormula } = require("../../src/sheets/sheet");
const { read, rowsOf } = require("../support/assessed");
const { AWKWARD, MAST_SCENARIOS, MASTS, SCENARIOS } = require("../support/liveLists");

const EXCEL_2019 =
  "ABS AND COUNT COUNTA COUNTIF COUNTIFS FIXED IF IFERROR INDEX ISBLANK ISERROR ISFORMULA ISNA ISNUMBER ISTEXT LARGE " +
  "LEFT LOG10 LOOKUP MATCH MAX MAXIFS MIN MINIFS N NA NOT OR PI ROUNDUP ROW SQRT SUBSTITUTE SUM SUMIF SUMPRODUCT SUMSQ TRIM";
const REFERENCE =
  /(?:'([^']+)'!)?(?<![A-Z\d.])\$?([A-Z]{1,2})(?:\$?(\d+))?(?::\$?([A-Z]{1,2})(?:\$?(\d+))?)?(?![A-Z\d(])/g;

const columnOf = (letters) => [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
const withoutTexts = (formula) => formula.replace(/"[^"]*"/g, '""');

function formulaCells(text, scenarios) {
  const { all } = assessmentSheets(
    assess(read(text, { fillSitesDown: false }), undefined, scenarios.map(readScenario)),
    { source: "a test" },
  );
  return all.flatMap((sheet) =>
    rowsOf(sheet).flatMap((cells, row) =>
      cells.flatMap((cell, column) => (isFormula(cell) ? [{ sheet: sheet.name, row: row + 1, column, ...cell }] : [])),
    ),
  );
}

function precedentsOf({ sheet: own, formula }, cells) {
  const areas = [...withoutTexts(formula).matchAll(REFERENCE)].filter(([, , , row, toLetters]) => row ?? toLetters);
  return cells.filter(({ sheet, row, column }) =>
    areas.some(
      ([, name = own, letters, first, toLetters = letters, last = first]) =>
        name === sheet &&
        column >= columnOf(letters) &&
        column <= columnOf(toLetters) &&
        (first === undefined || (row >= Number(first) && row <= Number(last))),
    ),
  );
}

describe.each([
  ["no heights", AWKWARD, SCENARIOS],
  ["heights", MASTS, MAST_SCENARIOS],
  ["heights and no scenario", MASTS, []],
])("a live model with %s", (_, text, scenarios) => {
  const cells = formulaCells(text, scenarios);

  test("has no circle, even counting each range in full and each branch that is not taken", () => {
    const precedents = new Map(cells.map((cell) => [cell, precedentsOf(cell, cells)]));
    expect([...precedents.values()].flat().length).toBeGreaterThan(cells.length);
    for (let size = Infinity; precedents.size < size;) {
      size = precedents.size;
      for (const [cell, needed] of precedents)
        if (!needed.some((each) => precedents.has(each))) precedents.delete(cell);
    }
    expect([...precedents.keys()].map(({ sheet, row, column }) => `${sheet} R${row}C${column + 1}`)).toEqual([]);
  });

  test("uses only functions of Excel 2019, within its limits on length", () => {
    const used = new Set(cells.flatMap(({ formula }) => withoutTexts(formula).match(/[A-Z][A-Z\d]*(?=\()/g) ?? []));
    expect(EXCEL_2019.split(" ")).toEqual(expect.arrayContaining([...used]));
    expect(Math.max(...cells.map(({ formula }) => formula.length))).toBeLessThan(8192);
    const texts = cells.flatMap(({ formula }) => formula.match(/"[^"]*"/g) ?? []);
    expect(Math.max(...texts.map(({ length }) => length - 2))).toBeLessThanOrEqual(255);
  });
});
