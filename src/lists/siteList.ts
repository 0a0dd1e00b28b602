// A grid and its layout become radios, grouped into sites.
import type { Antenna } from "../engine/physics/antennas";
import { InputError, isEmpty, quote } from "../engine/input/inputError";
import { findPart15Band } from "../engine/rules/part15";
import { siteKey } from "../engine/input/siteKey";
import { readDirection } from "./direction";
import { counted, type Findings, mergeFindings, noFindings } from "./findings";
import { firstRows, type Grid, type GridCell, isExcelError, isNothing, textOf, tidyText } from "./grid";
import { type Header, isHeaderRow } from "./header";
import type { Layout } from "./layout";
import { antennaFinder, type Radio, readRadio, unreadRadio } from "./radio";
import { RADIATED_ROLES } from "./roles";
import { RowReader } from "./rowReader";

/** The list's columns that play no role, to go beside the results. */
export interface Carried {
  /** As written, so they may repeat. None is empty. */
  headings: string[];
  cellsOf: (radio: Radio) => GridCell[];
}

export interface SiteList {
  /** In source order. */
  radios: Radio[];
  siteNames: string[];
  hasBothEnds: boolean;
  /** Then each radio has its `siting`. */
  hasHeights: boolean;
  carried: Carried;
  findings: Findings;
}

/** A sheet's rows, less the two above the results. */
export const MOST_RADIOS = 1_048_574;
const ROWS_PER_STEP = 2000;
const LONGEST_NAME = 255;

type Row = readonly GridCell[];

/** Gives each site a number, in order of first appearance. */
class SiteIndex {
  readonly names: string[] = [];
  private readonly byKey = new Map<string, number>();

  /** A radio with no site name is a site of its own. */
  indexOf({ site, sourceRow, end }: Radio, hasBothEnds: boolean): number {
    const key = siteKey(site);
    if (key === "") return this.names.push(`(row ${sourceRow}${hasBothEnds ? end : ""})`) - 1;
    let index = this.byKey.get(key);
    if (index === undefined) this.byKey.set(key, (index = this.names.push(site) - 1));
    return index;
  }
}

function receiveOnlyTest(grid: Grid, reader: RowReader): () => boolean {
  const index = reader.columns.direction?.heading.index;
  if (index === undefined) return () => false;
  const marksTransmitters = firstRows(grid).some((row) => readDirection(row[index]) === "transmit");
  return () => {
    const direction = readDirection(reader.cell("direction"));
    return direction === "receive" || (direction === "R" && (marksTransmitters || !statesPower(reader)));
  };
}

function statesPower(reader: RowReader): boolean {
  return RADIATED_ROLES.some((role) => reader.has(role));
}

function overruns(row: Row, width: number): boolean {
  return row.length > width && !row.slice(width).every(isEmpty);
}

/** In a text file, cells past the header mean that a stray delimiter has shifted the row. */
function shiftProblem(grid: Grid, row: Row, width: number): string | undefined {
  if (grid.delimiter === undefined || !overruns(row, width)) return undefined;
  return `The row has ${row.length} cells and the header has ${width}; look for a ${quote(grid.delimiter)} inside a value.`;
}

/** On a sheet they may be no more than remarks. */
function shiftDoubts(grid: Grid, { firstDataIndex }: Header, width: number): Findings {
  const first =
    grid.delimiter === undefined
      ? firstRows(grid).findIndex((row, index) => index >= firstDataIndex && overruns(row, width))
      : -1;
  const doubt = `Row ${grid.firstRow + first + 1} has cells to the right of the last heading. Check that its values are in their columns.`;
  return { ...noFindings(), doubts: first < 0 ? [] : [doubt] };
}

function checkNames(radio: Radio, reader: RowReader): void {
  for (const role of ["site", "antenna"] as const) {
    if (radio[role].length <= LONGEST_NAME) continue;
    reader.fail(role, `the name is ${quote(radio[role])}; it may have at most ${LONGEST_NAME} characters`);
    radio[role] = radio[role].slice(0, LONGEST_NAME);
  }
  if (isExcelError(radio.site)) reader.fail("site", `site is ${radio.site}, an error`);
}

