const { PTP, refusal } = require("../support/cellCalls");

test("1 mW is judged on the mean power into the antenna", () => {
  expect(PTP.EXEMPT(0.001, 5800, [[0, 0.1]], 40)).toEqual([["1 mW", "Evaluate"]]);
  expect(PTP.EXEMPT(0.001, 5800, 6, 40, 0.5, 3)).toBe("1 mW");
});

test.each([
  [39, 300, "0.5 cm"],
  [44, 450, "1 cm"],
  [66, 835, "2 cm"],
  [3060, 2450, "40 cm"],
])("the FCC's published SAR threshold of %d mW at %d MHz and %s", (thresholdMw, frequency, distance) => {
  expect(PTP.EXEMPT(distance, frequency, `${thresholdMw - 0.5} mW`, 0)).toBe("SAR");
  expect(PTP.EXEMPT(distance, frequency, `${thresholdMw + 0.5} mW`, 0)).not.toBe("SAR");
});

test("the SAR exemption takes the larger of power and ERP, and ends at 40 cm and 6 GHz", () => {
  expect(PTP.EXEMPT(0.2, 2450, "2 W", [[0, 6]])).toEqual([["SAR", "Evaluate"]]);
  expect(PTP.EXEMPT(0.41, 2450, "2 W", 0)).toBe("MPE");
  expect(PTP.EXEMPT(0.2, 6001, "2 W", 0)).toBe("Evaluate");
});

test.each([
  [1, 50, 1920 * 50 ** 2],
  [10, 10, (3450 * 10 ** 2) / 10 ** 2],
  [150, 10, 3.83 * 10 ** 2],
  [900, 10, 0.0128 * 10 ** 2 * 900],
  [18_000, 10, 19.2 * 10 ** 2],
])("the MPE threshold at %d MHz and %d m is an ERP of %d W", (frequencyMhz, distanceM, erpW) => {
  const powers = [[0.999, 1.001].map((share) => `${(share * erpW * 1.64) / 100} W`)];
  expect(PTP.EXEMPT(distanceM, `${frequencyMhz} MHz`, powers, 20)).toEqual([["MPE", "Evaluate"]]);
});

test("the MPE exemption starts at a wavelength over 2π, and ends at 100 GHz", () => {
  expect(PTP.EXEMPT([[0.47, 0.48]], 100, "10 mW", 0)).toEqual([["Evaluate", "MPE"]]);
  expect(PTP.EXEMPT(10, "101 GHz", 0, 0)).toEqual(refusal(/0.3 to 100000 MHz/));
});
