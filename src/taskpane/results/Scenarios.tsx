import type { JSX } from "preact";
import { STANDARD_NAMES } from "../../engine/rules/limits";
import { counted } from "../../lists/findings";
import { MOST_SCENARIOS, type ScenarioField, type ScenarioText } from "../../assessment/scenario";
import type { Comparison } from "../../assessment/summary";
import { type Choices, SelectField, TextField } from "../components/Fields";
import { REFLECTION_CHOICES, TIER_CHOICES } from "../components/LimitFields";
import { asSentence, metres } from "../format";
import type { ScenarioResult } from "./scenarioResults";

interface Props {
  results: readonly ScenarioResult[];
  antennaTypes: readonly string[];
  onChange: (scenarios: ScenarioText[]) => void;
}

const UNCHANGED = ["", "Unchanged"] as const;
const MOST_LISTED_TYPES = 200;

function Effect({ comparison }: { comparison: Comparison }): JSX.Element {
  const { exceeding, newlyExceeding, broughtBack, unassessed, longestSiteM } = comparison;
  return (
    <>
      <span class={`chip ${newlyExceeding > 0 ? "red" : "grey"}`}>{counted(newlyExceeding, "site")} pushed over</span>{" "}
      <span class={`chip ${broughtBack > 0 ? "green" : "grey"}`}>
        {broughtBack.toLocaleString("en-US")} brought back
      </span>
      <small class="hint">
        {exceeding.toLocaleString("en-US")} exceeding in all
        {unassessed > 0 && `, ${unassessed.toLocaleString("en-US")} invalid or incomplete`}. Longest site distance{" "}
        {metres(longestSiteM)}.
      </small>
    </>
  );
}

function ScenarioCard({
  result,
  antennaTypes,
  onChange,
}: {
  result: ScenarioResult;
  antennaTypes: readonly string[];
  onChange: (typed?: ScenarioText) => void;
}): JSX.Element {
  const { typed, problems, comparison } = result;
  const name = typed.name?.trim() || "Unnamed scenario";
  const bound = (field: ScenarioField): { value: string; problem?: string; onChange: (value: string) => void } => ({
    value: typed[field] ?? "",
    problem: problems[field],
    onChange: (value) => onChange({ ...typed, [field]: value }),
  });
  const select = (field: ScenarioField, label: string, choices: Choices): JSX.Element => (
    <SelectField label={label} span={4} choices={[UNCHANGED, ...choices]} {...bound(field)} />
  );
  return (
    <div class="card" role="group" aria-label={name}>
      <div class="fields">
        <TextField label="Name" {...bound("name")} />
        {antennaTypes.length > MOST_LISTED_TYPES ? (
          <TextField label="Applies to" placeholder="All radios" {...bound("antenna")} />
        ) : (
          <SelectField label="Applies to" choices={[["", "All radios"], ...antennaTypes]} {...bound("antenna")} />
        )}
        <TextField label="Power ±dB" span={3} {...bound("power")} />
        <TextField label="Gain ±dB" span={3} {...bound("gain")} />
        <TextField label="Loss ±dB" span={3} {...bound("loss")} />
        <TextField label="New duty" span={3} {...bound("duty")} />
        {select("standard", "Standard", STANDARD_NAMES)}
        {select("tier", "Tier", TIER_CHOICES)}
        {select("reflection", "Reflection", REFLECTION_CHOICES)}
      </div>
      <div class="effect" role="status">
        {comparison && <Effect comparison={comparison} />}
        {problems.whole && <p class="problem">{asSentence(problems.whole)}</p>}
      </div>
      <button class="link" aria-label={`Remove ${name}`} onClick={() => onChange(undefined)}>
        Remove
      </button>
    </div>
  );
}

export function Scenarios({ results, antennaTypes, onChange }: Props): JSX.Element {
  const all = results.map(({ typed }) => typed);
  const add = (): void => {
    let count = all.length + 1;
    while (all.some(({ name }) => name === `Scenario ${count}`)) count++;
    onChange([...all, { name: `Scenario ${count}` }]);
    requestAnimationFrame(() => {
      const card = document.querySelector("#scenarios .card:last-child");
      // Its effect is at its foot, which the action bar would cover.
      card?.scrollIntoView({ block: "center" });
      card?.querySelector("input")?.select();
    });
  };
  return (
    <section>
      <h2>Scenarios</h2>
      <div id="scenarios">
        {results.map((result, index) => (
          <ScenarioCard
            result={result}
            antennaTypes={antennaTypes}
            onChange={(typed) => onChange(all.flatMap((each, position) => (position === index ? (typed ?? []) : each)))}
          />
        ))}
      </div>
      <button disabled={all.length >= MOST_SCENARIOS} onClick={add}>
        Add a scenario
      </button>
      <p class="hint">See what more power, a bigger dish or another regulator would do. Up to {MOST_SCENARIOS}.</p>
    </section>
  );
}
