const library = require("../../src");
const { between, forAll } = require("../support/properties");

const dish = { powerDbm: 29, gainDbi: 38.1, duty: 0.8, lossDb: 0.9 };
const sixFeet = { diameterM: "6 ft", frequencyMhz: 5800 };

test("the released exports are all there", () => {
  const released = `combinedSeparationM convertUnits densityWm2 dish dishDensityWm2 exemption exposureRatio findPreset
    InputError keepOutM limitWm2 maxPowerDbm meanEirpW powerCapDbm PRESETS separationM STANDARD_NAMES`;
  expect(Object.keys(library)).toEqual(expect.arrayContaining(released.split(/\s+/)));
});

test("each export gives the reference dish's figure", () => {
  expect(library.separationM(library.findPreset("dish"))).toPrintAs("5.151575");
  expect(library.separationM(dish, { limit: "ISED", frequencyMhz: 5725 })).toPrintAs("5.234");
  expect(library.meanEirpW(dish)).toPrintAs("3334.96");
  expect(library.limitWm2({ limit: "FCC occupational", frequencyMhz: "5.8 GHz" })).toBe(50);
  expect(library.densityWm2(5.151575, dish, "full")).toPrintAs("40.000");
  expect(library.exposureRatio(5.151575 / 2, dish)).toPrintAs("4.000");
  expect(library.maxPowerDbm(5.151575, dish)).toPrintAs("29.000");
  expect(library.combinedSeparationM([5.151575, 1.705847])).toPrintAs("5.4267");
  expect(library.dish(dish, sixFeet).nearFieldEndM).toPrintAs("16.18");
  expect(library.dishDensityWm2(5, dish, sixFeet)).toPrintAs("0.411");
  expect(library.exemption(10.3, dish, 5800)).toBe("MPE");
  expect(library.powerCapDbm({ frequencyMhz: 5800, gainDbi: 17, lossDb: 0.9 })).toBeNear(19.9);
  expect(library.convertUnits(6, "ft", "m")).toBe(1.8288);
});

test.each([
  ["a bad value", () => library.separationM({ ...dish, duty: 80 })],
  ["NaN", () => library.separationM({ ...dish, gainDbi: NaN })],
  ["a misspelt field", () => library.separationM(dish, { frequency: 900 })],
  ["a hole in a list", () => library.combinedSeparationM(Object.assign([3], { 2: 4 }))],
])("%s throws InputError", (_, call) => {
  expect(call).toThrow(library.InputError);
});

test("a keep-out distance is the next whole centimetre, and at least 0.20 m", () => {
  expect([5.151575, 0.161042, 1.1, 1.1000001].map(library.keepOutM)).toEqual([5.16, 0.2, 1.1, 1.11]);
  forAll([between(0.2, 1000)], (distanceM) => {
    expect(library.keepOutM(distanceM)).toBeGreaterThanOrEqual(distanceM);
    expect(library.keepOutM(distanceM)).toBeLessThan(distanceM + 0.0100001);
  });
});
