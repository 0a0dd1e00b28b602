const path = require("node:path");
const { msi, sampleBytes, SAMPLES, sector } = require("../support/patternFiles");
const { axeViolations, open } = require("./session");

async function openPatterns() {
  const session = await open();
  await session.pane.getByRole("tab", { name: "Patterns" }).click();
  const pick = (...files) =>
    session.pane.getByLabel("Pattern files").setInputFiles(files.map((file) => path.join(SAMPLES, file)));
  async function paste(text) {
    const box = session.pane.getByLabel("Pattern text");
    if (!(await box.isVisible())) await session.pane.getByText("Or paste a file").click();
    await box.fill(text);
    await session.button("Read the text").click();
  }
  return { ...session, pick, paste };
}

test("files are drawn, a refused one is named, a missing gain is asked for, and a formula uses what is kept", async () => {
  const { pane, grid, pick, card, field, button, finish, type } = await openPatterns();
  await pick("quillon-qs65_1855_06t.msi", "quillon-qs65-cut-short.msi", "wrenlow-ws100.ant");
  expect(await card("QS65").innerText()).toMatch(/Ground[^]*17\.75 dBi[^]*1855 MHz[^]*6° down[^]*65° by (6\.9|7\.0)°/);
  expect(await card("QS65").getByRole("img").count()).toBe(2);
  expect(await pane.getByText(/was refused/).innerText()).toMatch(/^quillon-qs65-cut-short.msi .* incomplete/);
  expect(await button("Keep in the workbook").getAttribute("aria-disabled")).toBe("true");
  expect(await axeViolations(pane)).toEqual([]);

  await field("Gain, dBi", card("wrenlow-ws100")).fill("14 dBd");
  expect(await finish("Keep in the workbook")).toBe('Kept 2 patterns on the sheet "Patterns".');
  expect(await grid.values("Patterns", "A2:C4")).toEqual([
    ["Name", "QS65", "wrenlow-ws100"],
    ["Also answers to", expect.stringContaining("06t.msi"), "wrenlow-ws100.ant"],
    ["Gain (dBi)", 17.75, 16.15],
  ]);

  // 100 m out and 6° down is the pattern's peak, where its gain counts and not the lower one that is given.
  const [aheadM, upM] = [100 * Math.cos(Math.PI / 30), -100 * Math.sin(Math.PI / 30)];
  await type("Try it", "K1", [`=PTP.DENSITYAT(${aheadM},0,${upM},"sector",1855,"10 W",15,1,0,0,1,Patterns!B1:B900)`]);
  expect(await grid.values("Try it", "K1")).toEqual([
    [expect.toBeNear((10 * 10 ** 1.775) / (4 * Math.PI * 1e4), 1e-6)],
  ]);
});

test("a user's cells and sheet are left alone, names stay text, and nothing is kept twice", async () => {
  const { grid, paste, finish, type, openFile } = await openPatterns();
  await openFile("Patterns.csv", Buffer.from("My own,list\n1,2"));
  const own = await grid.values("Patterns");
  await paste(String(sampleBytes("pellam-ps70.adf")));
  expect(await finish("Keep in the workbook")).toBe('Kept 1 pattern on the sheet "Patterns 2".');

  await type("Patterns 2", "C40", ["a remark"]);
  await paste(String(sampleBytes("pellam-ps70.adf")));
  await paste(msi({ head: ["NAME =1+1", "GAIN 17 dBi"], shape: sector() }));
  expect(await finish("Keep in the workbook")).toMatch(
    /^Kept 1 pattern on the sheet "Patterns 2". 1 pattern had been kept/,
  );
  const rows = await grid.values("Patterns 2");
  expect([rows[1], rows[39][2]]).toEqual([["Name", "PS70-5", "", "=1+1"], "a remark"]);
  expect(await grid.values("Patterns")).toEqual(own);
});
