// Serves dist/ at the address in manifest.xml, for sideloading into Excel on this computer.
const { readFileSync } = require("node:fs");
const { createServer } = require("node:https");
const path = require("node:path");
const { parseArgs } = require("node:util");
const sirv = require("sirv");
const { hostingAddress } = require("../lib/cli/bundle");

const dist = path.join(__dirname, "../dist");

/** Without a certificate of the user's own, Microsoft's tool makes one and asks the system to trust it. */
function certificate({ cert, key }) {
  if (cert && key) return { cert: readFileSync(cert), key: readFileSync(key) };
  return require("office-addin-dev-certs").getHttpsServerOptions();
}

async function main() {
  const { values } = parseArgs({ options: { cert: { type: "string" }, key: { type: "string" } } });
  const manifest = path.join(dist, "manifest.xml");
  const { hostname, port, origin } = new URL(await hostingAddress(manifest));
  const files = sirv(dist, { dev: true });
  const server = createServer(await certificate(values), (request, response) => {
    // Excel on the web fetches functions.json from its own origin, and Office will not show an icon that it may not cache.
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("Cache-Control", request.url.startsWith("/assets/") ? "max-age=3600" : "no-cache");
    files(request, response);
  });
  server.listen(Number(port), hostname, () => console.log(`Serving the add-in at ${origin}/\nSideload ${manifest}`));
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
