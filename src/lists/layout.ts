// Which column plays which role, at each end of a link.
import { columnLetters } from "./columnLetters";
import { oneOf, quote } from "../engine/input/inputError";
import type { DecimalMark } from "../engine/input/typedText";
import { type Candidate, candidatesFor, hasWord } from "./candidates";
import { columnKey, type ListChoices } from "./choices";
import { type ColumnUnit, columnUnit } from "./columnUnit";
import { type Findings, mergeFindings, noFindings } from "./findings";
import { type Grid, type GridCell, isNothing } from "./grid";
import { findHeader, type Header } from "./header";
import type { End, Heading } from "./heading";
import { MEAN_WORDS, POLARISATION_WORDS, RADIATED_ROLES, type Role, ROLE_RULES, ROLES } from "./roles";

export interface Column {
  heading: Heading;
  /** How messages name it. */
  name: string;
  unit?: ColumnUnit;
}

export type Columns = Partial<Record<Role, Column>>;

export interface Layout {
  header: Header;
  /** One entry, or two where each row holds both ends of a link. */
  ends: { end: End; columns: Columns; inQuestion: Role[] }[];
  perPolarisation: boolean;
  decimalMark: DecimalMark;
  choices: ListChoices;
  findings: Findings;
}

type Candidates = Record<Role, Candidate[]>;

const SAMPLE_CELLS = 1000;
/** Roles that are one end's own, unless the headings tell end A from the columns that both share. */
const SHARED_BY_A_LINK: readonly Role[] = ["frequency", "duty", "link", "bandwidth"];

export function columnName(grid: Grid, { index, text }: Heading): string {
  return text ? quote(text) : `column ${columnLetters(grid.firstColumn + index)}`;
}

function sampler(grid: Grid, header: Header): (index: number) => GridCell[] {
  return (index) => {
    const cells: GridCell[] = [];
    for (let row = header.firstDataIndex; row < grid.rowCount && cells.length < SAMPLE_CELLS; row++) {
      const cell = grid.rowAt(row)[index];
      if (!isNothing(cell)) cells.push(cell);
    }
    return cells;
  };
}

/** Where a list writes decimal commas, 5.800 may be 5800. */
function guessDecimalMark(grid: Grid, cells: readonly GridCell[]): DecimalMark {
  const writes = (pattern: RegExp): boolean => cells.some((cell) => typeof cell === "string" && pattern.test(cell));
  const hasCommas = writes(/\d,(\d\d?|\d{4,})(?!\d)|^\s*0,\d/);
  return hasCommas || (grid.delimiter === ";" && !writes(/\d\.(\d\d?|\d{4,})(?!\d)|^\s*0\.\d/)) ? "mixed" : "auto";
}

function holdsBothEnds(candidates: Candidates): boolean {
  return (["site", "gain", ...RADIATED_ROLES] as const).some((role) => {
    const ends = candidates[role].filter(({ score }) => score > 0).map(({ heading }) => heading.end);
    return ends.includes("B") && (ends.includes("A") || (role !== "site" && ends.includes(undefined)));
  });
}

/** An end's own candidates, or else those that both ends share. */
function candidatesAt(end: End, role: Role, candidates: Candidates, bothEnds: boolean): Candidate[] {
  const tagged = (tag: End | undefined): Candidate[] => candidates[role].filter(({ heading }) => heading.end === tag);
  if (!bothEnds) {
    // With one radio a row, "Loss 2" is as likely as "Loss 1"; the remote site is not this radio's.
    return candidates[role].filter(({ heading }) => role !== "site" || heading.end !== "B");
  }
  if (tagged(end).some(({ score }) => score > 0)) return tagged(end);
  const tagsEndA = ROLES.some((each) => candidates[each].some(({ heading }) => heading.end === "A"));
  return end === "A" || tagsEndA || SHARED_BY_A_LINK.includes(role) ? tagged(undefined) : [];
}

function pick(
  role: Role,
  label: string,
  ranked: readonly Candidate[],
  name: (heading: Heading) => string,
  findings: Findings,
): Heading | "in question" | undefined {
  const [best, ...others] = ranked;
  const names = (list: readonly Candidate[]): string => oneOf(list.map(({ heading }) => name(heading)));
  if (!best) return undefined;
  if (best.score === 0) {
    findings.doubts.push(`${names(ranked)} was not taken as ${label}. Choose it if that is what it holds.`);
    return undefined;
  }
  const ties = ranked.filter(({ score }) => score === best.score);
  if (ties.length > 1) {
    findings.questions.push(`Which column is ${label}: ${names(ties)}?`);
    return "in question";
  }
  if (others.length > 0 && ROLE_RULES[role].quantity) {
    findings.doubts.push(`${name(best.heading)} was taken as ${label}, and not ${names(others)}.`);
  } else if (best.hasUnknownWords) {
    findings.doubts.push(`${name(best.heading)} was taken as ${label}. Check that it is.`);
  }
  return best.heading;
}

