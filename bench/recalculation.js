// LibreOffice's full recalculation of a live model, against that of the first release's model.
// That release is built from this repository's history, unless RELEASED is the folder of a build of it.
const { execFileSync } = require("node:child_process");
const { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const Papa = require("papaparse");
const { runMacro } = require("../test/support/libreOffice");
const { mastRows, networkRows, seededRandom } = require("../test/support/network");
const { median, report } = require("./measure");

const ROOT = path.join(__dirname, "..");
const FIRST_RELEASE = "3bc9544";
const ROUNDS = 3;

function buildRelease(folder) {
  const release = path.join(folder, "release");
  mkdirSync(release);
  const files = execFileSync("git", ["archive", FIRST_RELEASE], { cwd: ROOT, maxBuffer: Infinity });
  execFileSync("tar", ["-x"], { cwd: release, input: files });
  symlinkSync(path.join(ROOT, "node_modules"), path.join(release, "node_modules"));
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.lib.json"], { cwd: release });
  return release;
}

/** Median times of workbooks that are open together, and take turns. */
function recalculationsMs(folder, files) {
  const results = path.join(folder, "times.txt");
  const each = (line) => files.map(line).join("\n");
  runMacro(
    folder,
    `Sub Main
${each((file, index) => `book${index} = StarDesktop.loadComponentFromURL("${pathToFileURL(file)}", "_blank", 0, Array())`)}
Open "${pathToFileURL(results)}" For Output As #1
For turn = 1 To ${ROUNDS}
${each((_, index) => `started = GetSystemTicks() : book${index}.calculateAll() : Print #1, GetSystemTicks() - started`)}
Next
Close #1
${each((_, index) => `book${index}.close(True)`)}
StarDesktop.terminate()
End Sub`,
  );
  const timesMs = readFileSync(results, "utf8").trim().split(/\s+/).map(Number);
  return files.map((_, index) => median(timesMs.filter((_, turn) => turn % files.length === index)));
}

function shuffled([header, ...rows]) {
  const random = seededRandom(9);
  const drawn = rows.map((row) => ({ row, draw: random() })).sort((a, b) => a.draw - b.draw);
  return [header, ...drawn.map(({ row }) => row)];
}

const folder = mkdtempSync(path.join(tmpdir(), "ptp-bench-"));
try {
  const builds = [ROOT, process.env.RELEASED ?? buildRelease(folder)];
  for (const [label, rows, flags] of [
    ["5,000 radios", networkRows(5000), []],
    ["5,000 radios with heights", mastRows(5000), []],
    // Sites whose radios lie far apart cost both models the square of the list.
    ["2,000 radios in no order, with a scenario", shuffled(networkRows(2000)), ["--scenario", "power=3"]],
  ]) {
    const list = path.join(folder, "list.csv");
    writeFileSync(list, Papa.unparse(rows));
    const files = builds.map((build, index) => {
      const out = path.join(folder, `model${index}.xlsx`);
      const command = [path.join(build, "lib/cli/main.js"), "sites", list, ...flags, "--out", out, "--force"];
      execFileSync(process.execPath, command, { stdio: "pipe" });
      return out;
    });
    const [nowMs, releasedMs] = recalculationsMs(folder, files);
    report(
      `Recalculating ${label}, over the first release`,
      nowMs / releasedMs,
      { atMost: 1 },
      `${nowMs} ms against ${releasedMs} ms`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
