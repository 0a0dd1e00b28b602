// The rows of the Scenarios sheet that define the baseline and each scenario.
import { findRule, LIMIT_RULES, STANDARD_NAMES } from "../../engine/rules/limits";
import { DUTY } from "../../engine/input/quantities";
import { TIERS } from "../../engine/rules/standards";

import { NO_CHANGE, ruleUnder, type Scenario, SCENARIO_KEYS } from "../../assessment/scenario";
import { area, cellAddress, fixedAddress, onSheet } from "../address";
import {
  checkFormula,
  choiceRule,
  firstOf,
  isUnusable,
  mustBe,
  numberRule,
  orDefault,
  SHEET_REFLECTION,
} from "../formulas";
import { LOOK } from "../look";
import type { Formula } from "../sheet";
import { CHECK_PASSED, type PendingCell, type SheetBuilder } from "../sheetBuilder";
import { literal } from "../textFormula";
import { ruleKey } from "./limitsSheet";
import type { CaseCells, CaseReferences, Model } from "./model";

const HEADINGS = {
  name: "Scenario",
  antenna: "Antenna type (empty for all)",
  powerDb: "Power change (dB)",
  gainDb: "Gain change (dB)",
  lossDb: "Loss change (dB)",
  duty: "Duty",
  standard: "Standard",
  tier: "Tier",
  reflection: "Reflection",
  check: "Check",
} as const;

type Field = keyof typeof HEADINGS;

const CHANGES = {
  powerDb: SCENARIO_KEYS.power.quantity ?? DUTY,
  gainDb: SCENARIO_KEYS.gain.quantity ?? DUTY,
  lossDb: SCENARIO_KEYS.loss.quantity ?? DUTY,
};
const NUMBERS = { ...CHANGES, duty: DUTY, reflection: SHEET_REFLECTION };

export const SCENARIO_WIDTHS_CHARS = [30, 17, 12, 12, 12, 14, 14, 13, 11, 36];

export function columnOf(field: Field): number {
  return Object.keys(HEADINGS).indexOf(field);
}

/** The key of a standard and tier on the Limits sheet, or "" if there is no such pair. */
function keyFormula(standard: string, tier: string): string {
  return firstOf(
    LIMIT_RULES.map((rule) => [
      `AND(${standard}=${literal(rule.standard.name)},${tier}=${literal(rule.tier)})`,
      String(ruleKey(rule)),
    ]),
    '""',
  );
}

export function addCases(sheet: SheetBuilder, model: Model): { cases: CaseReferences; baselineRow: number } {
  const { baseline, scenarios } = model.assessment;
  sheet.style(area(sheet.header(Object.values(HEADINGS)), columnOf("check")), { align: "center" });
  const baselineRow = sheet.nextRow;
  const external = (row: number, column: number): string =>
    onSheet(model.scenariosSheetName, fixedAddress(row, column));
  const working = (cell: PendingCell): { local: string; external: string } => {
    const { row, column } = sheet.working(cell);
    return { local: fixedAddress(row, column), external: external(row, column) };
  };
  const ofBaseline = (field: Field): string => fixedAddress(baselineRow, columnOf(field));

  const addCase = (scenario: Scenario): CaseCells & { localKey: string } => {
    const row = sheet.nextRow;
    const isBaseline = row === baselineRow;
    const at = (field: Field): string => cellAddress(row, columnOf(field));
    const inherited = (field: Field): string => (isBaseline ? at(field) : orDefault(at(field), ofBaseline(field)));
    const key = ruleKey(ruleUnder(baseline, scenario));
    const uncheckedKey = working({ formula: keyFormula(inherited("standard"), inherited("tier")), value: key }).local;
    const fields = isBaseline ? (["reflection"] as const) : (Object.keys(NUMBERS) as (keyof typeof NUMBERS)[]);
    const check = (): Formula => {
      const antenna = `LOWER(TRIM(${at("antenna")}))`;
      const ofScenario: [string, string][] = [
        [`${ofBaseline("check")}<>${literal(CHECK_PASSED)}`, "See the baseline's check."],
        [
          `AND(${antenna}<>"",SUMPRODUCT(--(LOWER(${model.radios("antenna")})=${antenna}))=0)`,
          "No radio has this antenna type.",
        ],
      ];
      return checkFormula([
        ...(isBaseline ? [] : ofScenario),
        ...fields.map((field): [string, string] => [
          isUnusable(at(field), NUMBERS[field], true),
          mustBe(NUMBERS[field]),
        ]),
        [`${uncheckedKey}=""`, "There is no such standard and tier."],
      ]);
    };
    const shown = isBaseline
      ? { ...scenario, ...baseline.rule, name: scenario.name, reflection: baseline.reflection }
      : scenario;
    sheet.add(
      [
        shown.name,
        shown.antenna,
        shown.powerDb,
        shown.gainDb,
        shown.lossDb,
        shown.duty,
        shown.standard?.name,
        shown.tier,
        shown.reflection,
      ].map((value) => value ?? null),
      LOOK.row,
    );
    sheet.setLater(row, columnOf("check"), model.isLive ? check : () => CHECK_PASSED);
    sheet.style(area(row, 1, 1, columnOf("check")), LOOK.row, { align: "right" });
    sheet.style(area(row, columnOf("check")), { align: "center" });
    sheet.check(area(row, columnOf("check")));
    if (!isBaseline) sheet.input(area(row, 0, 1, 2));
    for (const field of fields) sheet.input(area(row, columnOf(field)), numberRule(NUMBERS[field]));
    sheet.input(area(row, columnOf("standard")), choiceRule(STANDARD_NAMES));
    sheet.input(area(row, columnOf("tier")), choiceRule(TIERS));

    const checkedKey = working({
      formula: `IF(${at("check")}=${literal(CHECK_PASSED)},${uncheckedKey},"")`,
      value: key,
    });
    const reflection = orDefault(at("reflection"), isBaseline ? 1 : orDefault(ofBaseline("reflection"), 1));
    const field = (name: Field): string => external(row, columnOf(name));
    return {
      name: { formula: field("name"), value: scenario.name },
      antenna: field("antenna"),
      powerDb: field("powerDb"),
      gainDb: field("gainDb"),
      lossDb: field("lossDb"),
      duty: field("duty"),
      reflection: working({ formula: reflection, value: scenario.reflection ?? baseline.reflection }).external,
      key: checkedKey.external,
      localKey: checkedKey.local,
    };
  };

  const base = addCase(NO_CHANGE);
  const occupational = findRule(baseline.rule.standard, "occupational");
  const occupationalKey = working({
    formula: keyFormula(ofBaseline("standard"), '"occupational"'),
    value: occupational ? ruleKey(occupational) : "",
  }).external;
  const range = working({
    formula: `IF(${base.localKey}="","",LOOKUP(${base.localKey},${model.limits("key")},${model.limits("range")}))`,
    value: baseline.rule.frequency.allowed,
  }).external;
  const cases = {
    baseline: { ...base, occupationalKey, range },
    scenarios: scenarios.map(({ scenario }) => addCase(scenario)),
    movedRadios: working(() => {
      const writtenRows = model.radios("writtenRow");
      return { formula: `SUMPRODUCT(--(${writtenRows}<>ROW(${writtenRows})))`, value: 0 };
    }).external,
  };
  return { cases, baselineRow };
}
