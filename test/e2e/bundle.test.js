const { cpSync, readFileSync } = require("node:fs");
const { createServer } = require("node:http");
const sirv = require("sirv");
const { OFFICE_CDN, officeFile, PAGE_FOLDER } = require("../sandbox/server");
const { openSandbox } = require("../support/browser");
const { folder, save, written } = require("../support/command");
const { LISTS } = require("../support/lists");
const { axeViolations, blankPage, open } = require("./session");

test("bundle's output loads and calculates from a sub-path of a plain static server", async () => {
  written("tools/ptp", "bundle", "--url", "https://example.org/tools/ptp");
  cpSync(PAGE_FOLDER, folder, { recursive: true });
  const server = createServer(sirv(folder));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  try {
    const opened = await blankPage();
    // The files are unchanged, so the browser itself answers for Microsoft's CDN.
    await opened.page.route(`${OFFICE_CDN}**`, (route) => {
      const body = officeFile(new URL(route.request().url()).href.slice(OFFICE_CDN.length));
      return body === undefined
        ? route.abort()
        : route.fulfill({ body, contentType: "text/javascript; charset=utf-8" });
    });
    const { page, pane, grid } = await openSandbox(opened, `${url}?addin=tools/ptp/`);
    expect(await grid.values("Try it", "D2")).toEqual([[expect.toPrintAs("5.1516")]]);
    expect(await pane.getByRole("group", { name: "6' Dish" }).innerText()).toContain("5.15 m");

    expect(await pane.locator("main").innerText()).toMatch(/^PTP Exposure\s+How far people must stay/);
    await pane.getByRole("tab", { name: "Help" }).click();
    await pane.getByRole("link").first().waitFor();
    for (const address of await pane.locator("a").evaluateAll((links) => links.map(({ href }) => href))) {
      await page.goto(address);
      expect(await page.title()).toBe(`PTP Exposure: ${(await page.locator("h1").innerText()).toLowerCase()}`);
    }
    await page.goto(`${url}tools/ptp/support.html`);
    expect(await axeViolations(page)).toEqual([]);
    await page.getByRole("link", { name: "Reading input" }).click();
    expect(await page.locator(":target").innerText()).toBe("Reading input");

    await page.goto(`${url}tools/ptp/functions.html#separation`);
    expect(await page.locator(":target").innerText()).toBe("SEPARATION");
    expect(await axeViolations(page)).toEqual([]);
  } finally {
    server.close();
  }
});

test("the sandbox opens an xlsx file, and says why it cannot open another", async () => {
  const { page, grid, openFile } = await open();
  await openFile(
    "book.xlsx",
    readFileSync(written("book.xlsx", "sites", save("clean.csv", LISTS.clean.text), "--values")),
  );
  expect((await grid.values("book")).flat()).toContain("Hill Top");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "cut.xlsx", buffer: Buffer.from("PK\x03\x04"), mimeType: "application/zip" });
  await page.getByText("cut.xlsx: the file is damaged or cut short").waitFor();
});
