// Finds the header under any title rows.
import { isEmpty } from "../engine/input/inputError";
import { splitNumber } from "../engine/input/typedText";
import { findUnit } from "../engine/input/units";
import { candidateFor, isUnitHeading } from "./candidates";
import { firstRows, type Grid, type GridCell, isNothing, tidyText } from "./grid";
import { type Heading, readHeading } from "./heading";
import { RADIATED_ROLES, type Role, ROLES } from "./roles";

export interface Header {
  /** Index in the grid's rows, or -1 where the list has no header. */
  index: number;
  firstDataIndex: number;
  headings: Heading[];
}

/** How many rows that are not empty are searched for the header. */
export const HEADER_SEARCH_ROWS = 100;

type Row = readonly GridCell[];

function isNumeric(cell: GridCell): boolean {
  const typed = typeof cell === "string" ? splitNumber(cell) : undefined;
  return typeof cell === "number" || (typed !== undefined && (typed.unitText === "" || !!findUnit(typed.unitText)));
}

/** The role that each cell names, if any. */
function rolesIn(row: Row): Role[] {
  return row.flatMap((cell, index) => {
    if (typeof cell !== "string" || isEmpty(cell)) return [];
    const heading = readHeading(cell, index);
    return (!isUnitHeading(heading) && ROLES.find((role) => candidateFor(role, heading)?.score)) || [];
  });
}

/** How much a row looks like a header: above 2 only if it names a power or an EIRP, and something else. */
export function headerScore(row: Row): number {
  const numbers = row.filter(isNumeric).length;
  if (numbers * 2 >= row.filter((cell) => !isEmpty(cell)).length) return 0;
  const roles = rolesIn(row);
  if (roles.length <= numbers) return 0;
  const namesPower = roles.some((role) => RADIATED_ROLES.includes(role));
  return namesPower && roles.length > 1 ? roles.length + 1 : Math.min(2, roles.length / 2 + (namesPower ? 0.25 : 0));
}

export function isHeaderRow(row: Row): boolean {
  return headerScore(row) > 2;
}

function guessHeaderIndex(rows: readonly Row[]): number {
  const filled: { index: number; row: Row; score: number }[] = [];
  for (let index = 0; index < rows.length && filled.length < HEADER_SEARCH_ROWS; index++) {
    const row = rows[index] ?? [];
    if (row.every(isEmpty)) continue;
    const [previous, score] = [filled[filled.length - 1], headerScore(row)];
    // The first header wins, so that no table above a better one is lost; but not a row of group labels over it.
    if (previous && previous.score > 2 && score <= previous.score) return previous.index;
    filled.push({ index, row, score });
  }
  const [best] = [...filled].sort((a, b) => b.score - a.score);
  if (best && best.score >= 0.75) return best.index;
  const firstNumeric = filled.findIndex(({ row }) => row.some(isNumeric));
  return filled[firstNumeric - 1]?.index ?? -1;
}

function isRowOfUnits(row: Row): boolean {
  const cells = row.filter((cell) => !isNothing(cell)).map((cell) => tidyText(cell).replace(/^[[(]|[\])]$/g, ""));
  return cells.length > 0 && !cells.some(isNumeric) && cells.filter((cell) => findUnit(cell)).length * 2 > cells.length;
}

/** `chosenRow` is a row number of the sheet or file, or 0 for no header. */
export function findHeader(grid: Grid, chosenRow?: number): Header {
  const rows = firstRows(grid, Math.max(1000, (chosenRow ?? 0) + 2));
  const index = chosenRow === undefined ? guessHeaderIndex(rows) : Math.max(-1, chosenRow - 1 - grid.firstRow);
  const names = rows[index] ?? [];
  const below = rows[index + 1] ?? [];
  const units = index >= 0 && isRowOfUnits(below) ? below : undefined;
  const width = index >= 0 ? names.length : Math.max(0, ...rows.slice(0, HEADER_SEARCH_ROWS).map((row) => row.length));
  return {
    index,
    firstDataIndex: index + (units ? 2 : 1),
    headings: Array.from({ length: width }, (_, column) => {
      const unit = isNothing(units?.[column]) ? "" : tidyText(units?.[column]);
      return readHeading(`${tidyText(names[column])} ${unit}`, column);
    }),
  };
}
