// Splits one row of delimited text. A quotation mark may open a cell, or be a ditto mark, or be a slip.
import { splitNumber } from "../engine/input/typedText";

export interface Dialect {
  delimiter: string;
  /** The cells in a usual row; 0 while that is not known. */
  width: number;
}

export interface SplitRow {
  cells: string[];
  /** Where the row's line end stands. */
  end: number;
  /** Set where a quoted cell never closes, or takes in whole rows. */
  hasOpenQuote?: boolean;
}

export function lineEnd(text: string, start: number): number {
  const end = text.indexOf("\n", start);
  return end < 0 ? text.length : end;
}

function afterSpaces(text: string, at: number): number {
  while (text[at] === " ") at++;
  return at;
}

function endsCell(text: string, at: number, delimiter: string): boolean {
  const next = text[afterSpaces(text, at)];
  return next === undefined || next === delimiter || next === "\n";
}

/** The closing quote of the cell that opens at `quote`, or -1. */
function closingQuote(text: string, quote: number, delimiter: string): number {
  let at = text.indexOf('"', quote + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at >= 0 && endsCell(text, at + 1, delimiter) ? at : -1;
}

function splitCells(text: string, start: number, delimiter: string, hasDittos: boolean): SplitRow {
  const cells: string[] = [];
  let hasOpenQuote = false;
  for (let at = start; ; at++) {
    // Some writers put a space before an opening quote.
    const quote = afterSpaces(text, at);
    const opens = text[quote] === '"' && !(hasDittos && endsCell(text, quote + 1, delimiter));
    const close = opens ? closingQuote(text, quote, delimiter) : -1;
    if (close >= 0) {
      const cell = text.slice(quote + 1, close);
      cells.push(cell.includes('"') ? cell.replaceAll('""', '"') : cell);
      at = afterSpaces(text, close + 1);
    } else {
      hasOpenQuote ||= opens && quote === at;
      const from = at;
      while (at < text.length && text[at] !== delimiter && text[at] !== "\n") at++;
      cells.push(text.slice(from, at));
    }
    if (text[at] !== delimiter) return { cells, end: at, hasOpenQuote };
  }
}

function numbersIn(cells: readonly string[]): number {
  return cells.filter((cell) => splitNumber(cell) !== undefined).length;
}

/** Two ditto marks read as one quoted cell, which then starts and ends where cells do. */
function isBetweenDittos(cell: string, row: SplitRow, { delimiter, width }: Dialect): boolean {
  if (!cell.includes(delimiter)) return false;
  const inside = cell.split("\n").flatMap((line) => line.split(delimiter));
  if (inside[0]?.trim() !== "" || inside.at(-1)?.trim() !== "") return false;
  return cell.includes("\n") ? numbersIn(inside) > 1 || inside.length >= width : row.cells.length < width;
}

/** A stray quote and an inch mark further down make one cell of the rows between them. */
function takesInRows(lines: readonly string[], { delimiter, width }: Dialect): boolean {
  const isRow = (cells: readonly string[]): boolean => cells.length >= width && numbersIn(cells) > 0;
  return lines.filter((line) => isRow(line.split(delimiter))).length > 1;
}

export function splitRow(text: string, start: number, dialect: Dialect): SplitRow {
  const row = splitCells(text, start, dialect.delimiter, false);
  if (row.hasOpenQuote || row.cells.some((cell) => isBetweenDittos(cell, row, dialect)))
    return splitCells(text, start, dialect.delimiter, true);
  const isOneLine = row.end === lineEnd(text, start);
  if (isOneLine || dialect.width === 0) return row;
  return { ...row, hasOpenQuote: takesInRows(text.slice(start, row.end).split("\n"), dialect) };
}
