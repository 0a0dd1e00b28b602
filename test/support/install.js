// Installs the package as a user would. npm takes what it needs from its cache, or else from the registry.
const { execFileSync } = require("node:child_process");
const { existsSync, mkdirSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { inFolder, ROOT } = require("./command");
const { LISTS } = require("./lists");

const runIn =
  (cwd) =>
  (program, ...given) =>
    execFileSync(program, given, { cwd, encoding: "utf8", stdio: "pipe" });

function expectWorksFrom(source, name) {
  const project = inFolder(name);
  const run = runIn(project);
  mkdirSync(project);
  writeFileSync(path.join(project, "package.json"), "{}");
  run("npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "--engine-strict", source);

  const command = (...given) => run(path.join(project, "node_modules/.bin/ptp-exposure"), ...given);
  writeFileSync(path.join(project, "list.csv"), LISTS.clean.text);
  expect(command("report")).toMatch(/515 +171 +16 +16 +cm/);
  expect(command("sites", "list.csv")).toMatch(/^2,Hill Top,Exceeds,.*,5\.15157/m);
  command("sites", "list.csv", "--out", "sites.xlsx");
  command("study", path.join(ROOT, "test/fixtures/roof.csv"), "--site", "Corn Exchange", "--out", "study.svg");
  command("bundle", "--url", "https://example.org/ptp", "--out", "site");
  expect(
    ["sites.xlsx", "study.svg", "site/taskpane.html"].filter((file) => !existsSync(path.join(project, file))),
  ).toEqual([]);

  const program =
    'import { separationM } from "ptp-exposure"; console.log(separationM({ powerDbm: 30, gainDbi: 27, lossDb: 1 }));';
  writeFileSync(path.join(project, "use.mts"), program);
  run(
    process.execPath,
    require.resolve("typescript/bin/tsc"),
    "--strict",
    "--skipLibCheck",
    "--module",
    "node16",
    "use.mts",
  );
  expect(Number(run(process.execPath, "use.mjs"))).toPrintAs("1.78");
}

module.exports = { expectWorksFrom, runIn };
