import { basename } from "node:path";
import { type Command, Option } from "commander";
import { InputError } from "../engine/input/inputError";
import { readListFile } from "../files/listFile";
import { mergeFindings } from "../lists/findings";
import { findLayout, type Layout } from "../lists/layout";
import { ROLES } from "../lists/roles";
import { readSiteList, type SiteList } from "../lists/siteList";
import { repeated } from "./flags";
import { readBytes } from "./inputFile";
import { listChoices, type ListFlags } from "./listChoices";
import { tell } from "./output";

export interface ListReading {
  list: SiteList;
  layout: Layout;
  /** Where the list came from, in words. */
  source: string;
}

export function withListFlags(command: Command): Command {
  return command
    .option(
      "--column <role=column>",
      `a heading, a letter or none; roles: ${ROLES.join(", ")}; power:b is a link's second end; repeatable`,
      repeated,
    )
    .option("--unit <role=unit>", "the unit of a column's bare numbers; repeatable", repeated)
    .option("--frequency <MHz>", "for radios that have none")
    .option("--per-polarisation", "power is for each of two polarisations: add 3.01 dB")
    .option("--no-per-polarisation", "power is the total, whatever its heading says")
    .option("--both-ends", "each row holds both ends of a link")
    .option("--no-both-ends", "each row is one radio")
    .option("--fill-sites", "an empty site cell means the site above")
    .option("--header-row <row>", "the header's row; 0 for none")
    .addOption(
      new Option("--decimal <mark>", "the decimal mark, where 1,250 can be read two ways").choices(["point", "comma"]),
    )
    .option("--sheet <name>", "the workbook's sheet")
    .option("--encoding <name>", "a text file's encoding, such as windows-1250");
}

/** `onProgress` is given the share of the rows read. */
export async function readList(
  path: string,
  flags: ListFlags,
  onProgress?: (share: number) => void,
): Promise<ListReading> {
  const file = await readListFile(await readBytes(path), flags);
  const layout = findLayout(file.grid, listChoices(flags, file.grid));
  const { questions } = layout.findings;
  if (questions.length > 0)
    throw new InputError(`${questions.join(" ")} Answer with --column ROLE=HEADING or --unit ROLE=UNIT.`);
  const list = readSiteList(
    file.grid,
    { ...layout, findings: mergeFindings(file.findings, layout.findings) },
    [],
    onProgress,
  );
  const source = basename(path) + (file.sheetName === undefined ? "" : `, sheet ${file.sheetName}`);
  return { list, layout, source };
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

export function tellReading({ list, layout }: ListReading): void {
  tellColumns(layout);
  for (const doubt of list.findings.doubts) tell(`Check: ${doubt}`);
  for (const assumption of list.findings.assumptions) tell(`Assumed: ${assumption}`);
}
