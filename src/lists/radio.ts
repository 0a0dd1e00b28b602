// A radio, as read from a list.
import type { AntennaShape } from "../engine/physics/antennaShape";
import type { Link } from "../engine/rules/part15";

/** "A", "B"…: which of its row's radios one is. */
export type End = string;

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
