// How well a heading fits a role.
import { attempt, InputError } from "../engine/input/inputError";
import { readLink } from "../engine/rules/part15";
import { UNITS } from "../engine/input/units";
import { readDirection } from "./direction";
import type { GridCell } from "./grid";
import type { Heading } from "./heading";
import { MEAN_WORDS, RECEIVER_WORDS, type Role, ROLE_RULES, UNIT_WORDS } from "./roles";

export interface Candidate {
  heading: Heading;
  /** 0 for a near miss, which is mentioned but never taken. */
  score: number;
  hasUnknownWords: boolean;
}

/** These roles have headings as vague as "Type", so their cells must bear them out. */
const FITS_CELL: Partial<Record<Role, (cell: GridCell) => boolean>> = {
  link: (cell) => !(attempt(() => readLink(cell)) instanceof InputError),
  direction: (cell) => readDirection(cell) !== undefined,
};

export function hasWord(heading: Heading, list: readonly string[] | undefined): boolean {
  return heading.words.some((word) => list?.includes(word));
}

export function isUnitHeading(heading: Heading): boolean {
  return hasWord(heading, UNIT_WORDS) && heading.units.length === 0;
}

/** Judges the words alone. */
export function candidateFor(role: Role, heading: Heading): Candidate | undefined {
  const { names, weakNames, better, beside, never, quantity, toleratesUnknown } = ROLE_RULES[role];
  if (hasWord(heading, never) || (role !== "direction" && hasWord(heading, RECEIVER_WORDS))) return undefined;
  const hasOwnUnit = heading.units.some((unit) => quantity?.units.includes(unit));
  const known = [names, weakNames, better, beside, UNIT_WORDS].flat();
  const hasUnknownWords = heading.words.some((word) => !known.includes(word));
  const isNamed = hasWord(heading, names);
  // "Tx (dBm)" and "Antenna (dBi)" name their role by the unit.
  const isNamedByUnit =
    hasOwnUnit && (role === "gain" ? !heading.units.includes(UNITS.dB) : role === "power" && hasWord(heading, better));
  if (!isNamed && (hasUnknownWords || !(hasWord(heading, weakNames) || isNamedByUnit))) return undefined;
  if (!quantity && (hasUnknownWords || heading.units.length > 0)) return undefined;

  if (hasUnknownWords) {
    const isTelling =
      hasWord(heading, better) || heading.units.some((unit) => unit.scale === "decibel" && unit !== UNITS.dB);
    const isTaken = toleratesUnknown && (isTelling || (role !== "power" && role !== "gain"));
    return { heading, score: isTaken ? 1 : 0, hasUnknownWords };
  }
  if (!isNamed && quantity && !hasOwnUnit && heading.words.length < 2) return { heading, score: 0, hasUnknownWords };
  const score = (isNamed ? 6 : 3) + (hasWord(heading, better) ? 1 : 0) - (hasWord(heading, MEAN_WORDS) ? 2 : 0);
  return { heading, score, hasUnknownWords };
}

/** Best first. `sample` gives some of a column's cells that are not empty. */
export function candidatesFor(
  role: Role,
  headings: readonly Heading[],
  sample: (index: number) => GridCell[],
): Candidate[] {
  const fitsCell = FITS_CELL[role];
  const isBorneOut = ({ index }: Heading): boolean => {
    if (!fitsCell) return true;
    const cells = sample(index);
    return cells.filter(fitsCell).length * 2 > cells.length;
  };
  return headings
    .filter((heading) => !isUnitHeading(heading))
    .flatMap((heading) => candidateFor(role, heading) ?? [])
    .filter(({ heading }) => isBorneOut(heading))
    .sort((a, b) => b.score - a.score);
}
