import { InputError } from "../../engine/input/inputError";
import { explain } from "../excel/failures";
import { readSetting, writeSetting } from "../excel/settings";
import {
  type AntennaDraft,
  ANTENNAS_FORMAT,
  type Format,
  parseStored,
  REPORT_FORMAT,
  type ReportSettings,
  serialise,
  SITES_FORMAT,
  type SitesSettings,
} from "./formats";
import { mergeAntennas } from "./mergeAntennas";

export interface Store<T> {
  initial: T;
  /** Why the stored settings were not loaded. They are then never written over. */
  problem?: string;
  save: (data: T) => Promise<void>;
}

export interface Stores {
  antennas: Store<AntennaDraft[]>;
  report: Store<ReportSettings>;
  sites: Store<SitesSettings>;
}

const REFUSALS = {
  newer: "This workbook's settings come from a newer PTP Exposure. Restart Excel to update.",
  damaged: "Some of this workbook's PTP Exposure settings cannot be read.",
};

async function read<T>(format: Format<T>): Promise<T> {
  const parsed = parseStored(format, await readSetting(format.key));
  if ("refusal" in parsed) throw new InputError(REFUSALS[parsed.refusal]);
  return parsed.data;
}

async function load<T>(format: Format<T>, merge?: (before: T, mine: T, stored: T) => T): Promise<Store<T>> {
  try {
    let saved: T = await read(format);
    const save = async (data: T): Promise<void> => {
      const stored = await read(format);
      await writeSetting(format.key, serialise(merge ? merge(saved, data, stored) : data, format.version));
      saved = data;
    };
    return { initial: saved, save };
  } catch (error) {
    const problem = `${explain(error)} They are left as they are, and changes to them here will not be saved.`;
    return { initial: format.empty, problem, save: () => Promise.resolve() };
  }
}

export async function loadStores(): Promise<Stores> {
  return {
    antennas: await load(ANTENNAS_FORMAT, mergeAntennas),
    report: await load(REPORT_FORMAT),
    sites: await load(SITES_FORMAT),
  };
}
