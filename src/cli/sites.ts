import { createReadStream, existsSync, statSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "../engine/input/inputError";
import { checkFileSize, readListFile } from "../files/listFile";
import { csvPieces } from "../files/writeCsv";
import { xlsxBytes } from "../files/writeXlsx";
import { assessmentSheets, MOST_LIVE_RADIOS } from "../sheets/assessment/assessmentSheets";
import { assess, type Assessment } from "../assessment/assessment";
import { counted, mergeFindings } from "../lists/findings";
import { findLayout, type Layout } from "../lists/layout";
import { ROLES } from "../lists/roles";
import { readScenario, SCENARIO_FIELDS } from "../assessment/scenario";
import { readSiteList } from "../lists/siteList";
import { compare, countsInWords, radioCounts, siteCounts } from "../assessment/summary";
import { type LimitFlags, readLimitFlags, readPairs } from "./flags";
import { listChoices, type ListFlags } from "./listChoices";
import { checkOutput, type OutputFlags, print, tell, writeWhole } from "./output";

export interface SitesFlags extends LimitFlags, ListFlags, OutputFlags {
  sheet?: string;
  encoding?: string;
  scenario?: string[];
  values?: boolean;
  strict?: boolean;
}

/** Excel needs this mark to open a CSV file as UTF-8. */
const BYTE_ORDER_MARK = "\ufeff";

/** Counts as it reads, since a pipe has no size to check beforehand. */
async function readBytes(path: string): Promise<Uint8Array> {
  if (!existsSync(path) || statSync(path).isDirectory()) throw new InputError(`there is no file ${path}`);
  checkFileSize(statSync(path).size);
  const chunks: Buffer[] = [];
  let sizeBytes = 0;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    checkFileSize((sizeBytes += chunk.length));
    chunks.push(chunk);
  }
  return new Uint8Array(Buffer.concat(chunks));
}

function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return !!a && !!b && a.dev === b.dev && a.ino === b.ino;
}

function tellColumns({ ends }: Layout): void {
  for (const { end, columns } of ends) {
    const taken = ROLES.flatMap((role) => {
      const column = columns[role];
      const unit =
        column?.unit &&
        (column.unit.unitIndex === undefined ? ` in ${column.unit.unit.symbol}` : " with its unit column");
      return column ? [`${role} = ${column.name}${role === "duty" ? "" : (unit ?? "")}`] : [];
    });
    tell(`Columns${ends.length > 1 ? ` at end ${end}` : ""}: ${taken.join(", ")}`);
  }
}

function tellSummary(assessment: Assessment): void {
  const { list, baseline, base } = assessment;
  for (const doubt of list.findings.doubts) tell(`Check: ${doubt}`);
  for (const assumption of list.findings.assumptions) tell(`Assumed: ${assumption}`);
  tell(`Limit: ${baseline.rule.standard.name} ${baseline.rule.tier}, reflection ${baseline.reflection}`);
  tell(`${counted(list.radios.length, "radio")}: ${countsInWords(radioCounts(assessment))}`);
  tell(`${counted(list.siteNames.length, "site")}: ${countsInWords(siteCounts(base))}`);
  for (const outcome of assessment.scenarios) {
    const { exceeding, newlyExceeding, broughtBack, unassessed, longestSiteM } = compare(base, outcome);
    tell(
      `Scenario ${outcome.scenario.name}: ${exceeding} exceeding, ${newlyExceeding} newly, ${broughtBack} brought back, ` +
        `${unassessed} invalid or incomplete; longest site distance ${longestSiteM.toFixed(3)} m`,
    );
  }
}

export async function sites(path: string, flags: SitesFlags): Promise<void> {
  const { out, force } = flags;
  if (out !== undefined && isSameFile(path, out)) throw new InputError("--out is the list itself; give another name");
  checkOutput(flags, [".xlsx", ".csv"]);
  const baseline = readLimitFlags(flags);
  const scenarios = (flags.scenario ?? []).map((text, index) =>
    readScenario({ name: `Scenario ${index + 1}`, ...readPairs("--scenario", text, SCENARIO_FIELDS) }),
  );

  const file = await readListFile(await readBytes(path), flags);
  const layout = findLayout(file.grid, listChoices(flags, file.grid));
  const { questions } = layout.findings;
  if (questions.length > 0)
    throw new InputError(`${questions.join(" ")} Answer with --column ROLE=HEADING or --unit ROLE=UNIT.`);
  const list = readSiteList(file.grid, { ...layout, findings: mergeFindings(file.findings, layout.findings) });
  const assessment = assess(list, baseline, scenarios);

  const isWorkbook = out?.toLowerCase().endsWith(".xlsx") ?? false;
  const source = basename(path) + (file.sheetName === undefined ? "" : `, sheet ${file.sheetName}`);
  const sheets = assessmentSheets(assessment, { source, valuesOnly: flags.values || !isWorkbook });
  const counts = radioCounts(assessment);
  if (flags.strict && counts.Exceeds + counts.Invalid > 0) process.exitCode = 1;
  if (out === undefined) await print(csvPieces(sheets.radios));
  else
    await writeWhole(
      out,
      isWorkbook ? await xlsxBytes(sheets.all) : [BYTE_ORDER_MARK, ...csvPieces(sheets.radios)],
      force,
    );

  tellColumns(layout);
  tellSummary(assessment);
  const isTooLong = isWorkbook && !flags.values && !sheets.isLive;
  if (out !== undefined)
    tell(
      `Wrote ${out}${isTooLong ? `, as values: a live model takes up to ${counted(MOST_LIVE_RADIOS, "radio")}` : ""}`,
    );
}
