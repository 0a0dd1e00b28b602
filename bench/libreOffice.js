// SEPARATION against LibreOffice's recalculation of the standard formula. Starting up and loading are not timed.
const assert = require("node:assert");
const { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { writeWorkbook } = require("../lib/cli/output");
const { meanWatts, separation } = require("../lib/sheets/formulas");
const { SheetBuilder } = require("../lib/sheets/sheetBuilder");
const { loadFunctions } = require("../test/support/builtFunctions");
const { runLibreOffice } = require("../test/support/libreOffice");
const { radioColumns } = require("./columns");
const { median, race, report } = require("./measure");

const ROWS = 100_000;
const ROUNDS = 7;

function timingMacro(workbook, results) {
  return `<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
Sub Main
  book = StarDesktop.loadComponentFromURL("${pathToFileURL(workbook)}", "_blank", 0, Array())
  book.calculateAll()
  Open "${pathToFileURL(results)}" For Output As #1
  For turn = 1 To ${ROUNDS}
    started = GetSystemTicks()
    book.calculateAll()
    Print #1, GetSystemTicks() - started
  Next
  Print #1, book.Sheets(0).getCellByPosition(4, ${ROWS - 1}).Value
  Close #1
  book.close(True)
  StarDesktop.terminate()
End Sub
</script:module>`;
}

async function libreOfficeTimes(folder, columns) {
  const formula = (row) => separation(meanWatts(`A${row}+B${row}-D${row}`, `C${row}`), "10", "1");
  const sheet = new SheetBuilder(Array(5).fill(12), true);
  for (let row = 0; row < ROWS; row++)
    sheet.add([...columns.map((column) => column[row][0]), { formula: formula(row + 1), value: 0 }]);
  const [workbook, results] = ["radios.xlsx", "results.txt"].map((name) => path.join(folder, name));
  await writeWorkbook(workbook, [sheet.build("Radios", false)], false);

  runLibreOffice(folder, ["--terminate_after_init"]);
  const macros = path.join(folder, "profile/user/basic/Standard");
  mkdirSync(macros, { recursive: true });
  writeFileSync(path.join(macros, "Module1.xba"), timingMacro(workbook, results));
  runLibreOffice(folder, ["macro:///Standard.Module1.Main"]);
  const figures = readFileSync(results, "utf8").trim().split(/\s+/).map(Number);
  return { lastM: figures.pop(), timesMs: figures };
}

async function main() {
  const folder = mkdtempSync(path.join(tmpdir(), "ptp-bench-"));
  const columns = radioColumns(ROWS);
  // First, while the heap holds nothing of the workbook's.
  const { SEPARATION } = loadFunctions();
  const [builtMs] = race([() => SEPARATION(...columns, {})], 41, 10);
  const { lastM, timesMs } = await libreOfficeTimes(folder, columns).finally(() => rmSync(folder, { recursive: true }));
  assert(Math.abs(SEPARATION(...columns, {})[ROWS - 1][0] / lastM - 1) < 1e-9);
  const theirsMs = median(timesMs);
  report(
    "LibreOffice over SEPARATION, 100,000 rows",
    theirsMs / builtMs,
    { atLeast: 10 },
    `${theirsMs} ms against ${builtMs.toFixed(1)} ms`,
  );
}

void main();
