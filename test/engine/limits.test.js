const { column, PTP, refusal } = require("../support/cellCalls");

// The published tables, written out apart from the engine's: the lowest frequency, then each row's top and its limit.
const icnirp = (fromMhz) => [fromMhz, [400, () => 2], [2000, (f) => f / 200], [300_000, () => 10]];
const icnirpWorkers = (fromMhz) => [fromMhz, [400, () => 10], [2000, (f) => f / 40], [300_000, () => 50]];
const TABLES = {
  FCC: [
    0.3,
    [1.34, () => 1000],
    [3, (f) => 1800 / f ** 2],
    [30, (f) => 1800 / f ** 2],
    [300, () => 2],
    [1500, (f) => f / 150],
    [100_000, () => 10],
  ],
  "FCC occupational": [
    0.3,
    [1.34, () => 1000],
    [3, () => 1000],
    [30, (f) => 9000 / f ** 2],
    [300, () => 10],
    [1500, (f) => f / 30],
    [100_000, () => 50],
  ],
  ISED: [
    10,
    [20, () => 2],
    [48, (f) => 8.944 / Math.sqrt(f)],
    [100, () => 1.291],
    [300, () => 1.291],
    [6000, (f) => 0.02619 * f ** 0.6834],
    [150_000, () => 10],
    [300_000, (f) => 6.67e-5 * f],
  ],
  "ISED controlled": [
    10,
    [20, () => 10],
    [48, (f) => 44.72 / Math.sqrt(f)],
    [100, () => 6.455],
    [300, (f) => 0.6455 * Math.sqrt(f)],
    [6000, (f) => 0.6455 * Math.sqrt(f)],
    [150_000, () => 50],
    [300_000, (f) => 3.33e-4 * f],
  ],
  ICNIRP: icnirp(30),
  "icnirp 2020 occupational": icnirpWorkers(30),
  "ICNIRP 1998": icnirp(10),
  "ICNIRP 1998 occupational": icnirpWorkers(10),
  EU: icnirp(10),
  ARPANSA: icnirp(30),
  "ARPANSA occupational": icnirpWorkers(30),
};

const below = (mhz) => mhz * (1 - 1e-7);
const above = (mhz) => mhz * (1 + 1e-7);

describe.each(Object.entries(TABLES))("%s", (name, [fromMhz, ...rows]) => {
  const limitAt = (mhz) => PTP.LIMIT(name, `${mhz} MHz`);
  const [topMhz, topLimit] = rows.at(-1);

  test.each(rows.slice(0, -1).map(([edgeMhz, lower], index) => [edgeMhz, lower, rows[index + 1][1]]))(
    "at %d MHz and on both sides",
    (edgeMhz, lower, upper) => {
      expect(limitAt(below(edgeMhz))).toBeNear(lower(below(edgeMhz)), 1e-12);
      expect(limitAt(edgeMhz)).toBeNear(Math.min(lower(edgeMhz), upper(edgeMhz)), 1e-12);
      expect(limitAt(above(edgeMhz))).toBeNear(upper(above(edgeMhz)), 1e-12);
    },
  );

  test("holds at its ends, and refuses with its range beyond them", () => {
    const outside = refusal(new RegExp(`${fromMhz} to ${topMhz} MHz`));
    expect([below(fromMhz), fromMhz, topMhz, above(topMhz)].map(limitAt)).toEqual([
      outside,
      expect.toBeNear(rows[0][1](fromMhz)),
      expect.toBeNear(topLimit(topMhz)),
      outside,
    ]);
  });
});

describe("Part 15", () => {
  // A net gain of 27 dBi and a 20 MHz channel tell every row from its neighbours: [point-to-point, multipoint].
  const capsAt = (mhz) => PTP.POWERCAP(mhz, 28, 1, column("PTP", null), 20).flat();
  const DFS_DBM = 10 * Math.log10(250) - 21;
  const [OUTSIDE, DFS] = [
    [refusal(/Part 15 band/), refusal(/Part 15 band/)],
    [DFS_DBM, DFS_DBM],
  ];

  test.each([
    [902, OUTSIDE, [9, 9], [9, 9]],
    [928, [9, 9], [9, 9], OUTSIDE],
    [2400, OUTSIDE, [23, 9], [23, 9]],
    [2483.5, [23, 9], [23, 9], OUTSIDE],
    [5150, OUTSIDE, [26, 9], [26, 9]],
    [5250, [26, 9], DFS, DFS],
    [5350, DFS, DFS, OUTSIDE],
    [5470, OUTSIDE, DFS, DFS],
    [5725, DFS, [30, 9], [30, 9]],
    [5850, [30, 9], [30, 9], OUTSIDE],
  ])("at %d MHz and on both sides", (edgeMhz, ...expected) => {
    expect([below(edgeMhz), edgeMhz, above(edgeMhz)].map(capsAt)).toEqual(expected);
  });

  test("an edge given in GHz is the same edge", () => {
    expect(["2.4835 GHz", "5.725 GHz"].map(capsAt)).toEqual([
      [23, 9],
      [30, 9],
    ]);
  });

  test("low gain earns nothing, and a narrow channel lowers the base, which needs it", () => {
    expect(PTP.POWERCAP(915, 0)).toBe(30);
    expect(PTP.POWERCAP(5300, 6, 0, "PMP", 10)).toBeNear(21);
    expect(PTP.POWERCAP(5300, 6)).toEqual(refusal(/bandwidth is empty/));
  });
});
