// 100,000 radios through the real pane, Office.js and the sandbox's adapter.
const assert = require("node:assert");
const { buildPage, startSandbox } = require("../test/sandbox/server");
const { launchBrowser, newPage, openSandbox } = require("../test/support/browser");
const { networkRows } = require("../test/support/network");
const { report } = require("./measure");

const RADIOS = 100_000;
const PATIENCE_MS = 600_000;

/** The pane shares its thread with the grid here, so the adapter's own time is taken out of each pause. */
function watchPauses() {
  const { traffic } = globalThis.sandbox.host;
  let [lastMs, lastBusyMs] = [performance.now(), traffic.busyMs];
  globalThis.pauses = { longestMs: 0, startedMs: lastMs };
  setInterval(() => {
    const pauseMs = performance.now() - lastMs - (traffic.busyMs - lastBusyMs);
    globalThis.pauses.longestMs = Math.max(globalThis.pauses.longestMs, pauseMs);
    [lastMs, lastBusyMs] = [performance.now(), traffic.busyMs];
  }, 4);
}

async function measure({ page, pane, grid, host }) {
  page.setDefaultTimeout(PATIENCE_MS);
  await page.evaluate((json) => globalThis.sandbox.enter("List", "A1", JSON.parse(json)), JSON.stringify(networkRows(RADIOS)));
  await grid.settle();
  await pane.getByRole("tab", { name: "Sites" }).click();
  const before = (await host()).traffic;
  await page.evaluate(watchPauses);
  await pane.getByRole("button", { name: "Read the list" }).click();
  await pane.getByText("Worst sites").waitFor();
  const read = (await host()).traffic;
  await pane.getByRole("button", { name: "Write results" }).click();
  await pane.getByText("as values.").waitFor();
  const { longestMs, wholeMs } = await page.evaluate(() => ({ ...globalThis.pauses, wholeMs: performance.now() - globalThis.pauses.startedMs }));
  const all = (await host()).traffic;
  assert.equal(await grid.lastRow("Radios"), RADIOS + 1);

  const syncs = `${read.syncs - before.syncs} syncs to read, ${all.syncs - read.syncs} to check again and write; ${(all.totalBytes / 1e6).toFixed(0)} MB in all`;
  report("Largest block for 100,000 radios, MB", Math.max(all.largestRequestBytes, all.largestResponseBytes) / 1e6, { atMost: 2 }, syncs);
  report("Longest pause, % of the whole run", (100 * longestMs) / wholeMs, { atMost: 10 }, `${longestMs.toFixed(0)} ms of ${(wholeMs / 1000).toFixed(0)} s`);
}

async function main() {
  await buildPage();
  const { server, url } = await startSandbox(0);
  const browser = await launchBrowser();
  try {
    await measure(await openSandbox(await newPage(browser), url));
  } finally {
    await browser.close();
    server.close();
  }
}

void main();
