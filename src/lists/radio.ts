// One radio from one end of one row.
import { type Antenna, findPreset } from "../engine/physics/antennas";
import type { AntennaShape } from "../engine/physics/antennaShape";
import { BOTH_POLARISATIONS_DB } from "../engine/physics/farField";
import { attempt, InputError, quote } from "../engine/input/inputError";
import { type Link, readLink } from "../engine/rules/part15";
import { LOWEST_BARE_MHZ, POWER } from "../engine/input/quantities";
import { DIPOLE_GAIN_DBI } from "../engine/input/units";
import { tidyText } from "./grid";
import type { End } from "./heading";
import type { RowReader } from "./rowReader";

/** Where an antenna is, and how it points. */
export interface Siting {
  /** Of the antenna's centre, above the ground. Undefined where the cell is empty or cannot be read. */
  heightM: number | undefined;
  /** Of the surface that people stand on, above the ground. */
  roofM: number;
  /** Mechanical, down positive. */
  tiltDeg: number;
  isTiltAssumed: boolean;
  azimuthDeg: number | undefined;
  eastM: number | undefined;
  northM: number | undefined;
  shape: AntennaShape;
  /** The antenna's gain where the list gives one, even for a radio that goes by its stated EIRP. */
  gainDbi: number | undefined;
  /** Why there can be no ground verdict, in sentences; else "". It does not spoil the distance on the axis. */
  problem: string;
  /** Why the azimuth or position cannot be trusted; else "". Only a map needs them. */
  mapProblem: string;
}

/** The inputs that a cell of the results can mend. */
export type InputField =
  "frequencyMhz" | "powerDbm" | "gainDbi" | "lossDb" | "statedEirpDbm" | "duty" | "accessM" | "heightM" | "roofM";

export interface Radio {
  sourceRow: number;
  end: End;
  /** Index in the list's sites. */
  siteIndex: number;
  site: string;
  antenna: string;
  state: "read" | "invalid" | "skipped";
  note: string;
  /**
   * The source's text for each input that could not be read, "" for an empty one that is needed. An invalid radio keeps its
   * other inputs. Undefined for an invalid radio whose fault lies elsewhere, such as in its site or a shifted row.
   */
  unread: Partial<Record<InputField, string>> | undefined;
  frequencyMhz: number | undefined;
  /** The top of a band or range that starts at `frequencyMhz`. The strictest limit within it holds. */
  toMhz: number | undefined;
  /** A radio that was read has either a power and a gain, or a stated EIRP. */
  powerDbm: number | undefined;
  gainDbi: number | undefined;
  lossDb: number | undefined;
  statedEirpDbm: number | undefined;
  duty: number | undefined;
  accessM: number | undefined;
  diameterM: number | undefined;
  link: Link | undefined;
  bandwidthMhz: number | undefined;
  siting: Siting | undefined;
}

export interface RadioContext {
  perPolarisation: boolean;
  fallbackMhz: number | undefined;
  findAntenna: (name: string) => Antenna | undefined;
}

/** A stated EIRP is often rounded to a tenth of a dB. */
const EIRP_ROUNDING_DB = 0.051;

export function unreadRadio(sourceRow: number, end: End, site: string, antenna: string): Radio {
  return {
    sourceRow,
    end,
    siteIndex: 0,
    site,
    antenna,
    state: "invalid",
    note: "",
    unread: undefined,
    frequencyMhz: undefined,
    toMhz: undefined,
    powerDbm: undefined,
    gainDbi: undefined,
    lossDb: undefined,
    statedEirpDbm: undefined,
    duty: undefined,
    accessM: undefined,
    diameterM: undefined,
    link: undefined,
    bandwidthMhz: undefined,
    siting: undefined,
  };
}

/** The user's own antennas go before the presets and their other names. */
export function antennaFinder(own: readonly Antenna[]): (name: string) => Antenna | undefined {
  const byName = new Map(own.map((antenna) => [tidyText(antenna.name).toLowerCase(), antenna]));
  return (name) => byName.get(name.toLowerCase()) ?? findPreset(name);
}

function statedEirpDbm(reader: RowReader): number | undefined {
  const [eirpDbm, erpDbm] = [reader.number("eirp"), reader.number("erp")];
  return erpDbm === undefined ? eirpDbm : Math.max(eirpDbm ?? -Infinity, erpDbm + DIPOLE_GAIN_DBI);
}

