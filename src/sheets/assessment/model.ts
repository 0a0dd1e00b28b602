// What the sheets of an assessment know of each other.
import type { Assessment } from "../../assessment/assessment";
import type { Formula } from "../sheet";
import type { At, Ranges } from "./table";

/** Addresses of one scenario's cells, or of the baseline's. */
export interface CaseCells {
  name: Formula<string>;
  antenna: string;
  powerDb: string;
  gainDb: string;
  lossDb: string;
  duty: string;
  /** The reflection that applies, and the key of the limits that do; the key is "" while the case's check fails. */
  reflection: string;
  key: string;
}

export interface CaseReferences {
  baseline: CaseCells & { occupationalKey: string; range: string };
  scenarios: CaseCells[];
  /** Counts the radios that are no longer in the rows where they were written. */
  movedRadios: string;
}

/** Formulas are made only when rows are asked for, by which time every sheet has its columns. */
export interface Model {
  assessment: Assessment;
  isLive: boolean;
  scenariosSheetName: string;
  cases: () => CaseReferences;
  radios: Ranges;
  sites: Ranges;
  limits: Ranges;
}

/** Marks a radio that should have a distance and has none, for its site to count. */
export const MISSING = "missing";

/** Ids of the columns that each case has. The baseline's are the plain ones. */
export function caseId(id: string, scenario?: number): string {
  return scenario === undefined ? id : `${id} ${scenario}`;
}

/** The formula, or "" while the row's radio or site has no separation. */
export function ifAssessed(at: At, formula: string): string {
  return `IF(ISNUMBER(${at("separation")}),${formula},"")`;
}

export function scenarioCells(model: Model, scenario: number): CaseCells {
  return model.cases().scenarios[scenario] as CaseCells;
}

export function valuesBanner({ assessment: { baseline } }: Model): string {
  return (
    `Values only: nothing here follows an edit, so run the assessment again after a change. ` +
    `${baseline.rule.standard.name} ${baseline.rule.tier} limit, reflection ${baseline.reflection}.`
  );
}
