// Where a column's unit comes from, for the cells that carry none.
import { quote } from "../engine/input/inputError";
import type { Quantity } from "../engine/input/quantities";
import { type DecimalMark, splitNumber } from "../engine/input/typedText";
import { listUnits, readUnit, type Unit, UNITS } from "../engine/input/units";
import { candidateFor, isUnitHeading } from "./candidates";
import type { Findings } from "./findings";
import { unitByMagnitude } from "./frequencyUnit";
import type { GridCell } from "./grid";
import type { Heading } from "./heading";
import { type Role, ROLE_RULES, ROLES } from "./roles";

export interface ColumnUnit {
  unit: Unit;
  source: "chosen" | "heading" | "magnitudes" | "default" | "in question";
  /** A column that gives each row's unit, and goes before `unit`. */
  unitIndex?: number;
}

export interface UnitContext {
  headings: readonly Heading[];
  sample: (index: number) => GridCell[];
  decimalMark: DecimalMark;
  findings: Findings;
}

function isMeasured(heading: Heading | undefined): boolean {
  return !!heading && ROLES.some((role) => ROLE_RULES[role].quantity && candidateFor(role, heading));
}

function findUnitColumn(role: Role, column: Heading, headings: readonly Heading[]): number | undefined {
  const away = (heading: Heading): number => Math.abs(heading.index - column.index - 0.25);
  const belongs = (heading: Heading): boolean => {
    if (heading.end && column.end && heading.end !== column.end) return false;
    if (heading.words.length > 1 && candidateFor(role, heading)) return true;
    if (heading.words.length > 1 && isMeasured(heading)) return false;
    // A bare "Unit" belongs to the figure on its left; failing one, to the figure on its right.
    const isBeforeFirst = heading.index === column.index - 1 && !isMeasured(headings[heading.index - 1]);
    return heading.words.length === 1 && (heading.index === column.index + 1 || isBeforeFirst);
  };
  return headings.filter((heading) => isUnitHeading(heading) && belongs(heading)).sort((a, b) => away(a) - away(b))[0]
    ?.index;
}

function isBare(cell: GridCell): boolean {
  return typeof cell === "number" || (typeof cell === "string" && splitNumber(cell)?.unitText === "");
}

export function columnUnit(
  role: Role,
  quantity: Quantity,
  column: Heading,
  chosen: string | undefined,
  { headings, sample, decimalMark, findings }: UnitContext,
): ColumnUnit {
  const unitIndex = findUnitColumn(role, column, headings);
  const name = quote(column.text || ROLE_RULES[role].label);
  if (chosen !== undefined)
    return { unit: readUnit(`the unit of ${role}`, chosen, quantity.units), source: "chosen", unitIndex };

  const named = column.units.filter((unit) => unit !== UNITS.in || quantity.units.includes(unit));
  const [unit] = named;
  if (unit && named.length === 1 && quantity.units.includes(unit)) return { unit, source: "heading", unitIndex };

  const cells = sample(column.index);
  const byMagnitude = role === "frequency" && !unit ? unitByMagnitude(cells, decimalMark) : undefined;
  const isNeeded = unitIndex === undefined && cells.some(isBare);
  if (byMagnitude) {
    if (isNeeded)
      findings.assumptions.push(`${name} has no unit; from the size of its numbers it is in ${byMagnitude.symbol}.`);
    return { unit: byMagnitude, source: "magnitudes", unitIndex };
  }
  if (isNeeded && (unit || candidateFor(role, column)?.hasUnknownWords)) {
    findings.questions.push(`Which unit is ${name} in? Choose ${listUnits(quantity.units)}.`);
    return { unit: quantity.unit, source: "in question" };
  }
  if (isNeeded && role !== "duty") {
    findings.assumptions.push(`${name} has no unit, so its bare numbers are taken as ${quantity.unit.symbol}.`);
  }
  return { unit: quantity.unit, source: "default", unitIndex };
}
