import { InputError, quote } from "../engine/input/inputError";
import { checkQuantity, REFLECTION } from "../engine/input/quantities";
import { NO_CHANGE, type Outcome, outcomeOf, STATUSES } from "./outcome";
import { type Baseline, DEFAULT_BASELINE, MOST_SCENARIOS, type Scenario } from "./scenario";
import type { SiteList } from "../lists/siteList";

export interface Assessment {
  list: SiteList;
  baseline: Baseline;
  base: Outcome;
  scenarios: Outcome[];
  /** By site. Infinity where no access distance is known. */
  accessM: Float64Array;
  /** By site: how many radios it has that are not skipped. */
  radioCounts: Uint32Array;
  /** By site: the index of the radio with the longest separation, or else of its first row. */
  largestRadios: Int32Array;
  /** Site indexes. */
  worstFirst: Uint32Array;
}

/** By site: the nearest that anyone comes to any of its radios. Infinity where that is not known. */
function nearestAccessM({ radios, siteNames }: SiteList): Float64Array {
  const accessM = new Float64Array(siteNames.length).fill(Infinity);
  for (const radio of radios) {
    if (radio.accessM !== undefined)
      accessM[radio.siteIndex] = Math.min(accessM[radio.siteIndex] ?? Infinity, radio.accessM);
  }
  return accessM;
}

function rankSites({ statuses, knownM2 }: Outcome, accessM: Float64Array): Uint32Array {
  const rank = Uint8Array.from(statuses, (status) => STATUSES.indexOf(status));
  // Exposure where access is known, else distance.
  const severity = knownM2.map((sumM2, site) =>
    accessM[site] === Infinity ? sumM2 : sumM2 / (accessM[site] ?? 1) ** 2,
  );
  return Uint32Array.from(statuses.keys()).sort(
    (a, b) => (rank[a] ?? 0) - (rank[b] ?? 0) || (severity[b] ?? 0) - (severity[a] ?? 0) || a - b,
  );
}

export function checkScenarios(scenarios: readonly Scenario[]): void {
  if (scenarios.length > MOST_SCENARIOS)
    throw new InputError(`there are ${scenarios.length} scenarios; the most is ${MOST_SCENARIOS}`);
  const names = [NO_CHANGE, ...scenarios].map(({ name }) => name.toLowerCase());
  const repeated = scenarios.find(({ name }, index) => names.indexOf(name.toLowerCase()) <= index);
  if (repeated) throw new InputError(`the scenario name ${quote(repeated.name)} is taken; give each its own`);
}

export function assess(
  list: SiteList,
  baseline: Baseline = DEFAULT_BASELINE,
  scenarios: readonly Scenario[] = [],
): Assessment {
  const [question] = list.findings.questions;
  if (question) throw new InputError(question);
  checkQuantity(REFLECTION, baseline.reflection);
  checkScenarios(scenarios);
  const accessM = nearestAccessM(list);
  const base = outcomeOf(list, accessM, baseline);
  const radioCounts = new Uint32Array(list.siteNames.length);
  const largestRadios = new Int32Array(list.siteNames.length).fill(-1);
  list.radios.forEach(({ siteIndex, state }, index) => {
    if (state !== "skipped") radioCounts[siteIndex] = (radioCounts[siteIndex] ?? 0) + 1;
    const largest = largestRadios[siteIndex] ?? -1;
    if (largest < 0 || (base.separationsM[index] ?? 0) > (base.separationsM[largest] || 0))
      largestRadios[siteIndex] = index;
  });
  return {
    list,
    baseline,
    base,
    scenarios: scenarios.map((scenario) => outcomeOf(list, accessM, baseline, scenario)),
    accessM,
    radioCounts,
    largestRadios,
    worstFirst: rankSites(base, accessM),
  };
}
