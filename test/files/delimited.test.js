const fc = require("fast-check");
const Papa = require("papaparse");
const { plainNumber, splitNumber } = require("../../src/engine/input/typedText");
const { parseDelimited } = require("../../src/files/delimited");
const { firstRows } = require("../../src/lists/grid");
const { assessed } = require("../support/assessed");
const { bulletinDistanceM } = require("../support/published");

const HEADER = "Site,Antenna,Power (dBm),Gain (dBi),Remark";
const body = (...lines) => firstRows(parseDelimited([HEADER, ...lines].join("\n"))).slice(1);

test.each([
  ["once", ['",Big,29,38,x']],
  ["on two rows", ['",Big,29,38,x', '",Small,29,28,x']],
  ["on three rows", ['",Big,29,38,x', '",Small,29,28,x', '",Big,20,38,x']],
  ["with rows between", ['",Big,29,38,x', "B,Big,29,38,x", '",Small,29,28,x']],
  ["side by side", ['",",29,38,x']],
  ["at both ends of a row", ['",Big,29,38,"']],
  ["in the last column", ['A,Big,29,38,"', 'B,Small,29,28,"']],
  ["all along", ['",",",",x', '",",",","']],
  ["before an inch mark", ['",24" dish,29,38,x']],
  ["above an inch mark", ['",Big,29,38,x', 'B,24",29,38,x']],
  ["on short rows", ['",Big,29,38', '",Small,29,28']],
  ["with spaces", [' ", Big, 29, 38, x', ' ", Small, 29, 28, x']],
])("ditto marks %s are cells, and swallow nothing", (_, lines) => {
  const all = ["A,Big,29,38,x", ...lines];
  expect(body(...all)).toEqual(all.map((line) => line.split(",")));
});

test.each([",", ", and more,", "\nUsed:\n5745, 5765, 5785\n", "\n", 'the 24" one\nsee 2, 3'])(
  "the quoted remark %j is one cell",
  (remark) => {
    const row = ["A", "Big", "29", "38", remark];
    expect(body(Papa.unparse([row, row], { newline: "\n" }))).toEqual([row, row]);
  },
);

test("radios under ditto marks are at the site above", () => {
  const { separationsM, sites } = assessed(
    [HEADER, "Hill,Small,29,28.5,x", '",Big,29,38.1,x', '",Small,29,28.5,x'].join("\n"),
  );
  expect(separationsM).toEqual([28.5, 38.1, 28.5].map((gainDbi) => expect.toBeNear(bulletinDistanceM(29, gainDbi))));
  expect(sites).toHaveLength(1);
});

test("errors from an Excel in another language are not sites", () => {
  const { radios } = assessed([HEADER, "#NV,Big,29,38,x", "#¡VALOR!,Big,29,38,x"].join("\n"));
  expect(radios.map((radio) => radio.Status)).toEqual(["Invalid", "Invalid"]);
});

test("a stray quote that an inch mark closes is refused", () => {
  expect(() => body('A,"Big,29,38,x', 'B,24",29,38,x')).toThrow(/row 2 has a quotation mark that is not closed/);
  expect(() => body('A,"Big,29,38', 'B,24",29,38', "C,Big,29,38")).toThrow(/row 2 has a quotation mark/);
});

test("whatever another writer quotes comes back", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab ,;"\n'), maxLength: 5 });
  const rows = fc.array(fc.array(cell, { minLength: 5, maxLength: 5 }), { minLength: 1, maxLength: 4 });
  const comesBack = (given, quotes) => expect(body(Papa.unparse(given, { newline: "\n", quotes }))).toEqual(given);
  fc.assert(fc.property(rows, fc.boolean(), comesBack), { seed: 3, numRuns: 300 });
});

test("the short way to read a number agrees with the long one, which a space before it takes", () => {
  const text = fc.string({ unit: fc.constantFrom(..."00123456789..,,-"), maxLength: 17 });
  const agrees = (typed, mark) => expect(splitNumber(typed, mark)).toEqual(splitNumber(` ${typed}`, mark));
  fc.assert(fc.property(text, fc.constantFrom("auto", "mixed", "point", "comma"), agrees), { seed: 5, numRuns: 3000 });
  expect(["-38.1", "0,8", "5,800"].map((each) => plainNumber(each))).toEqual([-38.1, 0.8, NaN]);
});

test("too many rows or columns are refused", () => {
  expect(() => parseDelimited(HEADER + "\n".repeat(5_000_001))).toThrow(/more than 5,000,000 lines/);
  expect(() => body("x".repeat(5_000_001))).toThrow(/row 2 is longer than 5,000,000 characters/);
  expect(() => body(",".repeat(16_384))).toThrow(/more than 16384 columns/);
});
