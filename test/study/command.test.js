const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");
const Papa = require("papaparse");
const { inFolder, refused, run, save } = require("../support/command");
const { SAMPLES } = require("../support/patternFiles");

const ROOF = path.join(__dirname, "../fixtures/roof.csv");
const PATTERN = path.join(SAMPLES, "quillon-qs65_1855_06t.msi");
const study = (site, out, ...more) => run("study", ROOF, "--patterns", PATTERN, "--site", site, "--out", out, ...more);
const textOf = (name) => readFileSync(inFolder(name), "utf8");

test("a roof becomes a page that names its pattern file, and fails --strict", () => {
  const { status, stderr } = study("corn exchange", "roof.svg", "--bearing", "45", "--strict");
  expect(status).toBe(1);
  expect(stderr).toContain("Exceeds: a person standing on the roof at 18 m can be over the FCC public limit.");
  expect(textOf("roof.svg")).toMatch(
    /bearing 45° to the right[^]*Pattern file QS65[^]*Sector envelope[^]*NOTICE \(blue\)/,
  );
});

test("the plan's cells hold a beam at head height on the chosen surface", () => {
  expect(study("Hill Mast", "plan.csv", "--surface", "28.5 m").status).toBe(0);
  const { data, meta } = Papa.parse(textOf("plan.csv"), { header: true, dynamicTyping: true, skipEmptyLines: true });
  expect(meta.fields).toEqual(["East (m)", "North (m)", "Exposure (1 = limit)"]);
  expect(data).toHaveLength(10_000);
  // 0.5 W at 33 dBi reaches the limit at √(2.56 × 998 / (4π × 10)) = 4.51 m.
  const over = data.filter((cell) => cell["Exposure (1 = limit)"] > 1);
  expect(Math.max(...over.map((cell) => Math.hypot(cell["East (m)"], cell["North (m)"])))).toBeNear(4.51, 0.03);
});

test("an azimuth that cannot be read makes the study Incomplete", () => {
  const { status, stderr } = study("Depot", "depot.xlsx");
  expect([status, existsSync(inFolder("depot.xlsx"))]).toEqual([0, true]);
  expect(stderr).toMatch(/^Incomplete: [^]*Spare \(row 9\).*north-ish/m);
  expect(stderr).not.toMatch(/^OK/m);
});

test.each([
  [["Corn Exchnage", "a.svg"], /did you mean "Corn Exchange"/],
  [["Depot", "a.pdf"], /--out must end in .xlsx, .svg or .csv/],
  [["Depot", "a.svg", "--surface", "-1"], /surface is "-1"/],
])("%j is refused", (given, cause) => {
  expect(study(...given)).toMatchObject(refused(cause));
});

test("a list with no heights is refused", () => {
  const list = save("flat.csv", "Site,Power (dBm),Gain (dBi)\nA,20,30\n");
  expect(run("study", list, "--site", "A", "--out", "a.svg")).toMatchObject(refused(/the list has no heights/));
});
