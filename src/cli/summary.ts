import type { Assessment } from "../assessment/assessment";
import { compare, countsInWords, radioCounts, siteCounts } from "../assessment/summary";
import { counted } from "../lists/findings";
import { tell } from "./output";

export function failsStrict(assessment: Assessment): boolean {
  const counts = radioCounts(assessment);
  return counts.Exceeds + counts.Invalid > 0;
}

export function tellSummary(assessment: Assessment): void {
  const { list, baseline, base } = assessment;
  tell(`Limit: ${baseline.rule.standard.name} ${baseline.rule.tier}, reflection ${baseline.reflection}`);
  tell(`${counted(list.radios.length, "radio")}: ${countsInWords(radioCounts(assessment))}`);
  tell(`${counted(list.siteNames.length, "site")}: ${countsInWords(siteCounts(base))}`);
  for (const outcome of assessment.scenarios) {
    const { exceeding, newlyExceeding, broughtBack, unassessed, longestSiteM } = compare(base, outcome);
    tell(
      `Scenario ${outcome.scenario.name}: ${exceeding} exceeding, ${newlyExceeding} newly, ${broughtBack} brought back, ` +
        `${unassessed} invalid or incomplete; longest site distance ${longestSiteM.toFixed(3)} m`,
    );
  }
}
