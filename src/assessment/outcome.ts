// Distances and verdicts under the baseline or one scenario. Typed arrays keep eight scenarios over a long list cheap.
import { InputError } from "../engine/input/inputError";
import { separationM } from "../engine/physics/farField";
import type { Drive } from "../engine/physics/zone";
import { keepOutM } from "../engine/rules/keepOut";
import { FCC } from "../engine/rules/standards";
import type { Radio } from "../lists/radio";
import type { SiteList } from "../lists/siteList";
import { limitForWm2, radioEirpW } from "./emission";
import { type Aims, groundOutcome, type GroundOutcome, groundReflection } from "./ground";
import { type Baseline, fitToList, NO_CHANGE, ruleUnder, type Scenario } from "./scenario";
import type { Status } from "./status";

/** What the baseline and all scenarios start from. */
export interface Basis {
  list: SiteList;
  baseline: Baseline;
  /** By site. Infinity where no access distance is known. */
  accessM: Float64Array;
  /** Only for a list with heights. */
  aims: Aims | undefined;
}

export interface Outcome {
  scenario: Scenario;
  /** By radio. NaN where the radio is not assessed. */
  separationsM: Float64Array;
  /** By site: the sum of the squared separations that are known. */
  knownM2: Float64Array;
  /** By site: how many radios should have a separation and do not. */
  missing: Uint32Array;
  statuses: Status[];
  ground: GroundOutcome | undefined;
  /** By site: the verdict that leads. */
  leading: Status[];
}

/** Where a site has no nearest access, its ground verdict leads. */
export function isLedByGround({ aims, accessM }: Basis, site: number): boolean {
  return aims !== undefined && accessM[site] === Infinity;
}

function siteStatus(knownM2: number, missing: number, accessM: number): Status {
  if (knownM2 === 0) return missing > 0 ? "Invalid" : "Skipped";
  // Radios that are missing could only make it worse, so a site that already exceeds says so.
  if (accessM < keepOutM(Math.sqrt(knownM2))) return "Exceeds";
  if (missing > 0) return "Incomplete";
  return accessM === Infinity ? "No access distance" : "OK";
}

export function outcomeOf(basis: Basis, typed: Scenario = NO_CHANGE): Outcome {
  const { list, baseline, accessM, aims } = basis;
  const { radios, siteNames } = list;
  const scenario = fitToList(typed, list);
  const rule = ruleUnder(baseline, scenario);
  if (rule.standard !== FCC && radios.some((radio) => radio.state === "read" && radio.frequencyMhz === undefined)) {
    throw new InputError(
      `${rule.standard.name} needs a frequency; choose its column, or give a frequency for radios that have none`,
    );
  }
  const antennaKey = scenario.antenna?.toLowerCase();
  const changeOf = ({ antenna }: Radio): Scenario =>
    antennaKey === undefined || antenna.toLowerCase() === antennaKey ? scenario : NO_CHANGE;
  const limitOf = (radio: Radio, change: Scenario): number | undefined =>
    radio.state === "read" ? limitForWm2(change === scenario ? rule : baseline.rule, radio) : undefined;
  const separationsM = new Float64Array(radios.length).fill(NaN);
  const knownM2 = new Float64Array(siteNames.length);
  const missing = new Uint32Array(siteNames.length);

  radios.forEach((radio, index) => {
    if (radio.state === "skipped") return;
    const { siteIndex } = radio;
    const change = changeOf(radio);
    const limitWm2 = limitOf(radio, change);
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

  const driveOf = (radio: Radio, change: Scenario): Drive | undefined => {
    const limitWm2 = limitOf(radio, change);
    const reflection = groundReflection(change.reflection ?? baseline.reflection);
    return limitWm2 === undefined ? undefined : { feedW: radioEirpW(radio, change), limitWm2, reflection };
  };
  const ground = aims && groundOutcome(list, aims, changeOf, driveOf);
  const leading = ground
    ? ground.statuses.map((status, site) => (isLedByGround(basis, site) ? status : (statuses[site] as Status)))
    : statuses;
  return { scenario, separationsM, knownM2, missing, statuses, ground, leading };
}
