import { isEmpty } from "../../engine/input/inputError";
import { type Assessment, checkScenarios } from "../../assessment/assessment";
import { type Outcome, outcomeOf } from "../../assessment/outcome";
import {
  readScenario,
  type Scenario,
  SCENARIO_FIELDS,
  SCENARIO_KEYS,
  type ScenarioField,
  type ScenarioText,
} from "../../assessment/scenario";
import { compare, type Comparison } from "../../assessment/summary";
import { Form, type Problems } from "../form";

export interface ScenarioResult {
  typed: ScenarioText;
  /** "whole" is a problem of no one field. */
  problems: Problems<ScenarioField | "whole">;
  outcome?: Outcome;
  comparison?: Comparison;
}

/** So that typing in one scenario does not work out the other seven again. */
const worked = new WeakMap<ScenarioText, { assessment: Assessment; outcome: Outcome; comparison: Comparison }>();

function workOut(
  typed: ScenarioText,
  scenario: Scenario,
  assessment: Assessment,
): { outcome: Outcome; comparison: Comparison } {
  let known = worked.get(typed);
  if (known?.assessment !== assessment) {
    const outcome = outcomeOf(assessment, scenario);
    worked.set(typed, (known = { assessment, outcome, comparison: compare(assessment.base, outcome) }));
  }
  return { outcome: known.outcome, comparison: known.comparison };
}

export function scenarioResults(all: readonly ScenarioText[], assessment: Assessment | undefined): ScenarioResult[] {
  const earlier: Scenario[] = [];
  return all.map((typed) => {
    const form = new Form<ScenarioField | "whole">();
    for (const field of SCENARIO_FIELDS) {
      if (field === "name" || !isEmpty(typed[field]))
        form.read(field, () => SCENARIO_KEYS[field].read(typed[field] ?? ""));
    }
    const scenario = form.isSound ? readScenario(typed) : undefined;
    if (scenario) form.read("name", () => checkScenarios([...earlier, scenario]));
    if (!scenario || !form.isSound) return { typed, problems: form.problems };
    earlier.push(scenario);
    return {
      typed,
      problems: form.problems,
      ...(assessment && form.read("whole", () => workOut(typed, scenario, assessment))),
    };
  });
}
