// A long sheet, declared column by column: a banner, a frozen header with filters, and a row for each item.
import { columnLetters } from "../../lists/columnLetters";
import { area, areaAddress, fixedAddress, onSheet } from "../address";
import { LINE_HEIGHT_PT, lineCount, LOOK, STATUS_TINTS, TINTS } from "../look";
import { type Area, type Formula, type Sheet, type SheetCell, type Style, type Value, valueOf } from "../sheet";

/** The address of a column's cell in the row being written. */
export type At = (id: string) => string;

/** Indexes of a run of items. */
export interface Span {
  first: number;
  last: number;
}

/** The address, from another sheet, of a column's items: all of them, or a span. */
export type Ranges = (id: string, span?: Span) => string;

export interface TableColumn<Item> {
  id: string;
  heading: string | Formula<string>;
  widthChars: number;
  /** Set for numbers, which align right. */
  numberFormat?: string;
  kind?: "input" | "result" | "status" | "centred" | "working";
  value: (item: Item) => Value | undefined;
  formula?: (at: At, item: Item) => string;
}

export interface Table<Item> {
  name: string;
  banner: string;
  columns: readonly TableColumn<Item>[];
  itemCount: number;
  itemAt: (index: number) => Item;
  isLive: boolean;
  frozenColumns: number;
  /** True for an item whose row is plain values even in a live table. */
  isFixed?: (item: Item) => boolean;
  /** Items whose input cells feed nothing, and so should not look like inputs. */
  inertItems?: readonly number[];
}

export const FIRST_ITEM_ROW = 2;
/** Each run is a call to Excel, and they all go in one request. */
const MOST_INERT_RUNS = 500;

/** A hidden column that serves formulas only. */
export function working<Item>(
  id: string,
  heading: string,
  value: TableColumn<Item>["value"],
  formula?: TableColumn<Item>["formula"],
): TableColumn<Item> {
  return { id, heading, widthChars: 12, kind: "working", value, formula };
}

function writtenColumns<Item>({ columns, isLive }: Table<Item>): TableColumn<Item>[] {
  return columns.filter(({ kind }) => isLive || kind !== "working");
}

function indexOf<Item>(columns: readonly TableColumn<Item>[], id: string): number {
  const index = columns.findIndex((column) => column.id === id);
  if (index < 0) throw new Error(`No column ${id}`);
  return index;
}

export function columnRanges<Item>(table: Table<Item>): Ranges {
  const columns = writtenColumns(table);
  return (id, { first, last } = { first: 0, last: table.itemCount - 1 }) =>
    onSheet(
      table.name,
      areaAddress(area(FIRST_ITEM_ROW + first, indexOf(columns, id), last - first + 1), fixedAddress),
    );
}

/** Greys the input cells of inert items, one style for each run of rows. */
function inertStyles<Item>({ inertItems = [] }: Table<Item>, columns: readonly TableColumn<Item>[]): Sheet["styles"] {
  const inputs = columns.flatMap(({ kind }, index) => (kind === "input" ? [index] : []));
  const runs: Area[] = [];
  for (const item of inertItems) {
    const last = runs[runs.length - 1];
    if (last && last.row + last.rows === FIRST_ITEM_ROW + item) last.rows++;
    else runs.push(area(FIRST_ITEM_ROW + item, inputs[0] ?? 0, 1, inputs.length));
  }
  return runs.slice(0, MOST_INERT_RUNS).map((run) => ({ area: run, style: TINTS.grey }));
}

export function tableSheet<Item>(table: Table<Item>): Sheet {
  const { isLive, itemCount } = table;
  const columns = writtenColumns(table);
  const letters = new Map(columns.map(({ id }, index) => [id, columnLetters(index)]));
  const body = (index: number): Area => area(FIRST_ITEM_ROW, index, itemCount);
  const header = area(FIRST_ITEM_ROW - 1, 0, 1, columns.length);

  const itemRow = (row: number): SheetCell[] => {
    const item = table.itemAt(row - FIRST_ITEM_ROW);
    const at: At = (id) => `${letters.get(id) ?? indexOf(columns, id)}${row + 1}`;
    const hasFormulas = isLive && !table.isFixed?.(item);
    return columns.map((column) => {
      const value = column.value(item);
      const formula = hasFormulas ? column.formula?.(at, item) : undefined;
      return formula === undefined ? (value ?? null) : { formula, value: value ?? "" };
    });
  };
  const bodyStyle = ({ numberFormat, kind }: TableColumn<Item>): Style => ({
    ...(numberFormat ? { numberFormat, align: "right" } : {}),
    ...(kind === "status" || kind === "centred" ? { align: "center" } : {}),
    ...(kind === "input" && isLive ? LOOK.input : {}),
    ...(kind === "result" ? { bold: true } : {}),
  });
  const headerLines = Math.max(
    ...columns.map(({ heading, widthChars, kind }) =>
      kind === "working" ? 1 : lineCount(String(valueOf(heading)), widthChars - 3),
    ),
  );

  return {
    name: table.name,
    rowCount: FIRST_ITEM_ROW + itemCount,
    rowAt: (row) => {
      if (row >= FIRST_ITEM_ROW) return itemRow(row);
      return columns.map(({ heading }, index) =>
        row === header.row ? (isLive ? heading : valueOf(heading)) : index === 0 ? table.banner : null,
      );
    },
    columns: columns.map(({ widthChars, kind }) => ({ widthChars, hidden: kind === "working" })),
    // The last line is for the filter buttons, which would hide the headings.
    heightsPt: new Map([[header.row, (headerLines + 1) * LINE_HEIGHT_PT]]),
    styles: [
      { area: area(0, 0), style: LOOK.muted },
      { area: header, style: { ...LOOK.header, align: "center", verticalAlign: "top" } },
      ...columns
        .map((column, index) => ({ area: body(index), style: bodyStyle(column) }))
        .filter(({ style }) => Object.keys(style).length > 0),
      ...inertStyles(table, columns),
    ],
    merges: [],
    highlights: columns.flatMap(({ kind }, index) =>
      kind === "status"
        ? Object.entries(STATUS_TINTS).map(([text, tint]) => ({
            area: body(index),
            when: "is" as const,
            text,
            ...TINTS[tint],
          }))
        : [],
    ),
    validations: [],
    showsGridlines: true,
    frozen: { rows: FIRST_ITEM_ROW, columns: table.frozenColumns },
    filter: { ...header, rows: itemCount + 1 },
    print: { landscape: true, breaksBeforeRows: [] },
  };
}

/** A width that fits the longest of the texts, within reason. */
export function widthFor(texts: Iterable<string>, least: number): number {
  let longest = 0;
  for (const text of texts) longest = Math.max(longest, text.length);
  return Math.min(45, Math.max(least, longest + 3));
}
