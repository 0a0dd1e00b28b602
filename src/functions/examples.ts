// What the reference page says of each function. Every example runs as a test.

export interface Example {
  /** As it is typed, after "=PTP.". */
  formula: string;
  /** A number with as many decimals as are checked, or text. For a table, one of its cells. */
  result: string;
  /** Row and column of that cell, from 1. */
  at?: readonly [number, number];
  about: string;
}

export interface FunctionNotes {
  remarks?: string;
  examples: readonly Example[];
}

export const FUNCTION_NOTES: Readonly<Record<string, FunctionNotes>> = {
  SEPARATION: {
    remarks: "For a fence, round up and keep at least 0.20 m: `=MAX(0.2, ROUNDUP(distance, 2))`.",
    examples: [
      { formula: "SEPARATION(29, 38.1, 0.8, 0.9)", result: "5.1516", about: "The PTP 700 with a 6 ft dish" },
      { formula: 'SEPARATION("0.5 W", "30 dBi")', result: "1.9947", about: "Units in text" },
      { formula: 'SEPARATION(29, 38.1, 0.8, 0.9, "ISED", 5725)', result: "5.234", about: "Canada's limit" },
      {
        formula: 'SEPARATION(29, 38.1, 0.8, 0.9, "FCC", "5.8 GHz", "ground")',
        result: "8.243",
        about: "With ground reflection",
      },
      {
        formula: "SEPARATION({20;29}, {17,38.1}, 0.8, 0.9)",
        result: "5.1516",
        at: [2, 2],
        about: "Powers down, gains across",
      },
      {
        formula: "SEPARATION(29, 38.1, 80)",
        result: "#VALUE! duty is 80; write 80% or 0.8",
        about: "An error names its cause",
      },
    ],
  },
  DENSITY: {
    examples: [{ formula: "DENSITY(10, 29, 38.1, 0.8, 0.9)", result: "2.6539", about: "10 m from the dish" }],
  },
  EXPOSURE: {
    examples: [
      { formula: "EXPOSURE(3, 29, 38.1, 0.8, 0.9)", result: "2.949", about: "Nearly three times the limit at 3 m" },
    ],
  },
  MAXPOWER: {
    remarks: "This is the exposure limit alone. POWERCAP gives the legal ceiling.",
    examples: [{ formula: "MAXPOWER(3, 38.1, 0.8, 0.9)", result: "24.30", about: "A fence 3 m from the dish" }],
  },
  MEANPOWER: { examples: [{ formula: 'MEANPOWER(29, 0.8, "mW")', result: "635", about: "29 dBm at 80% duty" }] },
  EIRP: { examples: [{ formula: 'EIRP(29, 38.1, 0.8, 0.9, "W")', result: "3334.96", about: "The dish, in watts" }] },
  CONVERT: {
    remarks: "V/m converts by S = E²/377, and dBi is dBd + 2.15.",
    examples: [
      { formula: 'CONVERT(30, "dBm", "W")', result: "1", about: "Power" },
      { formula: 'CONVERT(61, "V/m", "W/m2")', result: "9.87", about: "Field strength to density" },
    ],
  },
  REPORT: {
    remarks:
      "Ten rows: a header, then the rows of the PTP 700 table, with labels on the left and units on the right. Values are " +
      "unrounded. The presets are 6' Dish, Flat Plate, Sectorized and OMNI; Dish, Parabolic Dish, Plate, Sector and " +
      "Sectorised also work. limit and frequency take one value, or one for each antenna.",
    examples: [
      { formula: "REPORT()", result: "5.15", at: [10, 2], about: "All four presets" },
      { formula: 'REPORT({"Plate";"OMNI"}, "mW/cm2")', result: "171", at: [10, 2], about: "Two presets, in mW and cm" },
      { formula: 'REPORT({"Horn",30,27,1,1})', result: "1.78", at: [10, 2], about: "An antenna of your own" },
    ],
  },
  LIMIT: {
    remarks: "On the edge between two bands it gives the lower limit. Outside the standard's range it refuses.",
    examples: [
      { formula: 'LIMIT("ISED", 5725)', result: "9.69", about: "Canada, public" },
      { formula: 'LIMIT("FCC occupational", 900, "mW/cm2")', result: "3", about: "US workers at 900 MHz" },
    ],
  },
  COMBINED: {
    remarks:
      "The root of the sum of squares: all radios at one point, with their beams aligned. A site with a member that is " +
      "empty, zero or an error gets an error, never a smaller total. Without sites, empty cells at the end of the range are " +
      "ignored. Site names match whatever their case and outer spaces.",
    examples: [
      { formula: "COMBINED({5.1516;1.7058})", result: "5.427", about: "A dish and a flat plate on one mast" },
      {
        formula: 'COMBINED({3;1;4}, {"Hill";"Depot";"hill"})',
        result: "5",
        at: [1, 1],
        about: "Each row's site total",
      },
    ],
  },
  DISH: {
    remarks:
      "Eight rows of label, value and unit: efficiency, density at the surface, end of the near field, near-field density, " +
      "start of the far field, density there, limit, and on-axis distance to the limit (0 if density never reaches it). " +
      "Ranges give a column of values for each dish. A gain that the diameter cannot give is refused.",
    examples: [
      { formula: 'DISH("6 ft", 5800, 29, 38.1, 0.8, 0.9)', result: "16.18", at: [3, 2], about: "The near field's end" },
    ],
  },
  DISHDENSITY: {
    examples: [
      {
        formula: 'DISHDENSITY(5, "6 ft", 5800, 29, 38.1, 0.8, 0.9)',
        result: "0.411",
        about: "In the dish's near field",
      },
    ],
  },
  EXEMPT: {
    examples: [
      { formula: "EXEMPT(10.2, 5800, 29, 38.1, 0.8, 0.9)", result: "Evaluate", about: "Just too near the dish" },
      { formula: "EXEMPT(10.3, 5800, 29, 38.1, 0.8, 0.9)", result: "MPE", about: "Just far enough" },
    ],
  },
  POWERCAP: {
    remarks: "Duty earns no credit. An equipment grant can be lower, and power spectral density is not assessed.",
    examples: [
      { formula: "POWERCAP(5800, 17, 0.9)", result: "19.9", about: "A sector" },
      { formula: 'POWERCAP(5800, 38.1, 0.9, "PTP")', result: "30", about: "A fixed link" },
    ],
  },
};
