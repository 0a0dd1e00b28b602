// How many radios a row holds, and which columns are whose.
import { InputError } from "../../engine/input/inputError";
import { columnKey, MOST_RADIOS_IN_A_ROW } from "../choices";
import { columnLetters } from "../columnLetters";
import { isRadiated, type Role, ROLES } from "../roles";
import { has } from "../vocabulary/heading";
import { chosenColumn, claim, RANKS } from "./claims";
import type { Column, Group, Reading } from "./column";

type Marks = readonly string[];
/** Each column's marks, as they are taken. */
type Marking = Map<Column, Marks>;

/** What the two ends of a link share. All else is the near end's, unless the headings mark that end's too. */
const SHARED_BY_A_LINK: readonly Role[] = ["frequency", "duty", "link", "bandwidth", "count", "status"];

const keyOf = (marks: Marks): string => marks.join(" ");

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

function markingOf(columns: readonly Column[], reading: Reading): Marking {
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
  if (!reading.choices.bothEnds || groupMarks(marking).length < 2) markRepeats(marking, reading);
  return marking;
}

/** The marks of each radio in a row, in order. An empty one is the radio whose columns have none. */
function groupMarks(marking: Marking): Marks[] {
  const isSmall = (marks: Marks): boolean => marks.every((mark) => /^\d$/.test(mark));
  const by = (test: (column: Column, marks: Marks) => boolean, withUnmarked: boolean): Marks[] => {
    const entries = [...marking].filter(([column, marks]) => column.rank > RANKS.byUnitOrCells && test(column, marks));
    const marked = entries.filter(([, marks]) => marks.length > 0);
    const all = distinct(marked.map(([, marks]) => marks));
    const wordsOf = ({ heading }: Column): string => keyOf(heading.words.map(({ key }) => key));
    const isRadio = ([column, marks]: [Column, Marks]): boolean =>
      marks.length === 0 &&
      column.rank >= RANKS.weak &&
      marked.some(
        ([other]) =>
          other.role === column.role &&
          (all.length === 1
            ? !has(column.heading, "total")
            : wordsOf(other) === wordsOf(column) && !all.some((each) => keyOf(each) === "1")),
      );
    return withUnmarked && entries.some(isRadio) ? [[], ...all] : all;
  };
  const found = [
    by(({ role }) => isRadiated(role), true),
    by(({ role }, marks) => role === "gain" && isSmall(marks), true),
    by(({ role, heading }) => role === "site" && !has(heading, "address"), false),
    by(({ role, heading }, marks) => role === "frequency" && !heading.end && isSmall(marks), false),
  ].filter((each) => each.length > 1);
  const [first = [], ...others] = found;
  // A third gain or frequency is a third radio, even with no power of its own.
  const more = others
    .flat()
    .filter((marks) => marks.length > 0 && first.every((each) => each.length > 0 && fit(marks, each) === 0));
  return distinct([...first, ...more]).sort((a, b) =>
    isSmall(a) && isSmall(b) ? keyOf(a).localeCompare(keyOf(b)) : 0,
  );
}

/** How closely a column's marks tie it to a group: 0 for not at all. "Sector 1" serves "Sector 1 carrier 2". */
function fit(marks: Marks, group: Marks): number {
  if (marks.length === 0 || group.length === 0) return 0;
  if (keyOf(group.slice(0, marks.length)) === keyOf(marks)) return marks.length + 1;
  return keyOf(group.slice(-marks.length)) === keyOf(marks) || keyOf(marks.slice(0, group.length)) === keyOf(group)
    ? 1
    : 0;
}

