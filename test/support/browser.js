// Chromium on the sandbox, for the end-to-end tests and the benchmark.
const { chromium } = require("playwright-core");
const { findProgram } = require("./programs");

const QUIET_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function launchBrowser() {
  return chromium.launch({
    executablePath: findProgram(["chromium", "chromium-browser", "google-chrome"], "CHROMIUM"),
    args: QUIET_FLAGS,
  });
}

/** A page that can reach loopback only, and the errors that it logs. */
async function newPage(browser, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1500, height: 900 }, ...options });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.stack));
  page.on("console", (message) => {
    // Office.js asks for its telemetry, which the sandbox does not serve.
    const isTelemetry = /telemetry/.test(message.location().url + message.text());
    if (message.type() === "error" && !isTelemetry) errors.push(message.text());
  });
  await page.route(
    (url) => url.hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  return { page, errors };
}

async function openSandbox({ page, errors }, url) {
  await page.goto(url);
  await page.waitForSelector("body[data-ready]");
  // grid.values("Sheet") runs sandbox.values("Sheet") in the page.
  const grid = new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...given) =>
          page.evaluate(([method, values]) => globalThis.sandbox[method](...values), [name, given]),
    },
  );
  return {
    page,
    errors,
    grid,
    pane: page.frames()[1],
    host: () => page.evaluate(() => globalThis.sandbox.host),
    setHost: (state) => page.evaluate((change) => void Object.assign(globalThis.sandbox.host, change), state),
  };
}

module.exports = { launchBrowser, newPage, openSandbox };
