import { area } from "./address";
import { LOOK } from "./look";
import type { Sheet, Value } from "./sheet";
import { SheetBuilder } from "./sheetBuilder";

export const EXAMPLE_SHEET_NAME = "Example list";

const HEADINGS = [
  "Site",
  "Antenna",
  "Frequency (MHz)",
  "Tx power (dBm)",
  "Gain (dBi)",
  "Duty",
  "Cable loss (dB)",
  "Nearest access (m)",
  "Antenna height (m)",
  "Downtilt (°)",
];

/** Invented radios that between them show each verdict on the axis and on the ground, a unit in a cell, a known antenna and a bad row. */
const RADIOS: readonly (Value | null)[][] = [
  ["North Ridge", "6' Dish", 5800, 29, 38.1, 0.8, 0.9, 5.2, 24, 0],
  ["North Ridge", "Flat Plate", 5760, 29, 28.5, 0.8, 0.9, 5.2, 18, 0],
  ["Harbour Silo", "6' Dish", 5800, 27, 38.1, 0.5, 1.2, 4, 32, 1],
  ["Harbour Silo", "Sectorized", 5745, 19, 17, 0.8, 0.9, 4, 30, 4],
  ["Library Roof", "Flat Plate", 5825, 26, null, 0.5, 0.9, 1.2, 14, 0],
  ["Pump Station", "Yagi", 915, "1 W", 11, 1, 1.5, 0.3, 6, 0],
  ["Quarry Mast", "2' Dish", 18700, 22, 39, 1, 0.5, 12, 40, 0],
  ["Quarry Mast", "OMNI", 5785, 23, 13, 0.8, 0.9, 12, 42, 0],
  ["Ferry Pier", "Flat Plate", 5800, 29, 28.5, 0.8, 0.9, null, 9, 2],
  ["Old Mill", "Flat Plate", 5800, 24, 28.5, 0.8, 0.9, 3, 16, 0],
  ["Old Mill", "Sectorized", 5745, "TBD", 17, 0.8, 0.9, 3, 15, 3],
  ["Market Square", "Sector panel", 1900, 46, 17, 1, 0.5, null, 7, 6],
  ["Stadium Pole", "Sector panel", 740, 49, 15, 1, 0.5, null, 6, 12],
];

export function exampleListSheet(name: string): Sheet {
  const sheet = new SheetBuilder([16, 14, 13, 12, 10, 8, 13, 14, 14, 12], false);
  sheet.style(area(sheet.header(HEADINGS), 1), { align: "left" });
  for (const radio of RADIOS) sheet.add(radio, LOOK.row);
  sheet.style(area(1, 2, RADIOS.length, HEADINGS.length - 2), { align: "right" });
  return sheet.build(name, false);
}