type Output = Pick<Radio, "powerDbm" | "gainDbi" | "lossDb" | "statedEirpDbm" | "diameterM">;

function readOutput(reader: RowReader, antennaName: string, context: RadioContext): Partial<Output> {
  const addedDb = context.perPolarisation ? BOTH_POLARISATIONS_DB : 0;
  const eirpDbm = statedEirpDbm(reader);
  const hasEirp = reader.has("eirp") || reader.has("erp");
  const stated = { statedEirpDbm: eirpDbm === undefined ? undefined : eirpDbm + addedDb };
  if (hasEirp && !reader.has("power")) return stated;
  if (!reader.has("power")) {
    const role = (["power", "eirp", "erp"] as const).find((each) => reader.columns[each]) ?? "power";
    reader.fail(role, `it is ${quote(reader.cell(role))}; give a power or an EIRP`);
  }

  const powerDbm = reader.number("power");
  const known = reader.has("gain") ? undefined : context.findAntenna(antennaName);
  const gainDbi = known?.gainDbi ?? reader.number("gain");
  if (!reader.has("gain") && !known) {
    if (hasEirp) return stated;
    const antenna = antennaName ? `${quote(antennaName)} is not a known antenna` : "no antenna is named";
    reader.fail("gain", `gain is empty, and ${antenna}`);
  }
  const lossDb = reader.number("loss") ?? 0;
  if (powerDbm === undefined || gainDbi === undefined) return {};
  if (powerDbm + addedDb > POWER.max) reader.fail("power", `both polarisations come to more than ${POWER.max} dBm`);

  const excessDb = eirpDbm === undefined ? 0 : eirpDbm - (powerDbm + gainDbi - lossDb);
  if (Math.abs(excessDb) > EIRP_ROUNDING_DB) {
    const side = excessDb > 0 ? "above" : "below";
    reader.notes.push(
      `The source's EIRP is ${Math.abs(excessDb).toFixed(1)} dB ${side} its power, gain and loss; the larger is used.`,
    );
    if (excessDb > 0) return stated;
  }
  if (known) reader.notes.push(`The source has no gain; ${known.gainDbi} dBi is that of ${known.name}.`);
  return { powerDbm: powerDbm + addedDb, gainDbi, lossDb, diameterM: known?.diameterM };
}

/** Fills in `radio`. What bears on no distance can only add a note. */
export function readRadio(radio: Radio, reader: RowReader, context: RadioContext): void {
  const { problems, notes } = reader;
  const output = readOutput(reader, radio.antenna, context);
  const duty = reader.number("duty") ?? 1;
  const frequencyMhz = reader.has("frequency") ? reader.number("frequency") : context.fallbackMhz;
  if (reader.columns.frequency && !reader.has("frequency") && frequencyMhz === undefined) {
    reader.fail("frequency", "frequency is empty; fill it in, or give a frequency for radios that have none");
  }
  // Even a radio that cannot be read tells how near people come to its site.
  radio.accessM = reader.number("access");
  if (problems.length > 0) {
    radio.note = problems.join(" ");
    return;
  }

  if (frequencyMhz !== undefined && frequencyMhz < LOWEST_BARE_MHZ)
    notes.push("The source's frequency is under 100 MHz; check that it is not in GHz.");
  const link = attempt(() => readLink(reader.has("link") ? reader.cell("link") : undefined));
  if (link instanceof InputError) reader.fail("link", link.message, notes);
  radio.state = "read";
  radio.frequencyMhz = frequencyMhz;
  radio.powerDbm = output.powerDbm;
  radio.gainDbi = output.gainDbi;
  radio.lossDb = output.lossDb;
  radio.statedEirpDbm = output.statedEirpDbm;
  radio.duty = duty;
  radio.diameterM = reader.number("diameter", notes) ?? output.diameterM;
  radio.bandwidthMhz = reader.number("bandwidth", notes);
  if (reader.has("link")) radio.link = link instanceof InputError ? "PMP" : link;
  else radio.link = (radio.antenna && context.findAntenna(radio.antenna)?.link) || "PMP";
  radio.note = notes.join(" ");
}
