import { checkFileSize, readListFile } from "../../../src/files/listFile";
import { freeSuffix } from "../../../src/sheets/sheet";
import { entryToCell, textCell } from "../adapter/entry";
import { firstRows } from "../../../src/lists/grid";
import { Range } from "../adapter/range";
import { addSheet, setColumnWidth, workbook } from "./grid";

/** Puts a user's file on a new sheet, through the command's own reader. Gives what there is to say of it. */
export async function openFile(file: File): Promise<string> {
  checkFileSize(file.size);
  const { grid, findings } = await readListFile(new Uint8Array(await file.arrayBuffer()));
  const stem =
    file.name
      .replace(/\.\w+$/, "")
      .replace(/[\\/?*[\]:']/g, " ")
      .slice(0, 27) || "List";
  const sheet = addSheet(
    stem +
      freeSuffix(
        [stem],
        workbook.getSheets().map((each) => each.getSheetName()),
      ),
  );
  const width = firstRows(grid).reduce((widest, row) => Math.max(widest, row.length), 1);
  new Range(sheet, 0, 0, grid.rowCount, width).write((row, column) => {
    const cell = grid.rowAt(row)[column] ?? "";
    return cell === "" ? undefined : typeof cell === "string" ? textCell(cell) : entryToCell(cell);
  });
  setColumnWidth(sheet, sheet.getRange(0, 0, 1, width).getRange(), 125);
  workbook.setActiveSheet(sheet);
  return [
    `Opened ${file.name}. Choose Sites in the pane, then Read the list.`,
    ...findings.doubts,
    ...findings.assumptions,
  ].join(" ");
}
