const { existsSync } = require("node:fs");
const path = require("node:path");

/** A missing program fails the test that needs it; nothing is skipped. */
function findProgram(names, variable) {
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    names.map((name) => path.join(folder, name)),
  );
  const found = process.env[variable] ?? onPath.find(existsSync);
  if (!found) throw new Error(`${names[0]} is needed: install it, or set ${variable} to its path`);
  return found;
}

module.exports = { findProgram };
