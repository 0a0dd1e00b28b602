const { existsSync, readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { inFolder, refused, ROOT, run, written } = require("../support/command");

test("it writes the whole add-in with the address stamped in, and does not replace it unasked", () => {
  const site = written("site", "bundle", "--url", "https://example.org/rf tools/a&b");
  expect(readdirSync(site, { recursive: true })).toEqual(readdirSync(path.join(ROOT, "dist"), { recursive: true }));
  for (const file of ["manifest.xml", "functions.json"]) {
    const text = readFileSync(path.join(site, file), "utf8");
    expect(text).toContain("https://example.org/rf%20tools/a%26b/functions.html");
    expect(text).not.toContain("localhost");
  }
  expect(run("bundle", "--url", "https://example.org", "--out", "site")).toMatchObject(refused(/add --force/));
});

test.each(["http://example.org/ptp", "example.org", "https://example.org/?a=1"])("%s is refused", (url) => {
  expect(run("bundle", "--url", url, "--out", "never")).toMatchObject(refused(/--url/));
  expect(existsSync(inFolder("never"))).toBe(false);
});
