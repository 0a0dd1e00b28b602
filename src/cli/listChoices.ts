// The flags that say how to read a list.
import { columnLetters } from "../lists/columnLetters";
import { InputError, oneOf, quote } from "../engine/input/inputError";
import { FREQUENCY, readQuantity } from "../engine/input/quantities";
import { nameKey } from "../engine/input/typedText";
import { type ColumnKey, columnKey, type ListChoices } from "../lists/choices";
import type { Grid } from "../lists/grid";
import { findHeader } from "../lists/header";
import type { Heading } from "../lists/heading";
import { ROLE_RULES, ROLES } from "../lists/roles";
import { readPair } from "./flags";

export interface ListFlags {
  column?: string[];
  unit?: string[];
  headerRow?: string;
  bothEnds?: boolean;
  perPolarisation?: boolean;
  frequency?: string;
  fillSites?: boolean;
  decimal?: "point" | "comma";
  sheet?: string;
  encoding?: string;
}

function keysOf(roles: readonly (typeof ROLES)[number][]): ColumnKey[] {
  return roles.flatMap((role) => [columnKey(role, "A"), columnKey(role, "B")]);
}

function columnIndex(text: string, headings: readonly Heading[]): number | null {
  const byHeading = headings.filter((heading) => nameKey(heading.text) === nameKey(text));
  if (byHeading.length > 1)
    throw new InputError(`${byHeading.length} columns are headed ${quote(text)}; give a column's letter`);
  const found = byHeading[0] ?? headings.find(({ index }) => columnLetters(index) === text.toUpperCase());
  if (found) return found.index;
  if (nameKey(text) === "none") return null;
  throw new InputError(
    `there is no column ${quote(text)}; use a letter, none, ${oneOf(headings.slice(0, 30).map((heading) => quote(heading.text)))}`,
  );
}

function readHeaderRow(text: string | undefined, grid: Grid): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= grid.rowCount) return Number(text);
  throw new InputError(`--header-row is ${quote(text)}; give a row from 1 to ${grid.rowCount}, or 0 for none`);
}

export function listChoices(flags: ListFlags, grid: Grid): ListChoices {
  const headerRow = readHeaderRow(flags.headerRow, grid);
  const { headings } = findHeader(grid, headerRow);
  const columns = (flags.column ?? []).map((text) => readPair("--column", text, keysOf(ROLES)));
  const units = (flags.unit ?? []).map((text) =>
    readPair("--unit", text, keysOf(ROLES.filter((role) => ROLE_RULES[role].quantity))),
  );
  return {
    headerRow,
    columns: Object.fromEntries(columns.map(([key, text]) => [key, columnIndex(text, headings)])),
    // A unit holds for both ends, unless the second has its own.
    units: Object.fromEntries([
      ...units.filter(([key]) => !key.includes(":")).map(([key, unit]) => [`${key}:b`, unit] as const),
      ...units,
    ]),
    bothEnds: flags.bothEnds ?? (columns.some(([key]) => key.includes(":")) || undefined),
    perPolarisation: flags.perPolarisation,
    frequencyMhz: flags.frequency === undefined ? undefined : readQuantity(FREQUENCY, flags.frequency),
    fillSitesDown: flags.fillSites,
    decimalMark: flags.decimal,
  };
}
