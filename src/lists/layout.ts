// Which column plays which role, for each of a row's radios. Read by evidence, account for every column, never guess short.
import { UNITS } from "../engine/input/units";
import type { ListChoices } from "./choices";
import { type Account, accountFor } from "./columns/account";
import { magnitudes } from "./columns/claims";
import { ask, type Column, type Group, keepBest, type Reading, startReading } from "./columns/column";
import { planPowers, type PowerPlan } from "./columns/counts";
import { settleFrequency } from "./columns/frequencies";
import { checkIsWhole, settleGain } from "./columns/gains";
import { findGroups } from "./columns/groups";
import { settleLosses } from "./columns/losses";
import { settleAntenna, settleSite } from "./columns/names";
import { powersOf, settlePowers } from "./columns/powers";
import { isUnsettled, listDecimalMark, readStatedUnit, settleUnit, takeDefaultUnit } from "./columns/units";
import { type Findings, mergeFindings, noFindings } from "./findings";
import { firstRows, type Grid } from "./grid";
import { findHeader, type Header, HEADER_SEARCH_ROWS, headerScore } from "./header";
import { isRadiated, type Role, ROLE_RULES, ROLES } from "./roles";

export interface RadioLayout extends Group {
  powers: PowerPlan[];
}

export interface Layout {
  header: Header;
  /** One for each radio that a row holds. */
  radios: RadioLayout[];
  accounts: Account[];
  choices: ListChoices;
  findings: Findings;
}

/** The roles that have rules of their own, or whose columns all count. Any other takes its best columns. */
const SETTLED_APART: readonly Role[] = [
  "site",
  "antenna",
  "frequency",
  "gain",
  "amplifier",
  "count",
  "loss",
  "access",
  "kind",
];
/** Above this a bandwidth is not in MHz. Where kHz and Hz could both fit, the wider is the longer reading. */
const WIDEST_MHZ = 2500;

function settleBandwidth(reading: Reading, group: Group, column: Column): void {
  const widest = Math.max(0, ...magnitudes(column));
  if (!isUnsettled(column) || widest <= WIDEST_MHZ) return;
  const isInHz =
    widest > WIDEST_MHZ * 1000 || group.columns.frequency.some(({ notation }) => notation?.unit === UNITS.Hz);
  const unit = isInHz ? UNITS.Hz : UNITS.kHz;
  settleUnit(reading, column, unit, "magnitudes", `; from the size of its numbers it is in ${unit.symbol}`);
}

function settle(reading: Reading, group: Group): RadioLayout {
  const { columns } = group;
  for (const role of ROLES) if (!isRadiated(role) && !SETTLED_APART.includes(role)) keepBest(reading, group, role);
  settleSite(reading, group);
  settleAntenna(reading, group);
  settleLosses(reading, group);

  const figures = (): Column[] => ROLES.flatMap((role) => (ROLE_RULES[role].quantity ? columns[role] : []));
  const decimalMark = listDecimalMark(reading);
  // Nothing is said or asked of a column's unit unless the column is taken in the end.
  const ofUnits = new Map(
    figures()
      .filter(({ notation }) => !notation)
      .map((column) => [column, noFindings()]),
  );
  for (const [column, findings] of ofUnits)
    readStatedUnit({ ...reading, findings, asked: new Set() }, column, group, decimalMark);
  // A frequency is weighed against the gain beside it, and a power against both.
  settleGain(reading, group);
  settleFrequency(reading, group);
  for (const column of columns.bandwidth) settleBandwidth(reading, group, column);
  for (const column of figures())
    if (!isRadiated(column.role) && column.role !== "frequency") takeDefaultUnit(reading, column);
  settlePowers(reading, group);
  for (const column of figures()) {
    const { questions, assumptions } = ofUnits.get(column) ?? noFindings();
    for (const { text, answers } of questions) ask(reading, [column], text, answers);
    reading.findings.assumptions.push(...assumptions);
  }
  checkIsWhole(reading, group);
  return { ...group, powers: planPowers(reading, group) };
}

function noteDefaults({ choices, findings }: Reading, radios: readonly RadioLayout[]): void {
  const say = (test: (columns: Group["columns"]) => boolean, text: (where: string) => string): void => {
    const some = radios.filter(({ columns }) => test(columns));
    for (const { where } of some) findings.assumptions.push(text(some.length === radios.length ? "" : where));
  };
  if (radios.length > 1) {
    const areEnds = radios.length === 2 && radios[0]?.columns.site[0] !== radios[1]?.columns.site[0];
    findings.assumptions.unshift(
      areEnds
        ? "Each row holds both ends of a link, and is read as two radios."
        : `Each row holds up to ${radios.length} radios.`,
    );
  }
  if (choices.frequencyMhz !== undefined)
    findings.assumptions.push(`A radio with no frequency is taken to be at ${choices.frequencyMhz} MHz.`);
  say(
    ({ eirp, erp }) => eirp.length + erp.length > 0,
    () => "EIRP and ERP already hold gain and loss, so those are not applied to them.",
  );
  say(
    ({ amplifier, power }) => amplifier.length * power.length > 0,
    () => "An amplifier's or an array's gain is added to the power.",
  );
  say(
    ({ duty }) => duty.length === 0,
    (where) => `There is no duty column${where}, so duty is 1 (always transmitting).`,
  );
  say(
    ({ loss, power }) => loss.length === 0 && power.length > 0,
    (where) => `There is no loss column${where}, so loss is 0 dB.`,
  );
  say(
    ({ access, height }) => access.length + height.length === 0,
    (where) => `There is no column for nearest access or for height${where}, so distances come with no verdict.`,
  );
}

/** Whether the headings run down one of the first columns, and do so better than across any row. */
function isTurned(grid: Grid, header: Header): boolean {
  const rows = firstRows(grid, HEADER_SEARCH_ROWS);
  const across = Math.max(2, headerScore(grid.rowAt(header.index)));
  return [0, 1, 2].some((column) => headerScore(rows.map((row) => row[column])) > across);
}

/** Guesses a list's layout, taking `choices` over any guess. */
export function findLayout(grid: Grid, choices: ListChoices = {}): Layout {
  const header = findHeader(grid, choices.headerRow);
  const reading = startReading(grid, header, choices, noFindings());
  const radios = findGroups(reading).map((group) => settle(reading, group));
  noteDefaults(reading, radios);

  const hasFigures = radios.some((radio) => powersOf(radio).some((column) => magnitudes(column).length > 0));
  const refuse = (cause: string): void => {
    reading.findings.questions.length = 0;
    ask(reading, [], cause, []);
  };
  if (!hasFigures && choices.headerRow === undefined && isTurned(grid, header)) {
    refuse(
      "The list has a radio in each column, with its headings down the side. Turn it round (Paste Special, Transpose), so that each row is a radio.",
    );
  } else if (reading.sample.length === 0) {
    refuse("There are no radios under the header. Is this the right list?");
  }
  const findings = mergeFindings(reading.findings);
  // What cannot be read at all makes the other questions idle.
  const refusals = findings.questions.filter(({ answers }) => answers.length === 0);
  return {
    header,
    radios,
    accounts: accountFor(reading, radios),
    choices,
    findings: refusals.length > 0 ? { ...findings, questions: refusals.slice(0, 1) } : findings,
  };
}
