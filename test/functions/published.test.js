const { PTP } = require("../support/cellCalls");
const { ANTENNA_NAMES, DISH, REFERENCE_TABLES } = require("../support/published");

describe.each(Object.entries(REFERENCE_TABLES))("Cambium Networks' PTP 700 table in %s", (form, printed) => {
  test("REPORT spills every figure", () => {
    const [header, ...rows] = PTP.REPORT(undefined, form);
    expect(header).toEqual(["", ...ANTENNA_NAMES, ""]);
    expect(rows).toEqual(printed.map((row) => [row[0], ...row.slice(1, 5).map(expect.toPrintAs), row[5]]));
  });

  test.each([1, 2, 3, 4])("the single functions give column %i", (column) => {
    const [power, duty, meanDbm, meanPower, loss, gain, eirp, limit, separation] = printed.map((row) => row[column]);
    const [powerUnit, lengthUnit] = [printed[3][5], printed[8][5]];
    const radio = [power, gain, duty, loss].map(Number);
    expect(PTP.MEANPOWER(power, duty)).toPrintAs(meanDbm);
    expect(PTP.MEANPOWER(power, duty, powerUnit)).toPrintAs(meanPower);
    expect(PTP.EIRP(...radio, powerUnit)).toPrintAs(eirp);
    expect(PTP.LIMIT("FCC", 5800, form)).toPrintAs(limit);
    expect(PTP.CONVERT(PTP.SEPARATION(...radio), "m", lengthUnit)).toPrintAs(separation);
  });
});

test("nothing is rounded between the table's rows", () => {
  expect(PTP.REPORT()[9].slice(1, 5)).toEqual(["5.151575", "1.705847", "0.161042", "0.161042"].map(expect.toPrintAs));
});

const EARTH_STATION = [1.2, 14250, "87.1 W", 43.2, 1, 0, 0.65];

// Sources that print mW/cm² are given here in W/m².
test.each([
  ["Cambium PTP 250 user guide, Table 4-13", "SEPARATION", ["0.34 W", 35.5991], 3.13, 0.005],
  ["Motorola PTP 600 manual, Table 3", "SEPARATION", ["0.32 W", 38, 0.5], 2.83, 0.005],
  ["Harris MM-018965-001", "SEPARATION", [30, 27, 1, 1], 1.78, 0.005],
  [
    "Cambium 450 guide, ISED table (band edge inferred)",
    "SEPARATION",
    ["0.501 W", 24, 1, 0, "ISED", 5725],
    1.02,
    0.005,
  ],
  [
    "Nokia AirScale guide, RSS-102 occupational table",
    "SEPARATION",
    ["250 W", 15.8, 1, 0, "ISED occupational", 698],
    6.66,
    0.005,
  ],
  ["Radio Activity KA900 manual, 25 W plus 20%", "SEPARATION", ["30 W", 8, 1, 0, "FCC", 407], 2.36, 0.005],
  ["German amateur radio exam catalogue, AK112", "SEPARATION", ["40 W", "18 dBd", 1, 2, "61 V/m"], 4.6, 0.05],
  [
    "Ofcom EMF calculator, as a user quotes it (frequency inferred)",
    "SEPARATION",
    ["500 mW", 0, 1, 0, "ICNIRP 1998", 435, 2.56],
    0.22,
    0.005,
  ],
  ["Cambium 450 guide, Table 136, 902 MHz", "LIMIT", ["ISED", 902], 2.74, 0.005],
  ["Cambium 450 guide, Table 136, 5725 MHz", "LIMIT", ["ISED", 5725], 9.69, 0.005],
  ["FCC ID XXMJN5189M16, exposure exhibit", "DENSITY", ["20 cm", 20.37, 2], 0.34334, 5e-6],
  ["FCC filing SES-LIC-20180501-00417, near field", "DISHDENSITY", [10, ...EARTH_STATION], 200.23, 0.005],
  ["FCC filing SES-LIC-20180501-00417, start of the far field", "DISHDENSITY", [41.069, ...EARTH_STATION], 85.86, 0.01],
])("%s", (_, name, given, published, tolerance) => {
  expect(PTP[name](...given)).toBeNear(published, tolerance / published);
});

describe("the reference dish", () => {
  test("under other limits", () => {
    expect(PTP.SEPARATION(...DISH, "ISED", 5725)).toPrintAs("5.234");
    expect(PTP.SEPARATION(...DISH, "FCC occupational", 5800)).toPrintAs("2.304");
    expect(PTP.SEPARATION(...DISH, undefined, undefined, "ground")).toPrintAs("8.243");
  });

  test("is exempt from 10.29 m, and not at 1 m, where its feed power alone would pass", () => {
    expect(PTP.EXEMPT([[1, 10.2, 10.28, 10.3]], 5800, ...DISH)).toEqual([["Evaluate", "Evaluate", "Evaluate", "MPE"]]);
  });

  test("by the aperture model", () => {
    const figures = Object.fromEntries(PTP.DISH("6'", 5800, ...DISH));
    expect(figures).toEqual({
      "Aperture efficiency": expect.toPrintAs("0.523"),
      "Density at the surface": expect.toPrintAs("0.787"),
      "Near field ends": expect.toPrintAs("16.18"),
      "Near-field density": expect.toPrintAs("0.411"),
      "Far field starts": expect.toPrintAs("38.82"),
      "Density where the far field starts": expect.toBeNear(3334.96 / (4 * Math.PI * 38.82 ** 2), 1e-3),
      Limit: 10,
      "On-axis distance to the limit": 0,
    });
  });
});

test("Part 15 allows the sector 19.9 dBm", () => {
  expect(PTP.POWERCAP(5800, 17, 0.9)).toBeNear(19.9);
});
