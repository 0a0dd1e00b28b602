const { readPatterns } = require("../../src");
const { patternsSheet } = require("../../src/sheets/patternsSheet");
const { valuesOf } = require("../support/assessed");
const { csvRecords, run, save } = require("../support/command");
const { FORMATS } = require("../support/formats");
const { sampleBytes } = require("../support/patternFiles");

test("the command uses the patterns that a list's workbook keeps", () => {
  const [pattern] = readPatterns(sampleBytes("quillon-qs65_1855_06t.msi"));
  const list = [
    ["Site", "Antenna", "Frequency (MHz)", "Power (W)", "Gain (dBi)", "Height (m)"],
    ["A", pattern.name, 1855, 40, 18, 30],
  ];
  const sheets = [
    { name: "Patterns", rows: valuesOf(patternsSheet([pattern])).map((cells) => cells.map((cell) => cell ?? "")) },
    { name: "List", rows: list },
  ];
  expect(csvRecords(run("sites", save("kept.xlsx", FORMATS.xlsx({ sheets }))).stdout)).toMatchObject([
    { "Ground status": "OK", "Ground figures rest on": expect.stringContaining(`attern file ${pattern.name}`) },
  ]);
});
