#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { InputError } from "../engine/input/inputError";
import type { BundleFlags } from "./bundle";
import { tell } from "./output";
import { addReportCommand } from "./report";
import { addSitesCommand } from "./sites";
import { addStudyCommand } from "./study";

const REFUSED = 2;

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

  addReportCommand(root);
  addSitesCommand(root);
  addStudyCommand(root);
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
