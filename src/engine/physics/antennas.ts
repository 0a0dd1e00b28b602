import type { Transmitter } from "./farField";
import { InputError, oneOf, quote } from "../input/inputError";
import type { Link } from "../rules/part15";
import { nameKey } from "../input/typedText";

export interface Antenna extends Transmitter {
  name: string;
  link: Link;
  /** Set for a dish. */
  diameterM?: number;
}

export const PTP700 = { maxPowerDbm: 29, maxDuty: 0.8, fromMhz: 4400, toMhz: 5925, referenceMhz: 5800 } as const;

const TDD_AND_CABLE = { duty: PTP700.maxDuty, lossDb: 0.9 };

/** The antenna types of Cambium Networks' exposure analysis for the PTP 700. */
export const PRESETS: readonly Antenna[] = [
  { name: "6' Dish", powerDbm: 29, gainDbi: 38.1, ...TDD_AND_CABLE, link: "PTP", diameterM: 1.8288 },
  { name: "Flat Plate", powerDbm: 29, gainDbi: 28.5, ...TDD_AND_CABLE, link: "PTP" },
  { name: "Sectorized", powerDbm: 20, gainDbi: 17, ...TDD_AND_CABLE, link: "PMP" },
  { name: "OMNI", powerDbm: 24, gainDbi: 13, ...TDD_AND_CABLE, link: "PMP" },
];

const ALIASES: Readonly<Record<string, readonly string[]>> = {
  "6' Dish": ["Dish", "Parabolic Dish", "6 ft Dish"],
  "Flat Plate": ["Plate"],
  Sectorized: ["Sector", "Sectorised"],
};

const PRESET_BY_NAME = new Map(
  PRESETS.flatMap((preset) => [preset.name, ...(ALIASES[preset.name] ?? [])].map((name) => [nameKey(name), preset])),
);

export function findPreset(name: string): Antenna | undefined {
  return PRESET_BY_NAME.get(nameKey(name));
}

export function readPreset(cell: unknown): Antenna {
  const preset = typeof cell === "string" ? findPreset(cell) : undefined;
  if (!preset) throw new InputError(`antenna is ${quote(cell)}; use ${oneOf(PRESETS.map((each) => each.name))}`);
  return preset;
}
