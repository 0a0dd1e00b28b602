// A power for each port or carrier is multiplied by their count.
import { findPart15Band } from "../../engine/rules/part15";
import { dbFromRatio } from "../../engine/input/units";
import { allOf, type Answer } from "../findings";
import { readBand, readLevel, readMultiplier } from "../rows/cellReaders";
import { sampled } from "../rows/rowReader";
import { configuredCount, readCount } from "../vocabulary/cells";
import { has } from "../vocabulary/heading";
import type { Concept } from "../vocabulary/languages";
import { means } from "../vocabulary/words";
import { claim } from "./claims";
import { ask, type Column, type Group, type Reading, type SourceColumn, using, withCells } from "./column";
import { isPart } from "./groups";
import { isAtAntenna, powersOf } from "./powers";
import { agree, sampledEirps } from "./powerUnits";

/** What is counted. A "radio" may stand for either of the others. */
type Thing = "port" | "carrier" | "radio";

/** One of a radio's powers, and what makes it the whole. */
export interface PowerPlan {
  column: Column;
  /** Each list counts one thing, and its highest figure is a factor. */
  counts: Column[][];
  /** Factors for a row whose total is empty. */
  countsWithoutTotal: Column[][];
  /** Stands in for a count that no column gives. */
  fixedCount: number;
  isTotal: boolean;
  isPart: boolean;
  isAtAntenna: boolean;
  isAmplified: boolean;
}

const THINGS: readonly [Thing, ...Concept[]][] = [
  ["carrier", "carrier"],
  ["port", "port", "polarisation", "antenna"],
  ["radio", "radio", "tx"],
];
/** Point-to-point radios have two chains, and no more power than this in each. */
const MOST_LINK_DBM = 33;
const LOWEST_LINK_MHZ = 4400;

function thingCounted({ heading, cells }: Column): Thing {
  const isOfPorts = cells.some((cell) => configuredCount(cell) !== undefined && !(cell as string).includes("+"));
  return isOfPorts ? "port" : (THINGS.find(([, ...concepts]) => has(heading, ...concepts))?.[0] ?? "radio");
}

/** What a power's heading says that it is for each of. */
function thingsPer(column: Column, all: readonly Column[]): Thing[] {
  const { heading } = column;
  const isOfOnePort =
    has(heading, "port", "polarisation") &&
    !has(heading, "total", "at") &&
    heading.marks.length === 0 &&
    !isPart(column, all);
  const things = THINGS.filter(([, ...concepts]) => heading.per.some((word) => means(word, ...concepts))).map(
    ([thing]) => thing,
  );
  // In "per Tx port" and "per radio channel" the last word is the thing.
  return [
    ...new Set([
      ...(isOfOnePort ? (["port"] as const) : []),
      ...things.filter((thing) => thing !== "radio" || things.length === 1),
    ]),
  ];
}

function isLinkRadio({ sample }: Reading, group: Group, column: Column): boolean {
  const bands = group.columns.frequency.flatMap((each) => sampled(sample, each, readBand));
  const mostDbm = MOST_LINK_DBM + (column.role === "power" ? 0 : 40);
  return (
    bands.every((band) => !band || band.spanMhz[0] >= LOWEST_LINK_MHZ || findPart15Band(band.spanMhz[0])) &&
    sampled(sample, column, readLevel).every((level) => !level || level.dbm <= mostDbm)
  );
}

/** Whether a stated total shows the power to be for each one that is counted. */
function isBorneOut(reading: Reading, group: Group, column: Column, count: Column): boolean {
  const counts = sampled(reading.sample, count, readMultiplier);
  const multiplied = sampledEirps(reading, group, column).map((dbm, row) =>
    dbm === undefined || (counts[row] ?? 1) === 1 ? undefined : dbm + dbFromRatio(counts[row] ?? 1),
  );
  return powersOf(group).some((other) => other !== column && agree(multiplied, sampledEirps(reading, group, other)));
}

function byThing(counts: readonly Column[]): Column[][] {
  const lists = THINGS.map(([thing]) => counts.filter((count) => thingCounted(count) === thing));
  return lists.flatMap((list, index) =>
    list.length === 0 ? [] : THINGS[index]?.[0] === "radio" ? list.map((count) => [count]) : [list],
  );
}

/** "Power per element" is for each of something, though we do not know the word or its count's heading. */
function askWhatIsCounted(reading: Reading, column: Column): void {
  const { per } = column.heading;
  const [unknown] = per.filter(({ concepts }) => concepts.length === 0);
  const isOfSame = ({ heading, cells }: SourceColumn): boolean =>
    heading !== column.heading &&
    !heading.unit &&
    !reading.choices.uses?.[heading.index] &&
    cells.some((cell) => (readCount(cell) ?? 1) > 1) &&
    heading.words.some(({ key }) => per.slice(-1).some((word) => key.startsWith(word.key)));
  const likely = reading.sources.filter((source) => isOfSame(source) && !claim(source));
  if (likely.length === 0 && (unknown !== per[0] || !unknown)) return;
  const answers = likely.map((source) => ({
    label: `${withCells(source)} counts them`,
    choices: using("count", source),
  }));
  askHowMany(reading, column, (unknown ?? per[per.length - 1])?.text ?? "", answers);
}