/** A power that is already time-averaged must not have the duty applied again. */
function dropDoubledDuty(columns: Columns, isChosen: (role: Role) => boolean, findings: Findings): void {
  const stated = RADIATED_ROLES.filter((role) => columns[role]);
  const averaged = stated.filter((role) => hasWord((columns[role] as Column).heading, MEAN_WORDS));
  if (averaged.length === 0 || !columns.duty || isChosen("duty")) return;
  const unused = averaged.length < stated.length ? averaged.filter((role) => !isChosen(role)) : [];
  for (const role of unused) columns[role] = undefined;
  if (unused.length === averaged.length) return;
  findings.assumptions.push(
    `The power is already an average, so ${columns.duty.name} is not applied again. A scenario's duty would be.`,
  );
  columns.duty = undefined;
}

function noteMissingColumns(columns: Columns, where: string, choices: ListChoices, findings: Findings): void {
  const isRadiatedStated = !!(columns.eirp ?? columns.erp);
  if (!isRadiatedStated && findings.questions.length === 0) {
    if (!columns.power)
      findings.questions.push(`Which column is the power, EIRP or ERP${where}? No heading names one.`);
    else if (!columns.gain && !columns.antenna)
      findings.questions.push(`Which column is the gain or the antenna type${where}?`);
  }
  if (isRadiatedStated)
    findings.assumptions.push("EIRP and ERP already hold gain and loss, so those are not applied to them.");
  if (!columns.site)
    findings.doubts.push(`There is no site column${where}, so each radio stands alone and none are added together.`);
  if (choices.frequencyMhz !== undefined) {
    findings.assumptions.push(`A radio with no frequency is taken to be at ${choices.frequencyMhz} MHz.`);
  } else if (!columns.frequency) {
    findings.doubts.push(
      `There is no frequency column${where}, so the FCC limit for 1500 MHz and up is used. Lower bands need more distance.`,
    );
  }
  if (!columns.duty) findings.assumptions.push(`There is no duty column${where}, so duty is 1 (always transmitting).`);
  if (!columns.loss && columns.power) findings.assumptions.push(`There is no loss column${where}, so loss is 0 dB.`);
  if (!columns.access)
    findings.assumptions.push(`There is no nearest-access column${where}, so distances come with no verdict.`);
}

/** Guesses a list's layout, taking `choices` over any guess. */
export function findLayout(grid: Grid, choices: ListChoices = {}): Layout {
  const header = findHeader(grid, choices.headerRow);
  const { headings } = header;
  const sample = sampler(grid, header);
  const findings = noFindings();
  const name = (heading: Heading): string => columnName(grid, heading);
  const candidates = Object.fromEntries(
    ROLES.map((role) => [role, candidatesFor(role, headings, sample)]),
  ) as Candidates;
  const bothEnds = choices.bothEnds ?? holdsBothEnds(candidates);
  const chosenIndexes = Object.values(choices.columns ?? {});

  const ends = (bothEnds ? (["A", "B"] as const) : (["A"] as const)).map((end) => {
    const where = bothEnds ? ` at end ${end}` : "";
    const columns: Columns = {};
    const inQuestion: Role[] = [];
    const chosenFor = (role: Role): number | null | undefined => choices.columns?.[columnKey(role, end)];
    for (const role of ROLES) {
      const chosen = chosenFor(role);
      const otherEndsChoice = choices.columns?.[columnKey(role, end === "A" ? "B" : "A")];
      // A column that the user gave to another role is no longer a candidate for this one.
      const ranked = candidatesAt(end, role, candidates, bothEnds).filter(
        ({ heading }) => !chosenIndexes.includes(heading.index) || heading.index === otherEndsChoice,
      );
      const label = `the ${ROLE_RULES[role].label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}${where}`;
      const heading = chosen === undefined ? pick(role, label, ranked, name, findings) : headings[chosen ?? -1];
      if (heading === "in question") inQuestion.push(role);
      else if (heading) columns[role] = { heading, name: name(heading) };
    }
    dropDoubledDuty(columns, (role) => chosenFor(role) !== undefined, findings);
    return { end, where, columns, inQuestion };
  });

  const measured = ends.flatMap(({ end, columns }) =>
    ROLES.flatMap((role) => {
      const [column, quantity] = [columns[role], ROLE_RULES[role].quantity];
      return column && quantity ? [{ end, role, column, quantity }] : [];
    }),
  );
  const decimalMark =
    choices.decimalMark ??
    guessDecimalMark(
      grid,
      measured.flatMap(({ column }) => sample(column.heading.index)),
    );
  for (const { end, role, column, quantity } of measured) {
    const isShared = ends[0]?.columns[role]?.heading === column.heading;
    const chosen = choices.units?.[isShared ? role : columnKey(role, end)];
    column.unit = columnUnit(role, quantity, column.heading, chosen, { headings, sample, decimalMark, findings });
  }

  for (const { columns, where } of ends) {
    const others = ends.filter((each) => each.columns !== columns);
    const isAlike = others.every((other) => ROLES.every((role) => !other.columns[role] === !columns[role]));
    noteMissingColumns(columns, isAlike ? "" : where, choices, findings);
  }
  const perPolarisation =
    choices.perPolarisation ??
    measured.some(({ role, column }) => RADIATED_ROLES.includes(role) && hasWord(column.heading, POLARISATION_WORDS));
  if (perPolarisation) findings.assumptions.push("Power is for each of two polarisations, so 3.01 dB is added.");
  if (bothEnds) findings.assumptions.unshift("Each row holds both ends of a link, and is read as two radios.");
  return { header, ends, perPolarisation, decimalMark, choices, findings: mergeFindings(findings) };
}
