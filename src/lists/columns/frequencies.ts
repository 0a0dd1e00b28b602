// A radio's frequency: which columns give it, the unit of bare numbers, and what to do where there is none.
import { splitNumber } from "../../engine/input/typedText";
import { type Unit, UNITS } from "../../engine/input/units";
import { FCC_FLAT_FROM_MHZ } from "../../engine/rules/limits";
import { allOf } from "../findings";
import { isNothing, type Row, tidyText } from "../grid";
import { RADIATED_ROLES } from "../roles";
import { LOWEST_LABELLED_MHZ, MAGNITUDES, readBand } from "../rows/cellReaders";
import { RowReader, sampled } from "../rows/rowReader";
import { bandParts, numberedBand, spanOver, statedFrequenciesMhz } from "../vocabulary/bands";
import { kindIn, unitIn } from "../vocabulary/cells";
import { has } from "../vocabulary/heading";
import { claim, isReceivers, magnitudes, RANKS } from "./claims";
import {
  ask,
  type Column,
  type Group,
  keepBest,
  keepOnly,
  type Reading,
  type SourceColumn,
  using,
  withCells,
} from "./column";
import { askUnit, hasBareNumbers, isUnsettled, settleUnit } from "./units";

/** No antenna but a dish or the like has this much, and none below 1500 MHz that a list would hold. */
const LEAST_DISH_DBI = 26;
const LEAST_BAND_MHZ = 300;
const LEAST_TITLE_MHZ = 87;
/** Land mobile and cellular bands, whose limits are below the default's. */
const LOW_BANDS_MHZ = [
  [136, 174],
  [380, 470],
  [690, 960],
] as const;
const LOW_BAND_SERVICE =
  /\b(gsm|umts|lte|[2-5]g|nr|cdma|dmr|p25|pmr|lmr|lora|paging|dvb|tv|marine|scada|tetra|fm|dab|lowband)\b/i;

export function isDish(reader: RowReader, { columns }: Group): boolean {
  const faults = reader.faults.length;
  const hasGain = (reader.highest(columns.gain) ?? 0) >= LEAST_DISH_DBI;
  reader.faults.length = faults;
  const named = [...columns.kind, ...columns.antenna];
  return (
    hasGain || reader.has(columns.diameter) || named.some((column) => kindIn(tidyText(reader.cell(column))) === "dish")
  );
}

function areDishes(rows: readonly Row[], group: Group): boolean {
  const reader = new RowReader();
  const radios = rows.filter((row) =>
    RADIATED_ROLES.some((role) => group.columns[role].some(({ heading }) => !isNothing(row[heading.index]))),
  );
  return radios.length > 0 && radios.every((row) => (reader.start(row), isDish(reader, group)));
}

function bareNumbers({ heading, notation }: Column, row: Row): number[] {
  const cell = row[heading.index];
  if (typeof cell !== "string") return typeof cell === "number" ? [cell] : [];
  return (bandParts(cell, notation?.decimalMark ?? "auto") ?? []).flatMap((part) => {
    const typed = typeof part === "string" ? splitNumber(part, notation?.decimalMark) : undefined;
    return typed?.unitText === "" ? typed.readings : [];
  });
}

function settleByMagnitude(reading: Reading, column: Column, group: Group): void {
  const { sample } = reading;
  const values = sample.flatMap((row) => bareNumbers(column, row));
  const take = (unit: Unit): void =>
    settleUnit(reading, column, unit, "magnitudes", `; from the size of its numbers it is in ${unit.symbol}`);
  const besideDishes = (test: (value: number) => boolean): boolean =>
    areDishes(
      sample.filter((row) => bareNumbers(column, row).some(test)),
      group,
    );

  const small = values.filter((value) => value < LEAST_BAND_MHZ);
  const isOfBands = has(column.heading, "band") && small.length > 0 && small.every((value) => Number.isInteger(value));
  if (isOfBands && !besideDishes((value) => value < LEAST_BAND_MHZ)) {
    const takeBands = (): void =>
      settleUnit(reading, column, UNITS.MHz, "band numbers", ", so its small numbers are taken as 3GPP bands");
    // Band 5 is at 850 MHz, but Wi-Fi's "5" is in GHz.
    if (
      column.isChosen ||
      (small.some((value) => value !== 5 && numberedBand(value)) && small.every((value) => value !== 6 && value !== 60))
    )
      return takeBands();
    if (small.every((value) => value > 100)) return take(UNITS.MHz);
    return ask(reading, [column], `Does ${withCells(column)} hold 3GPP band numbers, or GHz?`, [
      { label: "Band numbers", choices: using("frequency", column) },
      { label: "GHz", choices: { units: { [column.heading.index]: "GHz" } } },
    ]);
  }

  const isTwoWay = (value: number): boolean => value >= LOWEST_LABELLED_MHZ && value < 100;
  const tallies = [...MAGNITUDES].map(([unit, [from, below]]) => ({
    unit,
    count: values.filter((value) => value >= from && value < below && !isTwoWay(value)).length,
  }));
  const [{ unit, count } = { unit: UNITS.MHz, count: 0 }] = tallies.sort((a, b) => b.count - a.count);
  const [first, ...others] = column.cells.flatMap((cell) => unitIn(cell) ?? []);
  if (!values.some(isTwoWay) || (count > 0 && unit !== UNITS.GHz)) take(unit);
  else if (besideDishes(isTwoWay)) take(UNITS.GHz);
  else if (first && others.every((each) => each === first)) take(first);
  else
    askUnit(
      reading,
      column,
      group,
      [UNITS.MHz, UNITS.GHz],
      "FM broadcasting is there in MHz, and microwave links in GHz.",
    );
}

