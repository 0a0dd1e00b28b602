// A planner's edits, made in LibreOffice with its own commands, so that it moves references as a spreadsheet does.
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { runMacro } = require("./libreOffice");
const { readWorkbook } = require("./workbooks");

const COMMANDS = `
Dim book
Function Cells(sheet, column, row, toColumn, toRow)
  Cells = book.Sheets.getByName(sheet).getCellRangeByPosition(column, row - 1, toColumn, toRow - 1)
End Function
Function Setting(key, value)
  Dim pair As New com.sun.star.beans.PropertyValue
  pair.Name = key
  pair.Value = value
  Setting = pair
End Function
Sub Enter(sheet, column, row, text)
  Cells(sheet, column, row, column, row).getCellByPosition(0, 0).FormulaLocal = text
End Sub
Sub Paste(isCut, source, column, row)
  target = source.Spreadsheet.getCellByPosition(column, row - 1).CellAddress
  If isCut Then source.Spreadsheet.moveRange(target, source.RangeAddress) Else source.Spreadsheet.copyRange(target, source.RangeAddress)
End Sub
Sub SortDown(range, column)
  Dim fields(0) As New com.sun.star.table.TableSortField
  fields(0).Field = column - range.RangeAddress.StartColumn
  fields(0).IsAscending = False
  range.sort(Array(Setting("SortFields", fields()), Setting("ContainsHeader", False)))
End Sub`;

const quoted = (text) => `"${String(text).replaceAll('"', '""')}"`;

/** Each move gives lines of Basic. Rows are the sheet's own numbers; columns go by heading, or count from 0. */
function movesOn(name, { rows, hiddenColumns }) {
  const sheet = quoted(name);
  const header = rows.find((cells) => cells.filter((cell) => cell !== "").length > 1);
  const column = (heading) => {
    if (/^\d+$/.test(heading)) return Number(heading);
    if (!header.includes(heading)) throw new Error(`${name} has no column ${heading}`);
    return header.indexOf(heading);
  };
  const cells = (row, toRow = row, from = 0, to = 255) =>
    `Cells(${sheet}, ${column(from)}, ${row}, ${column(to)}, ${toRow})`;
  const sheetRows = `book.Sheets.getByName(${sheet}).Rows`;
  const sort = (by, from, to, firstRow = 3, lastRow = rows.length) =>
    `SortDown(${cells(firstRow, lastRow, from, to)}, ${column(by)})`;
  const shown = header.flatMap((_, index) => (hiddenColumns.includes(index) ? [] : [index]));
  const spare = rows.length + 10;
  return {
    type: (row, entries) =>
      Object.entries(entries).map(([heading, text]) => `Enter(${sheet}, ${column(heading)}, ${row}, ${quoted(text)})`),
    copy: (row, toRow, { count = 1, from = 0, to } = {}) =>
      `Paste(False, ${cells(row, row + count - 1, from, to)}, ${column(from)}, ${toRow})`,
    cut: (row, toRow, from = 0, to = from, toColumn = from) =>
      `Paste(True, ${cells(row, row, from, to)}, ${column(toColumn)}, ${toRow})`,
    clear: (row, from, to) => `${cells(row, row, from, to)}.clearContents(23)`,
    insert: (row, count = 1) => `${sheetRows}.insertByIndex(${row - 1}, ${count})`,
    insertColumn: (heading) => `book.Sheets.getByName(${sheet}).Columns.insertByIndex(${column(heading)}, 1)`,
    remove: (row) => `${sheetRows}.removeByIndex(${row - 1}, 1)`,
    sort,
    /** Turns the rows upside down in the visible columns, and leaves every hidden cell where it is. */
    reverseShown: () =>
      shown.flatMap((index) => [
        `Paste(False, ${cells(3, rows.length, index, index)}, ${index}, ${spare})`,
        ...rows
          .slice(2)
          .map(
            (_, row) =>
              `Paste(False, ${cells(spare + row, spare + row, index, index)}, ${index}, ${rows.length - row})`,
          ),
        `${cells(spare, spare + rows.length, index, index)}.clearContents(23)`,
      ]),
  };
}

/** `edits` are [file, a function from each sheet's moves to a list of them]. Gives each workbook as it then stands. */
function replay(folder, edits) {
  const [failure, outputs] = [
    path.join(folder, "failure.txt"),
    edits.map((_, index) => path.join(folder, `edit${index}.xlsx`)),
  ];
  const url = (file) => quoted(pathToFileURL(file));
  const subs = edits.map(([file, edit], index) => {
    const moves = Object.entries(readWorkbook(file)).map(([name, sheet]) => [name, movesOn(name, sheet)]);
    return `Sub Edit${index}
  book = StarDesktop.loadComponentFromURL(${url(file)}, "_blank", 0, Array(Setting("Hidden", True)))
  ${[edit(Object.fromEntries(moves))].flat(3).join("\n  ")}
  book.storeToURL(${url(outputs[index])}, Array(Setting("FilterName", "Calc MS Excel 2007 XML")))
  book.close(True)
End Sub`;
  });
  runMacro(
    folder,
    `${COMMANDS}
${subs.join("\n")}
Sub Main
  On Error Goto Failed
  ${edits.map((_, index) => `Edit${index}`).join("\n  ")}
  StarDesktop.terminate()
  Exit Sub
Failed:
  Open ${url(failure)} For Output As #1
  Print #1, Erl & ": " & Error$
  Close #1
  book.close(True)
  StarDesktop.terminate()
End Sub`,
  );
  if (existsSync(failure)) throw new Error(`The macro failed at line ${readFileSync(failure, "utf8")}`);
  return outputs.map(readWorkbook);
}

module.exports = { replay };
