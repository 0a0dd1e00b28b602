// Runs "Check this Excel" on a scratch sheet. It calculates that sheet alone, and never brings it into view.
import { freeSuffix } from "../../sheets/sheet";
import { type Answer, answersIn, BUSY, SCRATCH_AREA, scratchRows } from "../help/probes";
import { unfinishedVerdict, type Verdict, verdictOn } from "../help/verdict";
import type { Progress } from "../progress";
import { awaitResults, type Readiness } from "./awaitResults";
import { onWorksheet, rangeOf } from "./batch";
import { entry } from "./blocks";
import { errorCode, explain } from "./failures";
import { describeExcel } from "./host";
import { inspectWorkbook, NewSheets } from "./newSheets";

const SCRATCH_NAME = "PTP check";

async function readAnswers(id: string): Promise<{ readiness: Readiness; answers: Answer[] }> {
  const { values, valueTypes } = await onWorksheet(id, (worksheet) => {
    // A manual workbook would leave what depends on a late answer as it was.
    worksheet.calculate(false);
    return rangeOf(worksheet, SCRATCH_AREA).load("values,valueTypes");
  });
  const answers = answersIn(values as Answer["value"][][], valueTypes);
  if (answers.some(({ value }) => value === BUSY)) return { readiness: "busy", answers };
  return { readiness: answers.every(({ isRight }) => isRight) ? "ready" : "doubtful", answers };
}

async function probe(id: string, progress: Progress): Promise<Answer[]> {
  const formulas = scratchRows().map((cells) => cells.map(entry));
  await onWorksheet(id, (worksheet) => {
    rangeOf(worksheet, { ...SCRATCH_AREA, columns: formulas[0]?.length ?? 0 }).formulas = formulas;
  });
  return (await awaitResults(() => readAnswers(id), "Waiting for the functions", progress)).answers;
}

export async function checkExcel(progress: Progress): Promise<Verdict> {
  const { takenNames, isManual } = await inspectWorkbook();
  const about = [...describeExcel(), `Calculation: ${isManual ? "manual" : "automatic"}`];
  const scratch = new NewSheets();
  try {
    const { id } = await scratch.add(SCRATCH_NAME + freeSuffix([SCRATCH_NAME], takenNames));
    return verdictOn(await probe(id, progress), about);
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    return unfinishedVerdict(explain(error), code, about);
  } finally {
    progress.report("Removing the scratch sheet. If you are editing a cell, press Esc", 1);
    for (const name of await scratch.remove())
      progress.warn?.(`Excel did not remove the sheet "${name}", so delete it.`);
  }
}
