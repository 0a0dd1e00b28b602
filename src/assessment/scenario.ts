import { findPreset } from "../engine/physics/antennas";
import { InputError, isEmpty, quote } from "../engine/input/inputError";
import { type LimitRule, readRule, readTier, ruleFor } from "../engine/rules/limits";
import { type Quantity, readQuantity, REFLECTION } from "../engine/input/quantities";
import { FCC, type Standard, type Tier } from "../engine/rules/standards";
import { UNITS } from "../engine/input/units";
import { tidyText } from "../lists/grid";
import { LIST_DUTY } from "../lists/roles";
import type { SiteList } from "../lists/siteList";

export interface Baseline {
  rule: LimitRule;
  reflection: number;
}

/** A change to the baseline. What it leaves out stays as it is. */
export interface Scenario {
  name: string;
  /** Only radios of this antenna type change. */
  antenna?: string;
  powerDb?: number;
  gainDb?: number;
  lossDb?: number;
  duty?: number;
  standard?: Standard;
  tier?: Tier;
  reflection?: number;
}

export const SCENARIO_FIELDS = [
  "name",
  "antenna",
  "power",
  "gain",
  "loss",
  "duty",
  "standard",
  "tier",
  "reflection",
] as const;
export type ScenarioField = (typeof SCENARIO_FIELDS)[number];
/** A scenario as it is typed. */
export type ScenarioText = Partial<Record<ScenarioField, string>>;

export const MOST_SCENARIOS = 8;
export const LONGEST_SCENARIO_NAME = 40;
export const DEFAULT_BASELINE: Baseline = { rule: ruleFor(FCC, "public"), reflection: 1 };

export function changeIn(name: string): Quantity {
  return { name: `${name} change`, unit: UNITS.dB, units: [UNITS.dB], min: -60, max: 60, allowed: "-60 to 60 dB" };
}

function readName(text: string): string {
  const name = tidyText(text);
  if (name === "" || name.length > LONGEST_SCENARIO_NAME) {
    throw new InputError(`name is ${quote(text)}; it must have 1 to ${LONGEST_SCENARIO_NAME} characters`);
  }
  return name;
}

function readStandard(text: string): Partial<Scenario> {
  const { standard, tier } = readRule(text);
  return tier === "public" ? { standard } : { standard, tier };
}

export const SCENARIO_READERS: Readonly<Record<ScenarioField, (text: string) => Partial<Scenario>>> = {
  name: (text) => ({ name: readName(text) }),
  antenna: (text) => ({ antenna: tidyText(text) }),
  power: (text) => ({ powerDb: readQuantity(changeIn("power"), text) }),
  gain: (text) => ({ gainDb: readQuantity(changeIn("gain"), text) }),
  loss: (text) => ({ lossDb: readQuantity(changeIn("loss"), text) }),
  duty: (text) => ({ duty: readQuantity(LIST_DUTY, text) }),
  standard: readStandard,
  tier: (text) => ({ tier: readTier(text) }),
  reflection: (text) => ({ reflection: readQuantity(REFLECTION, text) }),
};

export function readScenario(typed: ScenarioText): Scenario {
  return SCENARIO_FIELDS.reduce<Scenario>(
    (scenario, field) =>
      isEmpty(typed[field]) ? scenario : { ...scenario, ...SCENARIO_READERS[field](typed[field] ?? "") },
    { name: readName(typed.name ?? "") },
  );
}

export function ruleUnder(baseline: Baseline, scenario: Scenario): LimitRule {
  return ruleFor(scenario.standard ?? baseline.rule.standard, scenario.tier ?? baseline.rule.tier);
}

export function antennaTypes({ radios }: SiteList): string[] {
  const byKey = new Map<string, string>();
  for (const { antenna, state } of radios) {
    if (state === "read" && antenna !== "" && !byKey.has(antenna.toLowerCase()))
      byKey.set(antenna.toLowerCase(), antenna);
  }
  return [...byKey.values()];
}

/** Spells the scenario's antenna type as the list does. One that no radio has would pass for a change with no effect. */
export function matchAntenna(scenario: Scenario, list: SiteList): Scenario {
  const wanted = scenario.antenna;
  if (wanted === undefined) return scenario;
  const types = antennaTypes(list);
  const preset = findPreset(wanted);
  const byPreset = types.filter((type) => preset && findPreset(type) === preset);
  const antenna =
    types.find((type) => type.toLowerCase() === wanted.toLowerCase()) ??
    (byPreset.length === 1 ? byPreset[0] : undefined);
  if (antenna === undefined) throw new InputError(`no radio has the antenna type ${quote(wanted)}`);
  return { ...scenario, antenna };
}
