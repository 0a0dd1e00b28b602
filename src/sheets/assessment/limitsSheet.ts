// Every standard's bands in one sorted table, so that a radio's limit is two lookups and not a page of IFs.
import { valueAt } from "../../engine/rules/bands";
import { FCC_FLAT_FROM_MHZ, LIMIT_RULES, type LimitRule } from "../../engine/rules/limits";
import { FCC } from "../../engine/rules/standards";
import { keepsItsEdge, NOT_APPLICABLE } from "../formulas";
import type { Value } from "../sheet";
import type { At, Table } from "./table";

export interface LimitRow {
  rule: LimitRule;
  fromMhz: number;
  factor: Value;
  exponent: Value;
  remark: string;
}

const KEY_STEP = 1e6;
/** A lookup starts a band at its first value, so a band that must not have its edge starts 1 Hz later. */
const ONE_HZ_IN_MHZ = 1e-6;
/** Stands in for an empty frequency. It lies below every standard's range. */
export const NO_FREQUENCY_MHZ = 0.01;

export function ruleKey(rule: LimitRule): number {
  return (LIMIT_RULES.indexOf(rule) + 1) * KEY_STEP;
}

function rowsOf(rule: LimitRule): LimitRow[] {
  const { fromMhz, bands } = rule.table;
  const outside = { rule, factor: NOT_APPLICABLE, exponent: NOT_APPLICABLE, remark: "Outside the standard's range" };
  const startAfter = (index: number): number => {
    const below = bands[index];
    return below ? below.toMhz + (keepsItsEdge(below, bands[index + 1]) ? ONE_HZ_IN_MHZ : 0) : fromMhz;
  };
  const flatWm2 = rule.standard === FCC ? valueAt(rule.table, FCC_FLAT_FROM_MHZ) : undefined;
  return [
    flatWm2
      ? { rule, fromMhz: 0, factor: flatWm2, exponent: 0, remark: "For a radio with no frequency" }
      : { ...outside, fromMhz: 0 },
    ...bands.map(({ factor, divisor, exponent }, index) => ({
      rule,
      fromMhz: startAfter(index - 1),
      factor: factor / divisor,
      exponent,
      remark: rule.standard.clause,
    })),
    { ...outside, fromMhz: startAfter(bands.length - 1) },
  ];
}

export function limitsTable(name: string): Table<LimitRow> {
  const rows = LIMIT_RULES.flatMap(rowsOf);
  return {
    name,
    banner:
      "Limit in W/m² = factor × (frequency in MHz) ^ exponent. The other sheets look limits up here: do not sort or edit it.",
    columns: [
      {
        id: "rule",
        heading: "Standard and tier",
        widthChars: 26,
        value: ({ rule }) => `${rule.standard.name} ${rule.tier}`,
      },
      { id: "from", heading: "From (MHz)", widthChars: 16, numberFormat: "0.0#####", value: (row) => row.fromMhz },
      { id: "factor", heading: "Factor", widthChars: 14, numberFormat: "General", value: (row) => row.factor },
      { id: "exponent", heading: "Exponent", widthChars: 12, numberFormat: "General", value: (row) => row.exponent },
      {
        id: "key",
        heading: "Lookup key",
        widthChars: 18,
        kind: "working",
        value: (row) => ruleKey(row.rule) + row.fromMhz,
      },
      { id: "range", heading: "Range", widthChars: 18, kind: "working", value: ({ rule }) => rule.frequency.allowed },
      { id: "remark", heading: "Source", widthChars: 52, value: (row) => ` ${row.remark}` },
    ],
    itemCount: rows.length,
    itemAt: (index) => rows[index] as LimitRow,
    isLive: true,
    frozenColumns: 0,
  };
}

/** The limit in W/m², or an error outside the standard's range. */
export function lookUpLimit(limits: At, key: string, frequencyMhz: string): string {
  const lookUp = (id: string): string => `LOOKUP(${key}+${frequencyMhz},${limits("key")},${limits(id)})`;
  return `(${lookUp("factor")}*${frequencyMhz}^${lookUp("exponent")})`;
}
