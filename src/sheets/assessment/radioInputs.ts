// The input columns of the Radios sheet, and the formula that checks them.
import { LINKS } from "../../engine/rules/part15";
import * as quantities from "../../engine/input/quantities";
import type { Radio } from "../../lists/radio";
import type { RadioResult } from "../../assessment/results";
import { ACCESS, DISH_DIAMETER } from "../../lists/roles";
import { LOWEST_LABELLED_MHZ } from "../../lists/rowReader";
import { firstOf, isOneOf, isUnusable, mustBe } from "../formulas";
import { literal } from "../textFormula";
import type { At, TableColumn } from "./table";

/** Which of the columns that most lists lack this one needs. */
export interface Extras {
  eirp: boolean;
  diameter: boolean;
  bandwidth: boolean;
}

const { BANDWIDTH, DUTY, EIRP, FREQUENCY, GAIN, LOSS, POWER } = quantities;

export function extrasOf(radios: readonly Radio[]): Extras {
  return {
    eirp: radios.some((radio) => radio.statedEirpDbm !== undefined),
    diameter: radios.some((radio) => radio.diameterM !== undefined),
    bandwidth: radios.some((radio) => radio.bandwidthMhz !== undefined),
  };
}

export function inputColumns(extras: Extras): TableColumn<RadioResult>[] {
  const input = (
    id: string,
    heading: string,
    widthChars: number,
    field: Exclude<keyof Radio, "siting" | "unread">,
    numberFormat = "0.0#",
  ): TableColumn<RadioResult> => ({
    id,
    heading,
    widthChars,
    numberFormat,
    kind: "input",
    value: ({ radio }) => radio[field],
  });
  return [
    input("frequency", "Frequency (MHz)", 12, "frequencyMhz", "General"),
    input("power", "Power (dBm)", 9, "powerDbm"),
    input("gain", "Gain (dBi)", 8, "gainDbi"),
    input("loss", "Loss (dB)", 8, "lossDb"),
    ...(extras.eirp ? [input("eirp", "Stated EIRP (dBm)", 9, "statedEirpDbm")] : []),
    input("duty", "Duty", 8, "duty", "0.00#"),
    input("access", "Nearest access (m)", 10, "accessM", "0.00#"),
    input("link", "Link type", 8, "link", "General"),
    ...(extras.bandwidth ? [input("bandwidth", "Bandwidth (MHz)", 12, "bandwidthMhz", "General")] : []),
    ...(extras.diameter ? [input("diameter", "Diameter (m)", 11, "diameterM", "0.00")] : []),
  ];
}

/** What is wrong with a row's inputs, or "". */
export function problemFormula(at: At, { frequencyMhz }: Radio, extras: Extras): string {
  const unusable = (id: string, quantity: quantities.Quantity, mayBeEmpty?: boolean): [string, string] => [
    isUnusable(at(id), quantity, mayBeEmpty),
    literal(mustBe(quantity)),
  ];
  const lowestMhz = (frequencyMhz ?? Infinity) < LOWEST_LABELLED_MHZ ? FREQUENCY.min : LOWEST_LABELLED_MHZ;
  const frequency = { ...quantities.frequencyWithin(lowestMhz, FREQUENCY.max, ""), bareMin: undefined };
  const byPower = [unusable("power", POWER), unusable("gain", GAIN), unusable("loss", LOSS)];
  const output: [string, string][] = extras.eirp
    ? [
        unusable("eirp", EIRP, true),
        [
          `AND(${at("eirp")}<>"",${at("power")}&${at("gain")}&${at("loss")}<>"")`,
          literal("Give either a stated EIRP, or power, gain and loss."),
        ],
        ...byPower.map(([condition, text]): [string, string] => [`AND(${at("eirp")}="",${condition})`, text]),
      ]
    : byPower;
  const problems = [
    // A radio that had a frequency must keep one: without it, the limit could only loosen.
    unusable("frequency", frequency, frequencyMhz === undefined),
    ...output,
    unusable("duty", DUTY),
    unusable("access", ACCESS, true),
    [`NOT(${isOneOf(at("link"), ["", ...LINKS])})`, literal("Link type must be PTP or PMP.")] as const,
    ...(extras.bandwidth ? [unusable("bandwidth", BANDWIDTH, true)] : []),
    ...(extras.diameter ? [unusable("diameter", DISH_DIAMETER, true)] : []),
  ];
  return `IFERROR(${firstOf(problems, '""')},"An input holds an error.")`;
}