function askHowMany(reading: Reading, column: Column, thing: string, others: Answer[] = []): void {
  const answers = [1, 2, 4, 8].map((count) => ({
    label: count === 1 ? "1: each row is one" : String(count),
    choices: { count },
  }));
  ask(
    reading,
    [column],
    `${withCells(column)} is for each ${thing}, and no column ${others.length > 0 ? "plainly " : ""}counts them. How many has a radio?`,
    [...others, ...answers],
    "count",
  );
}

function planFor(reading: Reading, group: Group, column: Column): PowerPlan {
  const { choices, findings, sample } = reading;
  const all = powersOf(group);
  const available = group.columns.count.filter(({ cells, isChosen }) => cells.length > 0 || isChosen);
  const per = choices.perPolarisation === false ? [] : thingsPer(column, all);
  const isTotal = (each: Column): boolean => has(each.heading, "total") && thingsPer(each, all).length === 0;
  const hasTotal = all.some(
    (each) => isTotal(each) && each.cells.length > 0 && (each.role === column.role || each.role !== "power"),
  );
  const plan: PowerPlan = {
    column,
    counts: [],
    countsWithoutTotal: [],
    fixedCount: choices.perPolarisation ? 2 : 1,
    isTotal: isTotal(column),
    isPart: isPart(column, all),
    isAtAntenna: isAtAntenna(column),
    isAmplified: isAtAntenna(column) || has(column.heading, "amplifier"),
  };
  if (plan.isTotal) return plan;

  const taken = new Set(available.filter(({ isChosen }) => isChosen));
  for (const thing of per) {
    const exact = available.filter((count) => thingCounted(count) === thing);
    const loose = available.filter(
      (count) => (thing === "radio" || thingCounted(count) === "radio") && !per.includes(thingCounted(count)),
    );
    const matched = exact.length > 0 ? exact : loose.length === 1 ? loose : [];
    for (const count of matched) taken.add(count);
    if (thing === "port" && matched.length > 0) plan.fixedCount = 1;
    if (matched.length > 0 || thing === "radio" || (thing === "port" && choices.perPolarisation)) continue;
    const isPair = thing === "port" && (has(column.heading, "polarisation") || isLinkRadio(reading, group, column));
    if (choices.count === undefined && isPair) plan.fixedCount = 2;
    else if (choices.count !== undefined) plan.fixedCount = choices.count;
    else if (!hasTotal && column.cells.length > 0) askHowMany(reading, column, thing);
  }
  if (choices.perPolarisation !== false && taken.size === 0 && choices.count === undefined && !hasTotal)
    askWhatIsCounted(reading, column);
  if (per.every((thing) => thing === "radio") && taken.size === 0 && choices.count !== undefined)
    plan.fixedCount *= choices.count;

  const isSettled = (count: Column): boolean =>
    choices.perPolarisation === false ||
    [...taken].some((other) => thingCounted(other) === thingCounted(count) && thingCounted(count) !== "radio") ||
    (thingCounted(count) === "port" &&
      (plan.isPart ||
        (plan.fixedCount === 2 && sampled(sample, count, readMultiplier).every((each) => (each ?? 1) <= 2)))) ||
    sampled(sample, column, readLevel).every((level) => !level || level.count > 1);
  const open = available.filter((count) => !taken.has(count) && !isSettled(count));
  // An EIRP beside the power is weighed against it once that is multiplied.
  const followsPower = column.role !== "power" && group.columns.power.some(({ cells }) => cells.length > 0);
  for (const count of hasTotal || followsPower ? [] : open) {
    const isAllOnes = sampled(sample, count, readMultiplier).every((each) => (each ?? 1) === 1);
    if (isAllOnes || isBorneOut(reading, group, column, count)) taken.add(count);
    else if (column.cells.length > 0) {
      ask(
        reading,
        [count],
        `Is ${withCells(column)} for each one that ${withCells(count)} counts, or for all of them together?`,
        [
          { label: "For each: multiply", choices: using("count", count) },
          { label: "For all together", choices: using("none", count) },
        ],
      );
    }
  }
  // Where both columns are chosen to be multiplied, an EIRP that already holds the count would take it twice.
  plan.counts =
    followsPower &&
    per.length === 0 &&
    [...taken].every((count) => isBorneOut(reading, group, group.columns.power[0] as Column, count))
      ? []
      : byThing([...taken]);
  plan.countsWithoutTotal = hasTotal ? byThing(open) : [];

  const factors = [
    ...plan.counts.map((counts) => counts[0]?.name ?? ""),
    ...(plan.fixedCount > 2 ? [String(plan.fixedCount)] : []),
  ];
  if (factors.length > 0) findings.assumptions.push(`${column.name} is multiplied by ${allOf(factors)}.`);
  if (plan.fixedCount === 2) findings.assumptions.push("Power is for each of two polarisations, so 3.01 dB is added.");
  return plan;
}

export function planPowers(reading: Reading, group: Group): PowerPlan[] {
  const plans = powersOf(group).map((column) => planFor(reading, group, column));
  const used = plans.flatMap(({ counts }) => counts.flat());
  for (const { heading } of group.columns.count) reading.setAside.set(heading.index, "the power is the total already");
  group.columns.count = group.columns.count.filter((count) => used.includes(count));
  return plans;
}
