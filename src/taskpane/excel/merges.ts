import type { Merge } from "../../lists/grid";
import type { Area } from "../../sheets/sheet";
import { checkpoint, type Progress } from "../progress";
import { areaOf, EXTENT, rangeOf } from "./batch";
import { isEditModeError } from "./failures";

/** Asked for more, Excel fails, or gives only these. */
const MOST_AREAS = 512;

/** Undefined if Excel did not give them all. */
function mergesIn(sheetId: string, window: Area): Promise<Area[] | undefined> {
  return Excel.run(async (context) => {
    const merged = rangeOf(context.workbook.worksheets.getItem(sheetId), window).getMergedAreasOrNullObject();
    await context.sync();
    if (merged.isNullObject) return [];
    const areas = merged.areas.load(EXTENT);
    await context.sync();
    return areas.items.length < MOST_AREAS ? areas.items.map(areaOf) : undefined;
  }).catch((error: unknown) => {
    if (isEditModeError(error)) throw error;
    return undefined;
  });
}

/** The merged areas that start in `extent`, counted from its corner. Undefined if this Excel cannot tell. */
export async function readMerges(sheetId: string, extent: Area, progress: Progress): Promise<Merge[] | undefined> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.13")) return undefined;
  const byCorner = new Map<string, Merge>();
  for (let [top, rows] = [0, extent.rows]; ;) {
    await checkpoint(progress, "Reading the list", 1);
    const found = await mergesIn(sheetId, {
      ...extent,
      row: extent.row + top,
      rows: Math.min(rows, extent.rows - top),
    });
    if (!found) {
      if (rows === 1) return undefined;
      rows = Math.ceil(rows / 2);
      continue;
    }
    for (const each of found) {
      const [row, column] = [each.row - extent.row, each.column - extent.column];
      if (row >= 0 && column >= 0 && each.rows >= (byCorner.get(`${row},${column}`)?.rows ?? 0))
        byCorner.set(`${row},${column}`, {
          row,
          column,
          rows: Math.min(each.rows, extent.rows - row),
          columns: Math.min(each.columns, extent.columns - column),
        });
    }
    if (top + rows >= extent.rows) return [...byCorner.values()];
    // Excel can cut an area that runs past the window, so the windows overlap.
    top += Math.ceil(rows / 2);
  }
}
