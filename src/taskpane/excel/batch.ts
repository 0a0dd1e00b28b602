import { area } from "../../sheets/address";
import type { Area } from "../../sheets/sheet";

export const EXTENT = "rowIndex,columnIndex,rowCount,columnCount";

export function rangeOf(worksheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return worksheet.getRangeByIndexes(row, column, rows, columns);
}

/** Of a range whose EXTENT is loaded. */
export function areaOf(range: Excel.Range): Area {
  return area(range.rowIndex, range.columnIndex, range.rowCount, range.columnCount);
}

/**
 * Sends one batch, and gives what `queue` gave, now loaded. Each batch has its own context, which would otherwise hold
 * on to every block.
 */
export function onWorksheet<T>(
  id: string,
  queue: (worksheet: Excel.Worksheet, context: Excel.RequestContext) => T,
): Promise<T> {
  return Excel.run(async (context) => {
    const queued = queue(context.workbook.worksheets.getItem(id), context);
    await context.sync();
    return queued;
  });
}

/** As F9 does. */
export function recalculate(): Promise<void> {
  return Excel.run((context) => (context.application.calculate("Recalculate"), context.sync()));
}
