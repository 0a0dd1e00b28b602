const { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");
const { readPatterns } = require("../../src");
const { loadPatterns } = require("../../src/cli/patterns");
const { beamOf } = require("../../src/engine/physics/beam");
const { patternFinder } = require("../../src/engine/physics/patternChoice");
const { patternsOrRefusal } = require("../../src/patterns/readPatterns");
const { patternsIn, patternsSheet } = require("../../src/sheets/patternsSheet");
const STORED = require("../fixtures/patterns-layout-1.json");
const { levelAt, msi, sampleBytes, SAMPLES, sector } = require("../support/patternFiles");

describe("the Patterns sheet", () => {
  test("layout 1 opens whole", () => {
    expect(patternsIn(STORED)).toEqual([
      {
        address: "$B$1:$B$14",
        pattern: {
          name: "S90",
          otherNames: ["s90_t5", "s90_t5.msi"],
          gainDbi: 15.15,
          frequencyMhz: 900,
          notes: ["One note.", "Another."],
          horizontal: [
            [-180, -25],
            [0, 0],
            [45.5, -3.125],
            [180, -25],
          ],
          vertical: [
            [-180, -25],
            [-5, 0],
            [180, -25],
          ],
        },
      },
    ]);
  });

  test("what is written reads back, with no level lowered", () => {
    const patterns = ["marrowby-twin36.pln", "calloway-cp60.pafx", "wrenlow-ws100.ant"].flatMap((file) =>
      readPatterns(sampleBytes(file), file),
    );
    const sheet = patternsSheet(patterns);
    const kept = patternsIn(Array.from({ length: sheet.rowCount }, (_, row) => sheet.rowAt(row)));
    expect(kept.map(({ pattern }) => pattern)).toEqual(patterns);
  });

  test("rows put in above do no harm, and a damaged or newer column gives its cause to a radio that names it", () => {
    expect(patternsIn([["Title", ""], ...STORED])).toEqual([{ ...patternsIn(STORED)[0], address: "$B$2:$B$15" }]);
    const newer = STORED.with(0, ["", "PTP pattern, layout 2"]);
    const sorted = [...STORED.slice(0, 6), ...STORED.slice(6, -1).reverse(), STORED.at(-1)];
    for (const [rows, cause] of [
      [newer, /update the add-in/],
      [sorted, /was edited/],
      [STORED.toSpliced(8, 1), /was edited/],
    ]) {
      const pattern = patternFinder(patternsIn(rows).map((each) => each.pattern))("S90", 900);
      expect(() => beamOf({ kind: "sector", pattern }, 15, 900)).toThrow(cause);
    }
  });
});

describe("a radio's pattern", () => {
  const file = (frequencyMhz, tiltDeg, gainDbi = 17) =>
    msi({ head: ["NAME AB-65", `FREQUENCY ${frequencyMhz}`, `GAIN ${gainDbi} dBi`], shape: sector({ tiltDeg }) });
  const finderOf = (files) =>
    patternFinder(Object.entries(files).flatMap(([name, text]) => patternsOrRefusal(name, () => Buffer.from(text))));

  test("is the nearest in frequency, and then the strongest", () => {
    const find = finderOf({ "low.msi": file(900, 0, 15), "t2.msi": file(1900, 2), "t10.msi": file(1910, 10, 18) });
    expect(find("ab 65", 850).gainDbi).toBe(15);
    const both = find("AB-65", 1800);
    expect([both.gainDbi, levelAt(both.vertical, -2), levelAt(both.vertical, -10)]).toEqual([18, 0, 0]);
    expect([find("T2.msi", 900).frequencyMhz, find("t10", 900).frequencyMhz, find("AB", 900)]).toEqual([
      1900,
      1910,
      undefined,
    ]);
  });

  test("is never another band's, where the file for its own was refused", () => {
    const find = finderOf({ "low.msi": file(900, 8).slice(0, 5000), "high.msi": file(1900, 2) });
    expect([find("AB-65", 900).refusal, find("low", 1900).refusal]).toEqual(
      Array(2).fill(expect.stringMatching(/incomplete/)),
    );
    expect(find("AB-65", 1900).refusal).toBeUndefined();
  });
});

describe("--patterns", () => {
  let folder, told;
  beforeEach(() => {
    folder = mkdtempSync(path.join(tmpdir(), "ptp-patterns-"));
    told = jest.spyOn(process.stderr, "write").mockImplementation(() => true);
  });
  afterEach(() => {
    told.mockRestore();
    rmSync(folder, { recursive: true });
  });

  test("loads files and folders, names each refused file with its cause, and carries on", () => {
    mkdirSync(path.join(folder, "inner"));
    writeFileSync(path.join(folder, "inner/a.txt"), msi());
    writeFileSync(path.join(folder, ".DS_Store"), "\0");
    cpSync(path.join(SAMPLES, "sedgewick-so10.prn"), path.join(folder, "b.prn"));
    const patterns = loadPatterns({
      patterns: [folder, path.join(SAMPLES, "calloway-cp60.pafx"), path.join(folder, "inner/a.txt")],
    });
    expect(patterns.filter(({ refusal }) => !refusal).map(({ name }) => name)).toEqual([
      "Test",
      "CP60_890",
      "CP60_960",
    ]);
    expect(told.mock.calls.join()).toMatch(/^Refused the pattern file \S+b\.prn: the vertical cut peaks[^\n]*\n$/);
    expect(patternFinder(patterns)("SO10", 635).refusal).toMatch(/peaks/);
  });

  test("refuses a path that does not exist, or that holds nothing", () => {
    expect(() => loadPatterns({ patterns: [path.join(folder, "none")] })).toThrow(/does not exist/);
    expect(() => loadPatterns({ patterns: [folder] })).toThrow(/no files/);
  });
});