function listFindings(layout: Layout, radios: readonly Radio[], readers: readonly RowReader[]): Findings {
  const findings = noFindings();
  const count = (test: (radio: Radio) => boolean): number =>
    radios.reduce((sum, radio) => sum + (test(radio) ? 1 : 0), 0);
  const hasColumn = (role: "site" | "link"): boolean => layout.ends.every(({ columns }) => columns[role]);
  const unnamed = hasColumn("site") ? count((radio) => radio.state !== "skipped" && isEmpty(radio.site)) : 0;
  if (unnamed > 0) {
    findings.doubts.push(
      `The site is empty for ${counted(unnamed, "radio")}, so each stands alone. If an empty cell means the site above, say so.`,
    );
  }
  const fractions = readers.reduce((sum, reader) => sum + reader.fractionsUnderPercent, 0);
  if (fractions > 0) {
    findings.assumptions.push(
      `Duty is headed % but is 1 or less for ${counted(fractions, "radio")}. Those are read as fractions (0.8 is 80%), the longer distance.`,
    );
  }
  if (
    !hasColumn("link") &&
    radios.some((radio) => radio.powerDbm !== undefined && findPart15Band(radio.frequencyMhz ?? 0))
  ) {
    findings.assumptions.push(
      "There is no link type column. Part 15 headroom takes a known antenna's own type, and else multipoint, the stricter.",
    );
  }
  if (radios.length === 0) findings.questions.push("There are no radios under the header. Is this the right list?");
  return findings;
}

/** Reads in steps, yielding the share done, so that a pane can stay responsive. */
export function* readSiteListInSteps(
  grid: Grid,
  layout: Layout,
  ownAntennas: readonly Antenna[] = [],
): Generator<number, SiteList> {
  const { header, choices } = layout;
  const hasBothEnds = layout.ends.length > 1;
  const context = {
    perPolarisation: layout.perPolarisation,
    fallbackMhz: choices.frequencyMhz,
    findAntenna: antennaFinder(ownAntennas),
  };
  const ends = layout.ends.map(({ end, columns }) => {
    const reader = new RowReader(columns, layout.decimalMark);
    return { end, reader, isReceiveOnly: receiveOnlyTest(grid, reader), siteAbove: "" };
  });
  const headerCells = grid.rowAt(header.index).map(tidyText);
  const width = header.headings.reduce((last, { text, index }) => (text || header.index < 0 ? index + 1 : last), 0);
  const sites = new SiteIndex();
  const radios: Radio[] = [];
  let otherTable: string | undefined;

  for (let index = header.firstDataIndex; index < grid.rowCount; index++) {
    if (index % ROWS_PER_STEP === 0) yield index / grid.rowCount;
    const row = grid.rowAt(index);
    if (row.every(isNothing)) continue;
    const sourceRow = grid.firstRow + index + 1;
    for (const state of ends) {
      const { reader } = state;
      reader.start(row);
      const site = textOf(reader.cell("site")).trim();
      if (state.end === "B" && isEmpty(site) && !statesPower(reader) && !reader.has("gain")) continue;
      const isFilledDown = choices.fillSitesDown && isEmpty(site);
      const radio = unreadRadio(
        sourceRow,
        state.end,
        isFilledDown ? state.siteAbove : site,
        reader.has("antenna") ? tidyText(reader.cell("antenna")) : "",
      );
      checkNames(radio, reader);
      const refusal = otherTable ?? shiftProblem(grid, row, width);
      if (refusal) {
        radio.note = refusal;
      } else if (state.isReceiveOnly()) {
        radio.state = "skipped";
        radio.note = statesPower(reader) ? "Receive-only, though the source gives it a power." : "Receive-only.";
      } else {
        readRadio(radio, reader, context);
      }
      if (
        radio.state === "invalid" &&
        !refusal &&
        !/\d/.test(RADIATED_ROLES.map((role) => textOf(reader.cell(role))).join(""))
      ) {
        if (headerCells.length > 0 && headerCells.every((text, column) => text === tidyText(row[column]))) break;
        // Its rows may be in other columns or units, and would be misread.
        if (isHeaderRow(row))
          radio.note = otherTable = `Row ${sourceRow} starts a table with other headings; assess it separately.`;
      }
      state.siteAbove = radio.site;
      radio.siteIndex = sites.indexOf(radio, hasBothEnds);
      if (radios.push(radio) > MOST_RADIOS) {
        throw new InputError(
          `the list has more than ${counted(MOST_RADIOS, "radio")}, which is all that a sheet holds; split it`,
        );
      }
    }
  }
  const findings = mergeFindings(
    layout.findings,
    shiftDoubts(grid, header, width),
    listFindings(
      layout,
      radios,
      ends.map(({ reader }) => reader),
    ),
  );
  return {
    radios,
    siteNames: sites.names,
    hasBothEnds,
    hasHeights: false,
    carried: { headings: [], cellsOf: () => [] },
    findings,
  };
}

export function readSiteList(
  grid: Grid,
  layout: Layout,
  ownAntennas: readonly Antenna[] = [],
  onProgress?: (share: number) => void,
): SiteList {
  const steps = readSiteListInSteps(grid, layout, ownAntennas);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}