function columnsOf(role: Role, index: number, all: readonly Marks[], marking: Marking): Column[] {
  const entries = [...marking].filter(([column]) => column.role === role);
  if (all.length < 2) {
    // With one radio a row, the remote site is not this radio's.
    return entries.flatMap(([column]) => (role === "site" && column.heading.end === "far" ? [] : [column]));
  }
  const marks = all[index] ?? [];
  const closest = Math.max(0, ...entries.map(([, each]) => fit(each, marks)));
  if (closest > 0) return entries.flatMap(([column, each]) => (fit(each, marks) === closest ? [column] : []));
  const shared = entries.flatMap(([column, each]) => (all.every((group) => fit(each, group) === 0) ? [column] : []));
  if (index === 0 || all[0]?.length !== 0 || SHARED_BY_A_LINK.includes(role)) {
    // A total beside the radios' own powers is no radio's.
    const hasOwnPower = [...marking].some(([column, each]) => isRadiated(column.role) && fit(each, marks) > 0);
    return shared.filter((column) => !(hasOwnPower && isRadiated(role) && has(column.heading, "total")));
  }
  const isFarEnd = [...marking].some(([column, each]) => column.heading.end === "far" && fit(each, marks) > 0);
  const hasOwnPower = [...marking].some(([column, each]) => isRadiated(column.role) && fit(each, marks) > 0);
  return isFarEnd || role === "loss" || role === "cable" || (isRadiated(role) && hasOwnPower) ? [] : shared;
}

/** Each column that plays a role, by the evidence or by the user's word. */
function claimedColumns({ sources, choices }: Reading): Column[] {
  return sources.flatMap((source) => {
    const use = choices.uses?.[source.heading.index];
    if (use) return use === "none" ? [] : [chosenColumn(source, use)];
    const found = claim(source);
    return found ? [{ ...source, ...found, isChosen: false }] : [];
  });
}

export function findGroups(reading: Reading): Group[] {
  const { choices, sources } = reading;
  const chosen = Object.entries(choices.columns ?? {});
  const claimed = claimedColumns(reading).filter(({ heading, role }) =>
    // A column that the user gave to another role no longer plays this one.
    chosen.every(([key, index]) => index !== heading.index || key.split(":")[0] === role),
  );
  const marking = markingOf(claimed, reading);
  const all = choices.bothEnds === false ? [] : groupMarks(marking);
  if (choices.bothEnds && all.length < 2) all.splice(0, 1, [], ["2"]);
  if (all.length > MOST_RADIOS_IN_A_ROW)
    throw new InputError(`each row holds ${all.length} radios; the most is ${MOST_RADIOS_IN_A_ROW}`);

  const picked = new Map<string, Column>();
  const pick = (index: number, role: Role): Column[] => {
    const [key, source] = [`${index} ${role}`, sources[index]];
    if (source && !picked.has(key)) picked.set(key, chosenColumn(source, role));
    return source ? [picked.get(key) as Column] : [];
  };
  const groups = Array.from({ length: Math.max(1, all.length) }, (_, index): Group => {
    const columnsFor = (role: Role): Column[] => {
      const found = columnsOf(role, index, all, marking);
      const [own, first] = [choices.columns?.[columnKey(role, index)], choices.columns?.[role]];
      const followsFirst =
        typeof first === "number" &&
        (found.some(({ heading }) => heading.index === first) ||
          (found.length === 0 && SHARED_BY_A_LINK.includes(role)));
      const choice = own === undefined && followsFirst ? first : own;
      if (choice === undefined) return found;
      for (const { heading } of found) reading.setAside.set(heading.index, "you chose otherwise");
      return choice === null ? [] : pick(choice, role);
    };
    return {
      index,
      where: all.length > 1 ? ` at end ${columnLetters(index)}` : "",
      columns: Object.fromEntries(ROLES.map((role) => [role, columnsFor(role)])) as Group["columns"],
      own: [],
    };
  });
  for (const group of groups) {
    const isOwn = (column: Column): boolean =>
      groups.every((other) => other === group || !other.columns[column.role].includes(column));
    group.own = ROLES.flatMap((role) => group.columns[role]).filter(
      (column) =>
        groups.length > 1 &&
        isOwn(column) &&
        (isRadiated(column.role) || ["site", "gain", "frequency"].includes(column.role)),
    );
  }
  return groups;
}
