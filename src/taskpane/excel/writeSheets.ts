// The only code that changes cells. It writes to sheets that it has just added, and removes them if it cannot finish.
import { InputError } from "../../engine/input/inputError";
import { area } from "../../sheets/address";
import { freeSuffix, MOST_SHEET_ROWS, type Sheet } from "../../sheets/sheet";
import { Cancelled, checkpoint, type Progress } from "../progress";
import { afterEditing } from "./afterEditing";
import { blocksOf } from "./blocks";
import { errorCode, explain, PROTECTED_WORKBOOK, READ_ONLY } from "./failures";
import { formatSheet, rangeOf } from "./formatSheet";

export interface WrittenSheet {
  name: string;
  id: string;
}

export interface Written {
  /** The first is now the active sheet. */
  sheets: [WrittenSheet, ...WrittenSheet[]];
  /** A sentence to add to the report of success, or "". */
  warning: string;
}

/** The id is missing until Excel has confirmed the sheet. */
type Attempted = { name: string; id?: string };

const MANUAL_CALCULATION =
  " This workbook calculates manually: press F9 after each edit, or the distances will be out of date.";

async function inspectWorkbook(): Promise<{ takenNames: string[]; isManual: boolean }> {
  return Excel.run(async (context) => {
    const { workbook } = context;
    workbook.load("readOnly");
    workbook.protection.load("protected");
    workbook.application.load("calculationMode");
    workbook.worksheets.load("items/name");
    await context.sync();
    if (workbook.readOnly) throw new InputError(READ_ONLY);
    if (workbook.protection.protected) throw new InputError(PROTECTED_WORKBOOK);
    return {
      takenNames: workbook.worksheets.items.map(({ name }) => name),
      isManual: workbook.application.calculationMode === "Manual",
    };
  });
}

/** Each batch has its own context, which would otherwise hold on to every block written. */
function onSheet(
  id: string,
  queue: (worksheet: Excel.Worksheet, context: Excel.RequestContext) => void,
): Promise<void> {
  return Excel.run(async (context) => {
    queue(context.workbook.worksheets.getItem(id), context);
    await context.sync();
  });
}

async function addSheet(name: string, attempted: Attempted[]): Promise<WrittenSheet> {
  const entry: Attempted = { name };
  attempted.push(entry);
  try {
    return await Excel.run(async (context) => {
      const worksheet = context.workbook.worksheets.add(name).load("id");
      await context.sync();
      return { name, id: (entry.id = worksheet.id) };
    });
  } catch (error) {
    // Then the sheet of that name is a co-author's.
    if (errorCode(error) === "ItemAlreadyExists") attempted.pop();
    throw error;
  }
}

/** Gives the names of those that could not be removed. It waits out cell editing, which may be what stopped the write. */
async function removeSheets(attempted: readonly Attempted[]): Promise<string[]> {
  const left: string[] = [];
  for (const { name, id } of attempted) {
    await afterEditing(async (context) => {
      const worksheet = context.workbook.worksheets.getItemOrNullObject(id ?? name).load("id");
      await context.sync();
      if (worksheet.isNullObject) return;
      const used = worksheet.getUsedRangeOrNullObject(true).load("rowCount");
      await context.sync();
      // Known only by its name, it is ours only if it is still empty.
      if (id !== undefined || used.isNullObject) worksheet.delete();
      await context.sync();
    }).catch(() => left.push(name));
  }
  return left;
}

async function fill(sheets: readonly Sheet[], added: readonly WrittenSheet[], progress: Progress): Promise<void> {
  const cellCount = (sheet: Sheet, rows = sheet.rowCount): number => rows * sheet.columns.length;
  const allCells = sheets.reduce((sum, sheet) => sum + cellCount(sheet), 0);
  let doneCells = 0;
  // Last tab first: a sheet's inputs are then mostly there before its formulas.
  for (const [index, sheet] of [...sheets.entries()].reverse()) {
    const { id } = added[index] as WrittenSheet;
    for (const { row, formulas } of blocksOf(sheet)) {
      await checkpoint(progress, `Writing ${sheet.name}`, doneCells / allCells);
      await onSheet(id, (worksheet, context) => {
        context.application.suspendApiCalculationUntilNextSync();
        rangeOf(worksheet, area(row, 0, formulas.length, sheet.columns.length)).formulas = formulas;
      });
      doneCells += cellCount(sheet, formulas.length);
    }
    await onSheet(id, (worksheet) => formatSheet(worksheet, sheet));
  }
  await checkpoint(progress, "Finishing", 1);
}

/** `build` is given the suffix that makes all of `names` new in the workbook. */
export async function writeSheets(
  names: readonly string[],
  build: (suffix: string) => Sheet[],
  progress: Progress,
): Promise<Written> {
  const { takenNames, isManual } = await inspectWorkbook();
  const sheets = build(freeSuffix(names, takenNames));
  if (sheets.some((sheet) => sheet.rowCount > MOST_SHEET_ROWS))
    throw new InputError("the results are too long for a sheet; split the list");

  const attempted: Attempted[] = [];
  const added: WrittenSheet[] = [];
  try {
    for (const { name } of sheets) added.push(await addSheet(name, attempted));
    await fill(sheets, added, progress);
    if (isManual) await Excel.run((context) => (context.application.calculate("Recalculate"), context.sync()));
  } catch (error) {
    progress.report("Removing the unfinished sheets. If you are editing a cell, press Esc", 0);
    const left = await removeSheets(attempted);
    if (left.length === 0) throw error;
    const cause = error instanceof Cancelled ? "Cancelled." : explain(error);
    throw new InputError(
      `${cause} These sheets are unfinished and could not be removed, so delete them: ${left.join(", ")}`,
    );
  }
  const written = added as Written["sheets"];
  // The sheets are whole by now, so a change of focus that stops this is no reason to take them away.
  await onSheet(written[0].id, (worksheet) => worksheet.activate()).catch(() => undefined);
  return { sheets: written, warning: isManual ? MANUAL_CALCULATION : "" };
}
