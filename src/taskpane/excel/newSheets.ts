// Adds the pane's own sheets, and takes them away again.
import { InputError } from "../../engine/input/inputError";
import { afterEditing } from "./afterEditing";
import { errorCode, PROTECTED_WORKBOOK, READ_ONLY } from "./failures";

export interface AddedSheet {
  name: string;
  id: string;
}

/** Refuses a workbook that can take no new sheet. */
export function inspectWorkbook(): Promise<{ takenNames: string[]; isManual: boolean }> {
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

export class NewSheets {
  /** The id is missing until Excel has confirmed the sheet. */
  private readonly attempted: { name: string; id?: string }[] = [];

  async add(name: string): Promise<AddedSheet> {
    const entry: { name: string; id?: string } = { name };
    this.attempted.push(entry);
    try {
      return await Excel.run(async (context) => {
        const worksheet = context.workbook.worksheets.add(name).load("id");
        await context.sync();
        return { name, id: (entry.id = worksheet.id) };
      });
    } catch (error) {
      // Then the sheet of that name is a co-author's.
      if (errorCode(error) === "ItemAlreadyExists") this.attempted.pop();
      throw error;
    }
  }

  /** Gives the names of those that could not be removed. It waits out cell editing, which may be what stopped the work. */
  async remove(): Promise<string[]> {
    const left: string[] = [];
    for (const { name, id } of this.attempted) {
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
}
