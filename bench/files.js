// The command on long lists, from its start to its end, against a bare script and LibreOffice.
const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");
const Papa = require("papaparse");
const { convert, runLibreOffice } = require("../test/support/libreOffice");
const { networkRows } = require("../test/support/network");
const { race, report } = require("./measure");

const COMMAND = path.join(__dirname, "../lib/cli/main.js");
const HEAP_OF_1_GB = "--max-old-space-size=1024";
const PRINT_PEAK =
  "--import=data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))";

const folder = mkdtempSync(path.join(tmpdir(), "ptp-bench-"));
const inFolder = (name) => path.join(folder, name);
const node = (...given) => execFileSync(process.execPath, given, { cwd: folder, stdio: "pipe", encoding: "utf8" });
const sites = (list, out, ...nodeFlags) => node(...nodeFlags, COMMAND, "sites", list, "--out", out, "--force");
const seconds = (timeMs) => `${(timeMs / 1000).toFixed(2)} s`;

function saveList(name, radioCount) {
  writeFileSync(inFolder(name), `${networkRows(radioCount).join("\n")}\n`);
  return name;
}

function results(name) {
  return Papa.parse(readFileSync(inFolder(name), "utf8"), { header: true, skipEmptyLines: true });
}

/** The rival counts only if it does the same work. */
function checkAlike(ours, theirs) {
  const [own, bare] = [ours, theirs].map(results);
  assert.deepEqual([bare.errors, bare.data.length], [[], own.data.length]);
  own.data.forEach((radio, index) => {
    for (const heading of ["Separation (m)", "Occupational distance (m)", "Exposure at access (1 = limit)"])
      assert(Math.abs(bare.data[index][heading] / radio[heading] - 1) < 1e-9, heading);
  });
  const sizeRatio = statSync(inFolder(theirs)).size / statSync(inFolder(ours)).size;
  assert(Math.abs(sizeRatio - 1) < 0.05, `the bare script's file is ${sizeRatio} times as large`);
}

function againstBareScript(list) {
  sites(list, "results.csv");
  const headings = results("results.csv").meta.fields.join();
  const bare = () => node(path.join(__dirname, "bareScript.js"), list, "bare.csv", headings);
  const [ownMs, bareMs] = race([() => sites(list, "results.csv"), bare], 7, 1);
  checkAlike("results.csv", "bare.csv");
  report(
    "100,000 radios, CSV to CSV, over the bare script",
    ownMs / bareMs,
    { atMost: 2.5 },
    `${seconds(ownMs)} against ${seconds(bareMs)}`,
  );
}

function againstLibreOffice(list) {
  runLibreOffice(folder, ["--terminate_after_init"]);
  let peakKb = 0;
  const own = () => (peakKb = Math.max(peakKb, Number(sites(list, "results.xlsx", PRINT_PEAK))));
  const theirs = () => statSync(convert(folder, [inFolder("results.csv")], "xlsx")[0]);
  const [ownMs, theirsMs] = race([own, theirs], 3, 0);
  report(
    "100,000 radios to xlsx, over LibreOffice",
    ownMs / theirsMs,
    { atMost: 1 },
    `${seconds(ownMs)} against ${seconds(theirsMs)}`,
  );
  report("Its peak in MB", (peakKb * 1024) / 1e6, { atMost: 500 }, "resident memory, the highest of 3 runs");
}

function tenTimesAsMany(list) {
  const jobs = [saveList("million.csv", 1_000_000), list].map((name) => () => sites(name, `out-${name}`, HEAP_OF_1_GB));
  const [longMs, shortMs] = race(jobs, 3, 0);
  assert.equal(readFileSync(inFolder("out-million.csv"), "latin1").split("\n").length, 1_000_002);
  report(
    "1,000,000 radios in a 1 GB heap, over 100,000",
    longMs / shortMs,
    { atMost: 12 },
    `${seconds(longMs)} against ${seconds(shortMs)}`,
  );
}

try {
  const list = saveList("radios.csv", 100_000);
  againstBareScript(list);
  againstLibreOffice(list);
  tenTimesAsMany(list);
} finally {
  rmSync(folder, { recursive: true });
}
