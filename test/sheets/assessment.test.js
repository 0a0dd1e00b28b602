const { assessmentSheets } = require("../../src/sheets/assessment/assessmentSheets");
const { isFormula, valueOf } = require("../../src/sheets/sheet");
const { assess } = require("../../src/assessment/assessment");
const { blocksOf } = require("../../src/taskpane/excel/blocks");
const { read } = require("../support/assessed");
const { LISTS } = require("../support/lists");
const { networkRows } = require("../support/network");

const sheetsOf = (source) => assessmentSheets(assess(read(source)), { source: "a test" });
const network = (count) => sheetsOf({ rows: networkRows(count), firstRow: 0, firstColumn: 0 });

test("5,000 radios are a live model; more are values, and say so", () => {
  const [live, values] = [network(5000).radios, network(5001).radios];
  expect([live, values].map((sheet) => sheet.rowAt(5001).some(isFormula))).toEqual([true, false]);
  expect([live, values].map((sheet) => valueOf(sheet.rowAt(0)[0]))).toEqual([
    expect.stringMatching(/^Live/),
    expect.stringMatching(/^Values only/),
  ]);
});

test("a sheet travels in blocks of at most 1 MB that hold each row once", () => {
  const blocks = [...blocksOf(network(1000).radios)];
  expect(blocks.length).toBeGreaterThan(1);
  expect(Math.max(...blocks.map(({ formulas }) => Buffer.byteLength(JSON.stringify(formulas))))).toBeLessThanOrEqual(
    1_000_001,
  );
  const sourceRows = blocks.flatMap(({ row, formulas }) => formulas.map((cells, offset) => cells[0] - row - offset));
  expect(sourceRows.slice(2)).toEqual(Array(1000).fill(0));
});

test("a user's text travels as text, and is in no formula", () => {
  const entries = sheetsOf(LISTS.faulty.text).all.flatMap((sheet) =>
    [...blocksOf(sheet)].flatMap(({ formulas }) => formulas.flat()),
  );
  expect(entries.filter((entry) => String(entry).includes("=1+1"))).toEqual(["'=1+1", "'=1+1", "'#=1+1"]);
});
