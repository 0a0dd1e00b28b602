// Distances and verdicts under the baseline or one scenario. Typed arrays keep eight scenarios over a long list cheap.
import { valueAt } from "../engine/rules/bands";
import { meanEirpW, separationM } from "../engine/physics/farField";
import { InputError } from "../engine/input/inputError";
import { keepOutM } from "../engine/rules/keepOut";
import { FCC_FLAT_FROM_MHZ, type LimitRule } from "../engine/rules/limits";
import { FCC } from "../engine/rules/standards";
import type { Radio } from "../lists/radio";
import { type Baseline, matchAntenna, ruleUnder, type Scenario } from "./scenario";
import type { SiteList } from "../lists/siteList";

/** Worst first. */
export const STATUSES = ["Exceeds", "Invalid", "Incomplete", "No access distance", "OK", "Skipped"] as const;
export type Status = (typeof STATUSES)[number];

export interface Outcome {
  scenario: Scenario;
  /** By radio. NaN where the radio is not assessed. */
  separationsM: Float64Array;
  /** By site: the sum of the squared separations that are known. */
  knownM2: Float64Array;
  /** By site: how many radios should have a separation and do not. */
  missing: Uint32Array;
  statuses: Status[];
}

export const NO_CHANGE: Scenario = { name: "Baseline" };

/** Undefined outside the standard's range. Only the FCC limits can do without a frequency. */
export function limitForWm2(rule: LimitRule | undefined, { frequencyMhz }: Radio): number | undefined {
  if (!rule || (frequencyMhz === undefined && rule.standard !== FCC)) return undefined;
  return valueAt(rule.table, frequencyMhz ?? FCC_FLAT_FROM_MHZ);
}

/** The mean EIRP of a radio that was read. */
export function radioEirpW(radio: Radio, change: Scenario = NO_CHANGE): number {
  const { powerDb = 0, gainDb = 0, lossDb = 0 } = change;
  const duty = change.duty ?? radio.duty ?? 1;
  if (radio.statedEirpDbm !== undefined) return meanEirpW(radio.statedEirpDbm + powerDb, gainDb, duty, lossDb);
  // A cable cannot amplify.
  const totalLossDb = Math.max(0, (radio.lossDb ?? 0) + lossDb);
  return meanEirpW((radio.powerDbm ?? NaN) + powerDb, (radio.gainDbi ?? NaN) + gainDb, duty, totalLossDb);
}

function siteStatus(knownM2: number, missing: number, accessM: number): Status {
  if (knownM2 === 0) return missing > 0 ? "Invalid" : "Skipped";
  // Radios that are missing could only make it worse, so a site that already exceeds says so.
  if (accessM < keepOutM(Math.sqrt(knownM2))) return "Exceeds";
  if (missing > 0) return "Incomplete";
  return accessM === Infinity ? "No access distance" : "OK";
}

export function outcomeOf(
  list: SiteList,
  accessM: Float64Array,
  baseline: Baseline,
  typed: Scenario = NO_CHANGE,
): Outcome {
  const { radios, siteNames } = list;
  const scenario = matchAntenna(typed, list);
  const rule = ruleUnder(baseline, scenario);
  if (rule.standard !== FCC && radios.some((radio) => radio.state === "read" && radio.frequencyMhz === undefined)) {
    throw new InputError(
      `${rule.standard.name} needs a frequency; choose its column, or give a frequency for radios that have none`,
    );
  }
  const antennaKey = scenario.antenna?.toLowerCase();
  const separationsM = new Float64Array(radios.length).fill(NaN);
  const knownM2 = new Float64Array(siteNames.length);
  const missing = new Uint32Array(siteNames.length);

  radios.forEach((radio, index) => {
    if (radio.state === "skipped") return;
    const { siteIndex } = radio;
    const isChanged = antennaKey === undefined || radio.antenna.toLowerCase() === antennaKey;
    const change = isChanged ? scenario : NO_CHANGE;
    const limitWm2 = radio.state === "read" ? limitForWm2(isChanged ? rule : baseline.rule, radio) : undefined;
    if (limitWm2 === undefined) {
      missing[siteIndex] = (missing[siteIndex] ?? 0) + 1;
      return;
    }
    const distanceM = separationM(radioEirpW(radio, change), limitWm2, change.reflection ?? baseline.reflection);
    separationsM[index] = distanceM;
    knownM2[siteIndex] = (knownM2[siteIndex] ?? 0) + distanceM * distanceM;
  });

  const statuses = siteNames.map((_, site) =>
    siteStatus(knownM2[site] ?? 0, missing[site] ?? 0, accessM[site] ?? Infinity),
  );
  return { scenario, separationsM, knownM2, missing, statuses };
}
