// The built command, run in a scratch folder that goes when the test file ends.
const { spawnSync } = require("node:child_process");
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");
const Papa = require("papaparse");
const { records } = require("./lists");

const ROOT = path.join(__dirname, "../..");
const folder = mkdtempSync(path.join(tmpdir(), "ptp-test-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const inFolder = (...names) => path.join(folder, ...names);

function save(name, content) {
  writeFileSync(inFolder(name), content);
  return name;
}

function run(...given) {
  return spawnSync(process.execPath, [path.join(ROOT, "lib/cli/main.js"), ...given], { cwd: folder, encoding: "utf8" });
}

/** Runs a command that must write `name`, and gives the file's path. */
function written(name, ...given) {
  expect(run(...given, "--out", name)).toMatchObject({ status: 0 });
  return inFolder(name);
}

function csvRecords(text) {
  return records(Papa.parse(text, { skipEmptyLines: true, dynamicTyping: (column) => column !== 1 }).data);
}

const refused = (cause) => ({
  status: 2,
  stdout: "",
  stderr: expect.stringMatching(new RegExp(`^ptp-exposure: .*${cause.source}.*\\n$`)),
});

module.exports = { csvRecords, folder, inFolder, refused, ROOT, run, save, written };
