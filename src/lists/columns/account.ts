// What became of each of a list's columns.
import { type Role, ROLE_RULES, ROLES } from "../roles";
import { has } from "../vocabulary/heading";
import { isReceivers } from "./claims";
import type { Column, Group, Reading, SourceColumn } from "./column";

export interface Account extends SourceColumn {
  /** How it is read, if it is. */
  used?: Column;
  /** The radios of a row that it serves, counted from 0. */
  groups: number[];
  isAsked: boolean;
  /** Why it is not read, where its heading might suggest that it is; else "". */
  reason: string;
  /** It goes beside the results, as they have no column for it. */
  isCarried: boolean;
}

function reasonFor({ heading }: SourceColumn, reading: Reading, used: readonly Column[]): string {
  const { index } = heading;
  const served = used.find(({ notation }) => notation?.unitIndex === index || notation?.basisIndex === index);
  if (served) return `it gives the ${served.notation?.unitIndex === index ? "unit" : "kind"} of ${served.name}`;
  if (reading.choices.uses?.[index] === "none") return "you left it out";
  const looksLikeInput =
    has(heading, "power", "eirp", "erp", "gain", "loss", "frequency") || heading.unit?.dimension === "power";
  if (reading.setAside.has(index) || !looksLikeInput) return reading.setAside.get(index) ?? "";
  return isReceivers(heading)
    ? "it is the receiver's"
    : has(heading, "min")
      ? "it is only the lowest setting"
      : "it is no figure of the transmitter's";
}

export function accountFor(reading: Reading, groups: readonly Group[]): Account[] {
  const usedBy = groups.map(({ columns }) => ROLES.flatMap((role) => columns[role]));
  const all = usedBy.flat();
  const isMerged = (role: Role): boolean => groups.some(({ columns }) => columns[role].length > 1);
  return reading.sources
    .filter(({ heading, cells }) => heading.text !== "" || cells.length > 0)
    .map((source) => {
      const isThis = ({ heading }: Column): boolean => heading === source.heading;
      const used = all.find(isThis);
      const isUnits = all.some(({ notation }) => notation?.unitIndex === source.heading.index);
      return {
        ...source,
        used,
        groups: usedBy.flatMap((columns, index) => (columns.some(isThis) ? [index] : [])),
        isAsked: reading.asked.has(source.heading.index),
        reason: used ? "" : reasonFor(source, reading, all),
        isCarried: used ? !!ROLE_RULES[used.role].isCarried || isMerged(used.role) : !isUnits,
      };
    });
}

/** "in dBm", or "" for a column that has no one unit. */
export function unitInWords({ role, notation, heading: { divisor } }: Column): string {
  if (notation?.unitIndex !== undefined) return "with its unit column";
  const per = divisor ? `/${divisor.amount === 1 ? "" : `${divisor.amount} `}${divisor.unit.symbol}` : "";
  return notation?.unit && role !== "duty" && notation.source !== "band numbers"
    ? `in ${notation.unit.symbol}${per}`
    : "";
}
