// The PTP functions. functions.json, the registration and the reference page all come from this table.
// Workbooks store names, argument order, defaults and units: only ever append optional arguments.
import { apertureDensityWm2 } from "../engine/physics/aperture";
import { exemption, EXEMPTION_FREQUENCY } from "../engine/rules/exemption";
import { densityWm2, exposureRatio, maxPowerDbm, meanPowerDbm } from "../engine/physics/farField";
import { PART15_FREQUENCY, powerCapDbm } from "../engine/rules/part15";
import { POWER, readQuantity } from "../engine/input/quantities";
import { ALL_UNITS, convert, readUnit, UNITS, unitsOf } from "../engine/input/units";
import { eachCell } from "./broadcast";
import type { Call } from "./call";
import type { Matrix, ResultCell } from "./cells";
import { combined } from "./combined";
import { apertureAtCursor, dishTable } from "./dish";
import type { ParameterName } from "./parameters";
import { reportTable } from "./report";
import { eirpW, RADIO, requiredM, separations } from "./separation";

export const NAMESPACE = "PTP";

export interface FunctionDefinition {
  name: string;
  description: string;
  required: readonly ParameterName[];
  optional: readonly ParameterName[];
  /** Help for an argument that means something of its own here. */
  help?: Partial<Record<ParameterName, string>>;
  calculate: (call: Call) => Matrix<ResultCell>;
}

const LIMIT_AND_REFLECTION = ["limit", "frequency", "reflection"] as const;
const DENSITY_UNITS = unitsOf("density");

function inPowerUnit(call: Call, powerDbm: number): number {
  return convert(powerDbm, UNITS.dBm, call.unit(POWER.units, UNITS.dBm));
}

function converted(call: Call): number {
  const from = readUnit("from", call.argument("from").value(), ALL_UNITS);
  const to = readUnit("to", call.argument("to").value(), unitsOf(from.dimension));
  const isSigned = from.scale === "decibel";
  const value = readQuantity(
    {
      name: "value",
      unit: from,
      units: [from],
      min: isSigned ? -Number.MAX_VALUE : 0,
      max: Number.MAX_VALUE,
      allowed: `${isSigned ? "" : "0 or more, "}in ${from.symbol}`,
    },
    call.argument("value").value(),
  );
  return convert(value, from, to);
}

export const FUNCTIONS: readonly FunctionDefinition[] = [
  {
    name: "SEPARATION",
    description: "Distance in metres at which power density falls to the limit, unrounded.",
    required: RADIO,
    optional: ["duty", "loss", ...LIMIT_AND_REFLECTION],
    calculate: separations,
  },
  {
    name: "DENSITY",
    description: "Power density in W/m² at a distance, on the beam's axis.",
    required: ["distance", ...RADIO],
    optional: ["duty", "loss", "reflection"],
    calculate: eachCell(RADIO, (call) => densityWm2(eirpW(call), call.distance.number(), call.reflection.number())),
  },
  {
    name: "EXPOSURE",
    description: "Power density at a distance over the limit. 1 is at the limit, and complies.",
    required: ["distance", ...RADIO],
    optional: ["duty", "loss", ...LIMIT_AND_REFLECTION],
    calculate: eachCell(RADIO, (call) => exposureRatio(requiredM(call), call.distance.number())),
  },
  {
    name: "MAXPOWER",
    description: "Highest burst power in dBm that keeps density within the limit at a distance.",
    required: ["distance", "gain"],
    optional: ["duty", "loss", ...LIMIT_AND_REFLECTION],
    calculate: eachCell(["distance", "gain"], (call) =>
      maxPowerDbm(
        call.distance.number(),
        { gainDbi: call.gain.number(), duty: call.duty.number(), lossDb: call.loss.number() },
        call.limitWm2(),
        call.reflection.number(),
      ),
    ),
  },
  {
    name: "MEANPOWER",
    description: "Time-averaged power, in dBm unless unit says otherwise.",
    required: ["power"],
    optional: ["duty", "unit"],
    calculate: eachCell(["power"], (call) => inPowerUnit(call, meanPowerDbm(call.power.number(), call.duty.number()))),
  },
  {
    name: "EIRP",
    description: "Time-averaged EIRP, in dBm unless unit says otherwise.",
    required: RADIO,
    optional: ["duty", "loss", "unit"],
    calculate: eachCell(RADIO, (call) =>
      inPowerUnit(
        call,
        meanPowerDbm(call.power.number() + call.gain.number() - call.loss.number(), call.duty.number()),
      ),
    ),
  },
  {
    name: "CONVERT",
    description: "Converts between units of power, gain, length, frequency or density, and between V/m and density.",
    required: ["value", "from", "to"],
    optional: [],
    calculate: eachCell(["value"], converted),
  },
  {
    name: "REPORT",
    description: "The standard exposure table, spilled, with a column for each antenna.",
    required: [],
    optional: ["antennas", "unit", "limit", "frequency"],
    help: { unit: 'Form of the table: "W/m2" (W and m) or "mW/cm2" (mW and cm). Default "W/m2".' },
    calculate: reportTable,
  },
  {
    name: "LIMIT",
    description: "A standard's power density limit at a frequency, in W/m² unless unit says otherwise.",
    required: ["limit", "frequency"],
    optional: ["unit"],
    help: {
      limit: 'A standard, such as "FCC", "ISED" or "ICNIRP occupational", or a density in W/m².',
      unit: 'Unit of the result: "W/m2", "mW/cm2" or "V/m". Default "W/m2".',
    },
    calculate: eachCell(["limit", "frequency"], (call) =>
      convert(call.limitWm2(), UNITS.Wm2, call.unit(DENSITY_UNITS, UNITS.Wm2)),
    ),
  },
  {
    name: "COMBINED",
    description: "Separation in metres of radios that share a site: one value, or with sites each row's site total.",
    required: ["separations"],
    optional: ["sites"],
    calculate: combined,
  },
  {
    name: "DISH",
    description: "A dish's near-field figures by the aperture model, as a labelled table. Not a keep-out distance.",
    required: ["diameter", "frequency", ...RADIO],
    optional: ["duty", "loss", "limit", "efficiency"],
    calculate: dishTable,
  },
  {
    name: "DISHDENSITY",
    description: "Power density in W/m² on a dish's axis, by the aperture model.",
    required: ["distance", "diameter", "frequency", ...RADIO],
    optional: ["duty", "loss", "efficiency"],
    calculate: eachCell(RADIO, (call) => apertureDensityWm2(apertureAtCursor(call), call.distance.number())),
  },
  {
    name: "EXEMPT",
    description: 'The first FCC exemption from routine evaluation that holds: "1 mW", "SAR" or "MPE"; else "Evaluate".',
    required: ["distance", "frequency", ...RADIO],
    optional: ["duty", "loss"],
    calculate: eachCell(RADIO, (call) =>
      exemption(call.transmitter(), call.distance.number(), call.frequencyMhz(EXEMPTION_FREQUENCY)),
    ),
  },
  {
    name: "POWERCAP",
    description: "Highest radio output in dBm that FCC Part 15 allows.",
    required: ["frequency", "gain"],
    optional: ["loss", "link", "bandwidth"],
    calculate: eachCell(["frequency", "gain"], (call) =>
      powerCapDbm(
        call.frequencyMhz(PART15_FREQUENCY),
        call.gain.number() - call.loss.number(),
        call.link.read(),
        call.bandwidth.optionalNumber(),
      ),
    ),
  },
];
