const fc = require("fast-check");
const { minimumHeightM, zoneBoxM } = require("../../src");
const { PRESETS } = require("../../src/engine/physics/antennas");
const { readRule } = require("../../src/engine/rules/limits");
const { plainText } = require("../../src/sheets/plainText");
const { DEFAULT_REPORT } = require("../../src/sheets/report/options");
const { reportSheet } = require("../../src/sheets/report/reportSheet");
const { freeSuffix } = require("../../src/sheets/sheet");
const { rowsOf } = require("../support/assessed");
const { between, forAll } = require("../support/properties");

const sheetWith = (options) => reportSheet({ ...DEFAULT_REPORT, ...options });
const textWith = (options) => plainText(sheetWith({ cells: "values", ...options })).replace(/\s+/g, " ");
const formulasOf = (sheet) =>
  rowsOf(sheet)
    .flat()
    .flatMap((cell) => cell?.formula ?? []);

test.each([
  /"Total Power in burst" is the power averaged/,
  /rounded down, .*6' Dish \(5\.1516 m\)/,
  /0\.20 m minimum sets the keep-out distance for: Sectorized; OMNI/,
  /now certified under 15\.407/,
  /ceiling: Sectorized, by 0\.10 dB; OMNI, by 0\.10 dB/,
  /near field.*6' Dish, 0\.41 W\/m² out to 16\.2 m/,
  /Power per polarisation 26\.0 26\.0 17\.0 21\.0 dBm/,
  /Occupational distance 2\.304 /,
  /exemption holds from 10\.29\d /,
])("the reference report says %s", (pattern) => {
  expect(textWith({})).toMatch(pattern);
});

test("notes are worked out from the inputs", () => {
  expect(textWith({ frequencyMhz: 5725 })).toMatch(/Canada's limit .* 9\.69 W\/m², .* 5\.23 m/);
  expect(textWith({ antennas: [{ ...PRESETS[1], powerDbm: 30 }] })).toMatch(/More than the PTP 700 can do.*Flat Plate/);
  expect(textWith({ antennas: [PRESETS[1]], rule: readRule("ICNIRP") })).toMatch(/Notes on these inputs None\. $/);
});

test("PTP formulas read input cells only, and plain values have no formulas", () => {
  const LAST_INPUT_ROW = 21;
  const calls = formulasOf(sheetWith({ cells: "ptp", hasDetails: false })).filter((formula) =>
    formula.includes("PTP."),
  );
  const rowsRead = calls.flatMap((formula) => [...formula.matchAll(/\b[A-Z]\$?(\d+)/g)].map(([, row]) => Number(row)));
  expect(calls).toHaveLength(4 * (5 + 5 + 1));
  expect(Math.max(...rowsRead)).toBeLessThanOrEqual(LAST_INPUT_ROW);
  expect(formulasOf(sheetWith({ cells: "values" }))).toEqual([]);
});

test("the largest report keeps within Excel's limits, and a larger one is refused", () => {
  const antennas = (length) =>
    Array.from({ length }, (_, index) => ({
      ...PRESETS[0],
      name: index === 11 ? "Sectorized" : String(index).padEnd(40, "x"),
    }));
  const sheet = sheetWith({ antennas: antennas(12) });
  expect(Math.max(...formulasOf(sheet).map(({ length }) => length))).toBeLessThan(8192);
  expect(Math.max(...sheet.heightsPt.values())).toBeLessThanOrEqual(409);
  expect(() => sheetWith({ antennas: antennas(13) })).toThrow(/1 to 12 antennas/);
});

test("new sheets take a suffix that none of them has, in any case", () => {
  expect(freeSuffix(["Sites", "Radios"], ["Links"])).toBe("");
  expect(freeSuffix(["Sites", "Radios"], ["SITES", "radios 2"])).toBe(" 3");
});

describe("minimum height and zone box", () => {
  const LABELS = [
    "Minimum height of the centre",
    "Zone: front",
    "Zone: back",
    "Zone: each side",
    "Zone: up",
    "Zone: down",
  ];
  const figuresOf = (options) => {
    const rows = rowsOf(sheetWith({ cells: "values", ...options }));
    return LABELS.map((label) => rows.find(([first]) => first === label)[1]);
  };

  test("the dish's are its radius, the least gap and a body, rounded up", () => {
    expect(figuresOf({})).toEqual([3.12, 5.16, 0.2, 1.12, 1.12, 1.12]);
  });

  test("a diameter that cannot give the gain gives no figure", () => {
    expect(figuresOf({ antennas: [{ ...PRESETS[0], diameterM: 0.3 }] })).toEqual(LABELS.map(() => "n/a"));
  });

  test("the sheet's formulas are never under the engine's search, nor over it by more than their margin", () => {
    const kinds = [...PRESETS.map((preset) => [preset, preset.name]), [{ ...PRESETS[1], name: "Horn" }, "any"]];
    const cases = [fc.constantFrom(...kinds), between(-30, 70), between(2, 4.95), between(1, 4), between(0.3, 0.99)];
    forAll(
      cases,
      ([preset, kind], gainDbi, decades, reflection, efficiency) => {
        const frequencyMhz = 10 ** decades;
        const fittingM = (299.792458 / frequencyMhz / Math.PI) * Math.sqrt(10 ** (gainDbi / 10) / efficiency);
        const diameterM = preset.diameterM && fittingM;
        fc.pre(!diameterM || (diameterM >= 0.01 && diameterM <= 100));
        const radio = { ...preset, powerDbm: 70, gainDbi, diameterM };
        const antenna = { antenna: diameterM ? `dish;size=${diameterM}` : kind, frequencyMhz };
        const searched = [
          minimumHeightM(radio, antenna, { reflection: Math.max(2.56, reflection) }),
          ...Object.values(zoneBoxM(radio, antenna, { reflection })),
        ];
        figuresOf({ antennas: [radio], frequencyMhz, reflection }).forEach((figureM, index) => {
          expect(figureM).toBeGreaterThanOrEqual(searched[index] - 1e-6);
          expect(figureM).toBeLessThanOrEqual(1.0201 * searched[index] + 0.01);
        });
      },
      120,
    );
  });
});
