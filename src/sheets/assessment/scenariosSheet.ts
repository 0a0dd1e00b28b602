// The Scenarios sheet: what each case changes, what it comes to, and how the list was read.
import { counted } from "../../lists/findings";
import type { Outcome } from "../../assessment/outcome";
import { compare } from "../../assessment/summary";
import { area, cellAddress } from "../address";
import { LOOK } from "../look";
import { DISCLAIMER } from "../report/method";
import type { Formula, Sheet } from "../sheet";
import { CHECK_PASSED, SheetBuilder } from "../sheetBuilder";
import { literal } from "../textFormula";
import { caseId, type CaseReferences, type Model, valuesBanner } from "./model";
import { addCases, columnOf, SCENARIO_WIDTHS_CHARS } from "./scenarioInputs";

const SUMMARY_HEADINGS = [
  "Scenario",
  "Sites exceeding",
  "Newly exceeding",
  "Brought back",
  "Invalid or incomplete",
  "Longest radio distance (m)",
  "Longest site distance (m)",
];

function addSummaryRow(sheet: SheetBuilder, model: Model, outcome: Outcome, caseRow: number, scenario?: number): void {
  const figures = compare(model.assessment.base, outcome);
  const column = (id: string): string => model.sites(caseId(id, scenario));
  const count = (status: string): string => `COUNTIF(${column("status")},"${status}")`;
  const changed = (before: string, after: string): string =>
    `COUNTIFS(${model.sites("status")},"${before}",${column("status")},"${after}")`;
  const formulas: [() => string, number][] = [
    [() => count("Exceeds"), figures.exceeding],
    [() => `${count("Exceeds")}-${changed("Exceeds", "Exceeds")}`, figures.newlyExceeding],
    [() => changed("Exceeds", "OK"), figures.broughtBack],
    [() => `${count("Invalid")}+${count("Incomplete")}`, figures.unassessed],
    [() => `MAX(${model.radios(caseId("separation", scenario))})`, figures.longestRadioM],
    [() => `SQRT(MAX(${column("known")}))`, figures.longestSiteM],
  ];
  const row = sheet.add(
    [{ formula: `${cellAddress(caseRow, 0)}&""`, value: outcome.scenario.name }, ...formulas.map(() => null)],
    LOOK.row,
  );
  // A case that cannot be worked out must not read as "0 sites exceeding".
  const passed = `${cellAddress(caseRow, columnOf("check"))}=${literal(CHECK_PASSED)}`;
  formulas.forEach(([formula, value], index) => {
    sheet.setLater(row, index + 1, (): Formula | number =>
      model.isLive ? { formula: `IF(${passed},${formula()},NA())`, value } : value,
    );
  });
  sheet.style(area(row, 1, 1, 4), { numberFormat: "0", align: "right" });
  sheet.style(area(row, 5, 1, 2), { numberFormat: "0.000", align: "right" });
}

export function scenariosSheet(model: Model, source: string): { sheet: Sheet; cases: CaseReferences } {
  const { assessment, isLive } = model;
  const { radios, siteNames, findings } = assessment.list;
  const sheet = new SheetBuilder(SCENARIO_WIDTHS_CHARS, isLive);
  sheet.title("Scenarios");
  const banner =
    "Live: edit a yellow cell and all sheets follow, with no add-in. An empty cell leaves the baseline as it is.";
  sheet.paragraph(isLive ? banner : valuesBanner(model), { style: LOOK.muted });

  sheet.section("What each one changes");
  const { cases, baselineRow } = addCases(sheet, model);

  sheet.section("What each one comes to");
  sheet.header(SUMMARY_HEADINGS);
  addSummaryRow(sheet, model, assessment.base, baselineRow);
  assessment.scenarios.forEach((outcome, scenario) =>
    addSummaryRow(sheet, model, outcome, baselineRow + scenario + 1, scenario),
  );

  sheet.section("How the list was read");
  sheet.paragraph(
    `Source: ${source}. ${counted(radios.length, "radio")} at ${counted(siteNames.length, "site")}. Later changes to the source do not reach these sheets.`,
  );
  for (const doubt of findings.doubts) sheet.paragraph(`Check: ${doubt}`, { style: { bold: true } });
  for (const assumption of findings.assumptions) sheet.paragraph(assumption);
  sheet.paragraph(
    `Far-field model of FCC OET Bulletin 65. A site's radios are taken as one point with all beams aligned. ${DISCLAIMER}`,
  );
  return { sheet: sheet.build(model.scenariosSheetName, true), cases };
}
