const { writeFileSync } = require("node:fs");
const path = require("node:path");
const { referenceMarkdown } = require("../lib/functions/reference");

writeFileSync(path.join(__dirname, "../docs/functions.md"), referenceMarkdown());
