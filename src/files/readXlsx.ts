import { unzipSync } from "fflate";
import type { Sheet } from "hucre/xlsx" with { "resolution-mode": "import" };
import { InputError, oneOf, quote } from "../engine/input/inputError";
import { type Grid, type GridCell, gridOfRows } from "../lists/grid";
import { HEADER_SEARCH_ROWS, isHeaderRow } from "../lists/header";
import { asShown } from "../lists/shownValue";

export const MOST_UNPACKED_MB = 200;

const DAMAGED = "the file is not a readable xlsx workbook; it may be damaged or cut short";

/** Reads only the zip's directory, so a small file that unpacks to gigabytes is refused at once. */
function checkUnpackedSize(bytes: Uint8Array): void {
  let unpackedBytes = 0;
  try {
    unzipSync(bytes, {
      filter: ({ originalSize }) => {
        unpackedBytes += originalSize;
        return false;
      },
    });
  } catch {
    throw new InputError(DAMAGED);
  }
  if (unpackedBytes > MOST_UNPACKED_MB * 1e6) {
    throw new InputError(`the workbook unpacks to more than ${MOST_UNPACKED_MB} MB; save the list alone, as CSV`);
  }
}

function gridOf(sheet: Sheet, format: (value: unknown, numberFormat: string) => string): Grid {
  const rows = sheet.rows.map((cells, row) =>
    cells.map((value, column): GridCell => {
      if (value instanceof Date) return Number.isNaN(value.getTime()) ? "#NUM!" : value.toISOString().slice(0, 10);
      const numberFormat = typeof value === "number" ? sheet.cells?.get(`${row},${column}`)?.style?.numFmt : undefined;
      return typeof value === "number" && numberFormat ? asShown(value, format(value, numberFormat)) : value;
    }),
  );
  // A site's name is often merged down over its radios, and belongs to each of them.
  for (const { startRow, endRow, startCol } of sheet.merges ?? []) {
    const value = rows[startRow]?.[startCol];
    if (isHeaderRow(rows[startRow] ?? [])) continue;
    for (const cells of rows.slice(startRow + 1, endRow + 1)) cells[startCol] ??= value;
  }
  return gridOfRows(rows);
}

function holdsList({ rows }: Sheet): boolean {
  return rows
    .slice(0, HEADER_SEARCH_ROWS)
    .some((row) => isHeaderRow(row.map((cell) => (cell instanceof Date ? 0 : cell))));
}

/** Takes the named sheet, or else the first that holds a list. */
export async function readXlsx(
  bytes: Uint8Array,
  sheetName?: string,
): Promise<{ grid: Grid; sheetName: string; doubt?: string }> {
  checkUnpackedSize(bytes);
  const library = await import("hucre");
  const { sheets } = await library.readXlsx(bytes, { readStyles: true }).catch(() => {
    throw new InputError(DAMAGED);
  });
  const names = (list: readonly Sheet[]): string => oneOf(list.map(({ name }) => quote(name)));
  const lists = sheets
    .filter(holdsList)
    .sort((a, b) => Number(!!(a.hidden ?? a.veryHidden)) - Number(!!(b.hidden ?? b.veryHidden)));
  const sheet =
    sheetName === undefined
      ? (lists[0] ?? sheets[0])
      : sheets.find(({ name }) => name.toLowerCase() === sheetName.toLowerCase());
  if (!sheet)
    throw new InputError(sheets.length === 0 ? DAMAGED : `there is no sheet ${quote(sheetName)}; use ${names(sheets)}`);
  const others = sheetName === undefined ? lists.slice(1) : [];
  return {
    grid: gridOf(sheet, library.formatValue),
    sheetName: sheet.name,
    doubt: others.length > 0 ? `Only the sheet ${quote(sheet.name)} was read, and not ${names(others)}.` : undefined,
  };
}
