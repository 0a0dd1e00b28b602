#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError, Option } from "commander";
import { PTP700 } from "../engine/physics/antennas";
import { InputError, oneOf } from "../engine/input/inputError";
import { STANDARD_NAMES } from "../engine/rules/limits";
import { ROLES } from "../lists/roles";
import { SCENARIO_FIELDS } from "../assessment/scenario";
import type { BundleFlags } from "./bundle";
import { tell } from "./output";
import { report } from "./report";
import { sites } from "./sites";

const REFUSED = 2;

function repeated(value: string, before: string[] = []): string[] {
  return [...before, value];
}

function withLimitFlags(command: Command): Command {
  return command
    .option("--standard <name>", oneOf(STANDARD_NAMES), "FCC")
    .option("--tier <tier>", "public (the default) or occupational")
    .option("--reflection <factor>", "1 (the default) to 4, ground or full")
    .option("--values", "write plain values in place of formulas")
    .option("--force", "replace the output file if it exists");
}

function program(): Command {
  const { version } = JSON.parse(readFileSync(join(__dirname, "../../package.json"), "utf8")) as { version: string };
  const root = new Command("ptp-exposure")
    .description("RF exposure distances for point-to-point radios")
    .version(version)
    .exitOverride();

  root
    .command("bundle")
    .description("write the Excel add-in as a static site")
    .requiredOption("--url <address>", "the https:// address that will serve it")
    .requiredOption("--out <folder>", "where to write it")
    .option("--force", "replace the add-in's files if they exist")
    // Its manifest library is slow to load, and the other commands do not need it.
    .action(async (flags: BundleFlags) => (await import("./bundle.js")).bundle(flags));

  withLimitFlags(root.command("report"))
    .description("print the exposure report, or write it as a workbook")
    .option("--out <file.xlsx>", "write a workbook, in standard formulas")
    .option(
      "--antenna <antenna>",
      'presets, as "dish,omni", or your own, as "name=Horn;power=20;gain=15"; repeatable',
      repeated,
    )
    .option("--unit <unit>", "the table's form: W/m2, mW/cm2 or both", "both")
    .option("--frequency <MHz>", 'MHz, or text such as "5.8 GHz"', String(PTP700.referenceMhz))
    .option("--bandwidth <MHz>", "channel bandwidth, for the Part 15 ceiling")
    .option("--no-details", "leave out the further figures")
    .action(report);

  withLimitFlags(root.command("sites"))
    .description("assess a site list, and print a CSV line for each radio")
    .argument("<file>", "a CSV, TSV, text or xlsx list")
    .option("--out <file>", "write a workbook (.xlsx) or the CSV (.csv)")
    .option(
      "--scenario <changes>",
      `as "name=Louder;power=3"; keys: ${SCENARIO_FIELDS.join(", ")}; repeatable`,
      repeated,
    )
    .option("--strict", "exit with 1 if a radio is Exceeds or Invalid")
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
    .option("--encoding <name>", "a text file's encoding, such as windows-1250")
    .action(sites);
  return root;
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? undefined : REFUSED),
);

program()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : REFUSED;
    if (error instanceof CommanderError) return;
    const isExpected = error instanceof InputError || (error instanceof Error && "syscall" in error);
    if (isExpected) tell(`ptp-exposure: ${error.message}`);
    else console.error(error);
  });
