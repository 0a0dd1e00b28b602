// The marks that tell a row's radios apart: A and B, 1 to 3, a band, a label in the row above, or a mere repeat.
import { isRadiated } from "../roles";
import { has } from "../vocabulary/heading";
import { RANKS } from "./claims";
import type { Column, Reading } from "./column";

export type Marks = readonly string[];
/** Each column's marks, as they are taken. */
export type Marking = Map<Column, Marks>;

const keyOf = (marks: Marks): string => marks.join(" ");
const isDigits = (marks: Marks): boolean => marks.every((mark) => /^\d$/.test(mark));

function distinct(all: readonly Marks[]): Marks[] {
  return [...new Map(all.map((marks) => [keyOf(marks), marks])).values()];
}

/** "Power port 1" and "ERP H" are parts of one radio's power, unless each has a frequency or a gain of its own. */
export function isPart(column: Column, all: readonly Column[]): boolean {
  const { heading, role } = column;
  if (!isRadiated(role) || heading.per.length > 0 || has(heading, "total")) return false;
  if (has(heading, "horizontal") !== has(heading, "vertical")) return true;
  const isOwnRadio = all.some(
    (other) =>
      !isRadiated(other.role) && keyOf(other.heading.marks) === keyOf(heading.marks) && has(other.heading, "port"),
  );
  return has(heading, "port", "polarisation") && heading.marks.length > 0 && !isOwnRadio;
}

/** Numbers the columns that have one heading, by the labels over them or else in order. */
function markRepeats(marking: Marking, { header, choices }: Reading): void {
  const sameAs = (column: Column): Column[] =>
    [...marking.keys()].filter(
      (other) =>
        other.role === column.role &&
        (choices.bothEnds || other.heading.ownText === column.heading.ownText) &&
        keyOf(marking.get(other) ?? []) === keyOf(marking.get(column) ?? []),
    );
  const repeats = new Map(
    [...marking.keys()].map((column) => [column, sameAs(column)] as const).filter(([, same]) => same.length > 1),
  );
  const repeatedRoles = new Set([...repeats.keys()].map(({ role }) => role));
  const labelOf = ({ heading }: Column): string => header.labels[heading.index] ?? "";
  const labels = new Set([...repeats.keys()].map(labelOf));
  const isLabelled = labels.size > 1 && !labels.has("");
  if (!choices.bothEnds && !isLabelled && repeatedRoles.size < 2) return;
  for (const [column, marks] of marking) {
    const same = repeats.get(column);
    if (isLabelled && labels.has(labelOf(column))) marking.set(column, [...marks, labelOf(column)]);
    else if (same && (!choices.bothEnds || isRadiated(column.role) || repeatedRoles.size > 1))
      marking.set(column, [...marks, String(same.indexOf(column) + 1)]);
  }
}

export function markingOf(columns: readonly Column[], reading: Reading): Marking {
  const marking: Marking = new Map();
  for (const column of columns) {
    const { marks } = column.heading;
    // "Backhaul power" beside "Backhaul gain" is another radio's.
    const isNamedRadio = (other: Column): boolean =>
      other.role !== column.role &&
      isRadiated(other.role) !== isRadiated(column.role) &&
      keyOf(other.strays) === keyOf(column.strays);
    const strays = column.rank === RANKS.namedAmongOthers && columns.some(isNamedRadio) ? column.strays : [];
    marking.set(column, [...strays, ...(isPart(column, columns) ? marks.slice(0, -1) : marks)]);
  }
  if (!reading.choices.bothEnds || radioMarks(marking).length < 2) markRepeats(marking, reading);
  return marking;
}

/** The marks among some columns. An empty one stands for an unmarked twin, as "Power" is to "Remote power". */
function marksAmong(
  marking: Marking,
  test: (column: Column, marks: Marks) => boolean,
  mayBeUnmarked: boolean,
): Marks[] {
  const entries = [...marking].filter(([column, marks]) => column.rank > RANKS.byUnitOrCells && test(column, marks));
  const marked = entries.filter(([, marks]) => marks.length > 0);
  const all = distinct(marked.map(([, marks]) => marks));
  const textOf = ({ heading }: Column): string => keyOf(heading.words.map(({ key }) => key));
  const isTwin = (column: Column, other: Column): boolean => {
    if (other.role !== column.role || has(column.heading, "total")) return false;
    return all.length === 1 || (textOf(other) === textOf(column) && !all.some((marks) => keyOf(marks) === "1"));
  };
  const hasTwin = entries.some(
    ([column, marks]) =>
      marks.length === 0 && column.rank >= RANKS.weak && marked.some(([other]) => isTwin(column, other)),
  );
  return mayBeUnmarked && hasTwin ? [[], ...all] : all;
}

/** The marks of each radio in a row, in order; none where a row is one radio. */
export function radioMarks(marking: Marking): Marks[] {
  const [first = [], ...others] = [
    marksAmong(marking, ({ role }) => isRadiated(role), true),
    marksAmong(marking, ({ role }, marks) => role === "gain" && isDigits(marks), true),
    marksAmong(marking, ({ role, heading }) => role === "site" && !has(heading, "address"), false),
    marksAmong(marking, ({ role, heading }, marks) => role === "frequency" && !heading.end && isDigits(marks), false),
  ].filter((each) => each.length > 1);
  // A third gain or frequency is a third radio, even with no power of its own.
  const more = others
    .flat()
    .filter((marks) => marks.length > 0 && first.every((each) => each.length > 0 && fit(marks, each) === 0));
  return distinct([...first, ...more]).sort((a, b) =>
    isDigits(a) && isDigits(b) ? keyOf(a).localeCompare(keyOf(b)) : 0,
  );
}

/** How closely a column's marks tie it to a group: 0 for not at all. "Sector 1" serves "Sector 1 carrier 2". */
export function fit(marks: Marks, group: Marks): number {
  if (marks.length === 0 || group.length === 0) return 0;
  if (keyOf(group.slice(0, marks.length)) === keyOf(marks)) return marks.length + 1;
  return keyOf(group.slice(-marks.length)) === keyOf(marks) || keyOf(marks.slice(0, group.length)) === keyOf(group)
    ? 1
    : 0;
}
