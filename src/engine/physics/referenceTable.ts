// The rows of the PTP 700 exposure table, with its own labels and decimals. Nothing is rounded between rows.
import { meanEirpOfW, meanPowerDbm, meanPowerW, separationM, type Transmitter } from "./farField";
import { isEmpty } from "../input/inputError";
import { readUnit, type Unit, UNITS } from "../input/units";

export interface TableForm {
  power: Unit;
  density: Unit;
  length: Unit;
  decimals: { meanPower: number; eirp: number; separation: number };
}

export const TABLE_FORMS = {
  "mW/cm2": {
    power: UNITS.mW,
    density: UNITS.mWcm2,
    length: UNITS.cm,
    decimals: { meanPower: 0, eirp: 0, separation: 0 },
  },
  "W/m2": { power: UNITS.W, density: UNITS.Wm2, length: UNITS.m, decimals: { meanPower: 3, eirp: 2, separation: 2 } },
} as const satisfies Record<string, TableForm>;

export type TableFormName = keyof typeof TABLE_FORMS;

export type ReferenceRowId =
  "power" | "duty" | "meanDbm" | "meanPower" | "loss" | "gain" | "eirp" | "limit" | "separation";

export interface ReferenceRow {
  id: ReferenceRowId;
  label: string;
  unit: string;
  decimals: number;
  value: (radio: Transmitter, limitWm2: number, reflection: number) => number;
}

export function referenceRows({ power, density, length, decimals }: TableForm): ReferenceRow[] {
  const perWatt = UNITS.W.size / power.size;
  const row = (
    id: ReferenceRowId,
    label: string,
    unit: string,
    places: number,
    value: ReferenceRow["value"],
  ): ReferenceRow => ({ id, label, unit, decimals: places, value });
  return [
    row("power", "Transmit Power", "dBm", 1, (radio) => radio.powerDbm),
    row("duty", "Duty Cycle Correction", "", 1, (radio) => radio.duty),
    row("meanDbm", "Total Power in burst", "dBm", 1, (radio) => meanPowerDbm(radio.powerDbm, radio.duty)),
    row("meanPower", "Total Mean Power", power.symbol, decimals.meanPower, (radio) => {
      return meanPowerW(radio.powerDbm, radio.duty) * perWatt;
    }),
    row("loss", "Additional Cable Losses", "dB", 1, (radio) => radio.lossDb),
    row("gain", "Antenna Gain", "dBi", 1, (radio) => radio.gainDbi),
    row("eirp", "Total Mean EIRP", power.symbol, decimals.eirp, (radio) => meanEirpOfW(radio) * perWatt),
    row("limit", "Power Density Limit", density.symbol, 1, (_, limitWm2) => limitWm2 / density.size),
    row(
      "separation",
      "Separation Distance at Power Density Limit",
      length.symbol,
      decimals.separation,
      (radio, limitWm2, reflection) => {
        return separationM(meanEirpOfW(radio), limitWm2, reflection) / length.size;
      },
    ),
  ];
}

/** Reads the name of a form. An empty cell is the W/m² one. */
export function readTableForm(cell: unknown): TableFormName {
  return isEmpty(cell) || readUnit("unit", cell, [UNITS.Wm2, UNITS.mWcm2]) === UNITS.Wm2 ? "W/m2" : "mW/cm2";
}
