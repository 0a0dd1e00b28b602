// tsc never removes the output of a source file that is gone, and the package would ship it.
const { rmSync } = require("node:fs");
const path = require("node:path");

rmSync(path.join(__dirname, "../lib"), { recursive: true, force: true });
