const { CellError } = require("../support/builtFunctions");
const { column, PTP, refusal } = require("../support/cellCalls");
const { bulletinDistanceM, DISH } = require("../support/published");

describe("COMBINED", () => {
  test("is the root of the sum of squares, and ignores a range's empty end", () => {
    expect(PTP.COMBINED(column(3, "400 cm", null, ""))).toBe(5);
  });

  test("gives each row its site's total, whatever the case and outer spaces", () => {
    const sites = column("Hill", "00417", " hill ", "417", "H*", null);
    expect(PTP.COMBINED(column(3, 1, 4, 2, 7, null), sites)).toEqual(column(5, 1, 5, 2, 7, ""));
  });

  test.each([
    ["empty", null, refusal(/separation 2 is empty/)],
    ["empty, and handed over as 0", 0, refusal(/separation 2 is 0/)],
    ["negative", -4, refusal(/separation 2 is -4/)],
    ["an error", new CellError("#N/A", ""), "#N/A"],
  ])("gives no total for a site with a member that is %s", (_, member, error) => {
    expect(PTP.COMBINED(column(3, member, 2), column("A", "A", "B"))).toEqual(column(error, error, 2));
    expect(PTP.COMBINED(column(3, member, 2))).toEqual(error);
  });

  test("refuses a radio with no site, and ranges of different shapes", () => {
    expect(PTP.COMBINED(column(3, 4), column("A", null))[1]).toEqual([refusal(/site is empty/)]);
    expect(PTP.COMBINED(column(3, 4), column("A", "A", "B"))).toEqual(refusal(/2x1 but sites is 3x1/));
  });
});

describe("REPORT", () => {
  test("takes the presets' other names", () => {
    expect(PTP.REPORT([["parabolic dish", "Sectorised"]])[0]).toEqual(["", "6' Dish", "Sectorized", ""]);
  });

  test("takes rows of the user's own under another limit, and a bad one spoils its own column", () => {
    const antennas = [
      ["Horn", "1 W", 20, "50%", 1],
      ["Slip", 29, null, 0.8, 0.9],
    ];
    const [, horn, slip] = PTP.REPORT(antennas, undefined, "ICNIRP", 900)[9];
    expect(horn).toBeNear(bulletinDistanceM(30, 20, 0.5, 1, 4.5));
    expect(slip).toEqual(refusal(/gain is empty/));
  });

  test("names the presets when it does not know one", () => {
    expect(PTP.REPORT("Yagi")[9][1]).toEqual(refusal(/antenna is "Yagi"; use 6' Dish/));
  });
});

describe("DISH", () => {
  const distanceM = (limitWm2) => PTP.DISH(1.8288, 5800, ...DISH, limitWm2)[7][1];

  test("finds the limit in the transition region and in the far field", () => {
    expect(distanceM(0.3)).toBeNear((0.411 * 16.18) / 0.3, 2e-3);
    expect(distanceM(0.1)).toBeNear(bulletinDistanceM(...DISH, 0.1));
  });

  // Density is 0.1714 W/m² just before the far field starts, and 0.1761 where it does.
  test("takes the outer crossing of a limit that lies within the step", () => {
    expect(distanceM(0.174)).toBeNear(bulletinDistanceM(...DISH, 0.174));
  });

  test("refuses a gain that the diameter cannot give", () => {
    expect(PTP.DISH(0.6, 5800, ...DISH)).toEqual(refusal(/efficiency 4\.8\d, above 1/));
  });
});
