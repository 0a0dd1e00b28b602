import Papa from "papaparse";
import { InputError } from "../engine/input/inputError";
import { type Grid, gridOfRows } from "../lists/grid";
import { HEADER_SEARCH_ROWS, headerScore } from "../lists/header";

const DELIMITERS = [",", ";", "\t", "|"];
/** Columns lined up with two or more spaces. */
const SPACES = "  ";
const SNIFFED_CHARS = 100_000;
const MOST_COLUMNS = 16_384;

function split(text: string, delimiter: string): Papa.ParseResult<string[]> {
  // Some writers put a space before an opening quote, which would otherwise make it part of the value.
  const spaceBeforeQuote = new RegExp(`(^|[${delimiter}]) +(?="(?:[^"\\n]|"")*" *(?:[${delimiter}]|$))`, "gm");
  return Papa.parse<string[]>(text.replace(spaceBeforeQuote, "$1"), { delimiter, newline: "\n" });
}

function splitAtSpaces(text: string): string[][] {
  return text.split("\n").map((line) => line.trim().split(/ {2,}/));
}

/** The delimiter that gives the best header. Counting would be misled by title rows and decimal commas. */
function guessDelimiter(text: string): string {
  const start = text.slice(0, SNIFFED_CHARS);
  const merits = [...DELIMITERS, SPACES].map((delimiter) => {
    const rows = (delimiter === SPACES ? splitAtSpaces(start) : split(start, delimiter).data).slice(
      0,
      HEADER_SEARCH_ROWS,
    );
    const widths = rows.map((row) => row.length).filter((width) => width > 1);
    const evenRows = widths.filter((width) => width === widths[widths.length >> 1]).length;
    const score = Math.max(0, ...rows.filter((row) => row.length <= MOST_COLUMNS).map(headerScore));
    return { delimiter, score: score > 2 ? score : 0, evenRows };
  });
  return merits.sort((a, b) => b.score - a.score || b.evenRows - a.evenRows)[0]?.delimiter ?? ",";
}

/** With spaces an empty cell leaves no trace, so the cells after it would move to the wrong columns. */
function checkAligned(rows: readonly string[][]): void {
  const header = rows.findIndex((row) => row.length > 1);
  const short = rows.findIndex(
    (row, index) => index > header && row.join("") !== "" && row.length < (rows[header]?.length ?? 0),
  );
  if (short >= 0)
    throw new InputError(
      `row ${short + 1} has fewer cells than the header; write - in empty cells, or use commas or tabs`,
    );
}

export function parseDelimited(rawText: string): Grid {
  const lines = rawText.replace(/\r+\n|[\r\u0085\u2028]/g, "\n");
  // Excel's own way to state the delimiter. The line is emptied, not dropped, to keep row numbers.
  const stated = /^sep=([,;\t|])\n/i.exec(lines);
  const text = stated ? lines.slice(stated[0].length - 1) : lines;
  const delimiter = stated?.[1] ?? guessDelimiter(text);
  const { data: rows, errors } =
    delimiter === SPACES ? { data: splitAtSpaces(text), errors: [] } : split(text, delimiter);
  const [error] = errors;
  if (error)
    throw new InputError(`row ${(error.row ?? 0) + 1} has a quotation mark that is not closed; double it or remove it`);
  if (rows.some((row) => row.length > MOST_COLUMNS))
    throw new InputError(`the file has more than ${MOST_COLUMNS} columns`);
  if (delimiter === SPACES) checkAligned(rows);
  return gridOfRows(rows, { delimiter });
}
