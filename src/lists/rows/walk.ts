// The rows under a header, as a reader sees them: merged cells and ditto marks filled in, and what is no radio told apart.
import { isEmpty, quote } from "../../engine/input/inputError";
import { splitNumber } from "../../engine/input/typedText";
import { type Column, remarkIn } from "../columns/column";
import { filledCells, type Grid, type GridCell, isNothing, type Row, tidyText } from "../grid";
import { isHeaderRow } from "../header";
import type { Layout } from "../layout";
import { holdsNumber, ROLES } from "../roles";
import { isDitto } from "../vocabulary/cells";
import { means, wordsOf } from "../vocabulary/words";

/** A row that holds no radio, or one whose radios are all invalid for a cause. */
export type RowKind = "radios" | "nothing" | "total" | "remark" | "site" | { refusal: string };

const LONGEST_DITTO = 14;
/** Passes over nearly every cell that is no ditto or total, at little cost. */
const MAY_BE_TOTAL =
  /tot|sum|som|gesamt|razem|cznie|gółem|golem|aver|mean|mittel|durchs|moyen|medi|complessiv|gemidd|rednia/i;

/** A cell merged down belongs to each of its rows, as a site's name does to its radios. */
export function withMergesFilled(grid: Grid, firstDataIndex: number): Grid {
  const filled = new Map<number, GridCell[]>();
  for (const { row, column, rows } of grid.merges ?? []) {
    const value = grid.rowAt(row)[column];
    for (let index = row + 1; row >= firstDataIndex && index < Math.min(row + rows, grid.rowCount); index++) {
      if (!filled.has(index)) filled.set(index, [...grid.rowAt(index)]);
      (filled.get(index) as GridCell[])[column] = value;
    }
  }
  return filled.size === 0 ? grid : { ...grid, rowAt: (index) => filled.get(index) ?? grid.rowAt(index) };
}

function numberIn(cell: GridCell): number {
  return typeof cell === "number"
    ? cell
    : typeof cell === "string"
      ? (splitNumber(cell, "mixed")?.readings[0] ?? NaN)
      : NaN;
}

export class RowWalk {
  /** The row last stepped to, with its ditto marks filled in. */
  row: Row = [];
  /** The first row of a sheet that has cells past the header, which may be no more than remarks. */
  overrunIndex: number | undefined;
  private above: Row = [];
  private otherTable: string | undefined;
  private readonly used: number[];
  private readonly powers: Column[];
  /** What a radio has and a total has not. */
  private readonly particulars: Column[];
  private readonly width: number;
  private readonly headerTexts: Set<string>;
  /** The index of the row under the last total. */
  private blockStart: number;
  /** Each power's sums over the rows before `next`. They are kept, since every row may have a word such as "mean". */
  private readonly sums = new Map<Column, { next: number; ofBlock: number; ofAll: number }>();

  constructor(
    private readonly grid: Grid,
    private readonly layout: Layout,
  ) {
    const { header, radios } = layout;
    const all = radios.flatMap(({ columns }) => ROLES.flatMap((role) => columns[role]));
    this.used = [
      ...new Set(
        all.flatMap(({ heading, notation }) => [
          heading.index,
          ...(notation?.unitIndex === undefined ? [] : [notation.unitIndex]),
        ]),
      ),
    ];
    this.powers = radios.flatMap(({ powers }) => powers.map(({ column }) => column));
    this.particulars = all.filter(({ role }) => role === "frequency" || role === "gain" || role === "antenna");
    this.width = header.headings.reduce((last, { text, index }) => (text || header.index < 0 ? index + 1 : last), 0);
    this.headerTexts = new Set(header.rows.map((row) => this.textOf(row)));
    this.blockStart = header.firstDataIndex;
  }

  private textOf(row: Row): string {
    return row.map(tidyText).join("\t").trimEnd();
  }

  private fillDittos(row: Row): Row {
    let filled: GridCell[] | undefined;
    for (const index of this.used) {
      const cell = row[index];
      if (typeof cell !== "string" || cell.length > LONGEST_DITTO || cell === this.above[index]) continue;
      const first = cell.charCodeAt(0);
      if ((first < 48 || first > 57) && isDitto(cell)) (filled ??= [...row])[index] = this.above[index];
    }
    return filled ?? row;
  }

