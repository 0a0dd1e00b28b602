const { refused, run, written } = require("../support/command");
const { REFERENCE_TABLES } = require("../support/published");
const { readWorkbook } = require("../support/workbooks");

const printed = (...flags) => run("report", ...flags).stdout.replace(/ +/g, " ");
const asLines = (table) => table.map((row) => row.join(" ").trim()).join("\n");

test("it prints both forms of the reference table, digit for digit", () => {
  const text = printed();
  for (const table of Object.values(REFERENCE_TABLES)) expect(text).toContain(asLines(table));
});

test("flags choose antennas, units, standard and frequency", () => {
  const text = printed(
    "--antenna",
    "dish",
    "--antenna",
    "name=Horn;power=30;gain=27;loss=1",
    "--unit",
    "W/m2",
    "--standard",
    "ISED",
    "--frequency",
    "5.725 GHz",
  );
  // Harris prints 1.78 m for the horn at 10 W/m², which makes 1.81 m at 9.69.
  expect(text).toContain("Power Density Limit 5.23 1.81 m");
  expect(text).not.toMatch(/mW\/cm²|OMNI/);
});

test("its workbook has standard formulas with their values", () => {
  const { rows, formulas } = readWorkbook(written("report.xlsx", "report"))["Exposure report"];
  expect(rows).toContainEqual(["6' Dish", expect.toPrintAs("5.151575"), expect.toPrintAs("16.90"), 5.16, 16.93]);
  expect(Object.values(formulas).join()).toContain("SQRT(");
  expect(Object.values(formulas).join()).not.toContain("PTP.");
});

test.each([
  [["--frequency", "5.8"], /5.8 GHz/],
  [["--antenna", "yagi"], /antenna is "yagi"/],
  [["--standard", "EU", "--tier", "occupational"], /no occupational limit/],
  [["--out", "report.pdf"], /must end in .xlsx/],
])("%j is refused", (flags, cause) => {
  expect(run("report", ...flags)).toMatchObject(refused(cause));
});