/** A column that hints at a frequency below the default's, and gives none. */
function signOfFrequency(reading: Reading): SourceColumn | undefined {
  return reading.sources.find((source) => {
    const { heading, cells } = source;
    if (cells.length === 0 || has(heading, "other") || reading.choices.uses?.[heading.index]) return false;
    const [values, role] = [magnitudes(source), claim(source)?.role];
    if (role && role !== "frequency") return heading.marks.some((mark) => LOW_BAND_SERVICE.test(mark));
    if (isReceivers(heading)) return has(heading, "frequency") || heading.unit?.dimension === "frequency";
    if (has(heading, "frequency", "band", "channelNumber")) return !has(heading, "boost", "width");
    if (has(heading, "service")) return cells.some((cell) => LOW_BAND_SERVICE.test(tidyText(cell)));
    const isLow = (value: number): boolean => LOW_BANDS_MHZ.some(([from, to]) => value >= from && value <= to);
    const isWifiChannel = (value: number): boolean => Number.isInteger(value) && value < 200;
    const isUnexplained =
      heading.words.every(({ concepts }) => concepts.length === 0) && !values.every(Number.isInteger);
    return (
      !heading.unit &&
      values.length > 0 &&
      values.every(isLow) &&
      (isUnexplained || (has(heading, "carrier", "tx") && !values.every(isWifiChannel)))
    );
  });
}

function settleWithoutColumn(reading: Reading, group: Group): void {
  const { choices, findings, notes } = reading;
  const inHeadings = RADIATED_ROLES.flatMap((role) =>
    group.columns[role].flatMap(({ heading }) => heading.frequencyMhz ?? []),
  );
  const inNotes = notes.flatMap(statedFrequenciesMhz).filter((value) => value >= LEAST_TITLE_MHZ);
  if (choices.frequencyMhz !== undefined && inHeadings.length === 0) return;
  const stated = inHeadings.length > 0 ? inHeadings : inNotes;
  const isDeclined = choices.columns?.frequency === null;
  if (stated.length > 0 && !isDeclined) {
    group.bandMhz = spanOver(stated.map((value) => [value, value]));
    const source = inHeadings.length > 0 ? "its heading" : "a title or a note";
    findings.assumptions.push(
      `The frequency${group.where} is ${[...new Set(group.bandMhz)].join(" to ")} MHz, as ${source} says.`,
    );
    return;
  }
  const sign = isDeclined || areDishes(reading.sample, group) ? undefined : signOfFrequency(reading);
  if (!sign) {
    findings.doubts.push(
      `There is no frequency column${group.where}, so the FCC limit for ${FCC_FLAT_FROM_MHZ} MHz and up is used. Lower bands need more distance.`,
    );
    return;
  }
  const mayBeOne = magnitudes(sign).length > 0 && !claim(sign) && !has(sign.heading, "channelNumber");
  ask(
    reading,
    [sign],
    `No column gives the transmit frequency, but ${withCells(sign)} hints at one, and the limit depends on it. What is it?`,
    [
      ...(mayBeOne ? [{ label: `Take it from ${sign.name}`, choices: using("frequency", sign) }] : []),
      { label: `All radios are at ${FCC_FLAT_FROM_MHZ} MHz or above`, choices: { columns: { frequency: null } } },
      { label: "Not known: use the strictest limit, that at 100 MHz", choices: { frequencyMhz: 100 } },
    ],
    "frequencyMhz",
  );
}

export function settleFrequency(reading: Reading, group: Group): void {
  const isExact = (column: Column): boolean =>
    column.rank >= RANKS.weak && column.cells.length > 0 && !has(column.heading, "band", "uplink");
  const exact = group.columns.frequency.find(isExact);
  if (exact) keepOnly(reading, group, "frequency", isExact, `${exact.name} is used in its place`);
  keepBest(reading, group, "frequency");
  const columns = group.columns.frequency;
  for (const column of columns.filter(isUnsettled)) {
    if (hasBareNumbers(reading, column) || reading.sample.some((row) => bareNumbers(column, row).length > 0))
      settleByMagnitude(reading, column, group);
  }
  if (columns.length > 1) {
    // A code beside the frequency, under a heading of the same sense.
    const readable = columns.filter(
      (column) => sampled(reading.sample, column, readBand).some(Boolean) && column.notation?.source !== "band numbers",
    );
    if (readable.length > 0)
      keepOnly(reading, group, "frequency", (column) => readable.includes(column), "it holds no frequencies");
  }
  const names = group.columns.frequency.map(({ name }) => name);
  if (names.length > 1)
    reading.findings.assumptions.push(`${allOf(names)} span a range, whose strictest limit is used.`);
  if (names.length === 0) settleWithoutColumn(reading, group);
}