  /** Whether a power is the sum of those above it, from the last total or from the top. */
  private isSum(column: Column, index: number): boolean {
    const { blockStart } = this;
    const { firstDataIndex } = this.layout.header;
    const sums = this.sums.get(column) ?? { next: firstDataIndex, ofBlock: 0, ofAll: 0 };
    this.sums.set(column, sums);
    for (; sums.next < index; sums.next++) {
      const row = this.grid.rowAt(sums.next);
      const power = row.some((cell) => this.totalLabel(cell)) ? 0 : numberIn(row[column.heading.index]) || 0;
      sums.ofBlock = power + (sums.next === blockStart ? 0 : sums.ofBlock);
      sums.ofAll += power;
    }
    const stated = numberIn(this.row[column.heading.index]);
    const isStated = (sum: number, start: number): boolean =>
      index - start > 1 && Math.abs(sum - stated) <= Math.abs(stated) * 0.002;
    return isStated(sums.ofBlock, blockStart) || isStated(sums.ofAll, firstDataIndex);
  }

  private totalLabel(cell: GridCell): "alone" | "among others" | undefined {
    if (typeof cell !== "string" || cell.length < 3 || !MAY_BE_TOTAL.test(cell)) return undefined;
    const words = wordsOf(cell).filter((word) => !means(word, "filler", "site") && !word.unit && word.key !== "(");
    const totals = words.filter((word) => means(word, "total", "mean"));
    return totals.length === 0 ? undefined : totals.length === words.length ? "alone" : "among others";
  }

  /** A site may be named Total, so the word alone does not settle it. */
  private isTotal(index: number): boolean {
    const { row, particulars } = this;
    const hasParticulars = particulars.some(
      ({ heading }) =>
        !isNothing(row[heading.index]) &&
        (typeof row[heading.index] === "number" || !this.totalLabel(row[heading.index])),
    );
    // A row with a frequency is a radio, so most rows need no more looking at.
    if (
      hasParticulars &&
      particulars.some(({ role, heading }) => role === "frequency" && !Number.isNaN(numberIn(row[heading.index])))
    )
      return false;
    const label = row.map((cell) => this.totalLabel(cell)).find(Boolean);
    if (!label) return false;
    return (
      (label === "alone" && particulars.length > 0 && !hasParticulars) ||
      this.powers.some((column) => this.isSum(column, index))
    );
  }

  /** Whether a row holds only the name of a site, whose radios follow with none. */
  private namesSite(index: number): boolean {
    const [name, ...others] = filledCells(this.row);
    const next = this.grid.rowAt(index + 1);
    if (typeof name !== "string" || others.length > 0 || filledCells(next).length < 2) return false;
    const site = this.layout.radios[0]?.columns.site[0]?.heading.index;
    return (
      site === undefined || (!!this.layout.choices.fillSitesDown && this.row[site] === name && isNothing(next[site]))
    );
  }

  step(index: number): RowKind {
    const { grid, width } = this;
    const written = grid.rowAt(index);
    if (written.every(isNothing)) return "nothing";
    const row = (this.row = this.fillDittos(written));
    const hasPower = this.powers.some(({ heading }) => holdsNumber(row[heading.index]));
    if (!hasPower) {
      if (this.headerTexts.has(this.textOf(row))) return "nothing";
      if (this.namesSite(index)) return "site";
      if (remarkIn(row)) return "remark";
      // Its rows may be in other columns or units, and would be misread.
      if (isHeaderRow(row))
        this.otherTable ??= `Row ${grid.firstRow + index + 1} starts a table with other headings; assess it separately.`;
    }
    if (this.otherTable) return { refusal: this.otherTable };
    if (this.isTotal(index)) {
      this.blockStart = index + 1;
      return "total";
    }
    this.above = row;
    if (row.length <= width || row.slice(width).every(isEmpty)) return "radios";
    if (grid.delimiter === undefined) {
      this.overrunIndex ??= index;
      return "radios";
    }
    return {
      refusal: `The row has ${row.length} cells and the header has ${width}; look for a ${quote(grid.delimiter)} inside a value.`,
    };
  }
}
