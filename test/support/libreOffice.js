// LibreOffice as a second calculator, independent of the engine.
const { execFileSync } = require("node:child_process");
const { existsSync, mkdirSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { findProgram } = require("./programs");

const PATIENCE_MS = 180_000;

/** Left alone, it would show the values saved in the file, and the check could not fail. */
const ALWAYS_RECALCULATE = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>`;

/** Runs LibreOffice with a profile of its own, kept in `folder`. */
function runLibreOffice(folder, given) {
  const profile = path.join(folder, "profile");
  if (!existsSync(profile)) {
    mkdirSync(path.join(profile, "user"), { recursive: true });
    writeFileSync(path.join(profile, "user/registrymodifications.xcu"), ALWAYS_RECALCULATE);
  }
  const program = findProgram(["soffice", "libreoffice"], "SOFFICE");
  return execFileSync(program, [`-env:UserInstallation=${pathToFileURL(profile)}`, "--headless", ...given], {
    stdio: "pipe",
    encoding: "utf8",
    timeout: PATIENCE_MS,
  });
}

/** Recalculates the files and saves them in another format. Gives the new files' paths. */
function convert(folder, files, extension) {
  const out = path.join(folder, "converted");
  runLibreOffice(folder, ["--convert-to", extension, "--outdir", out, ...files]);
  return files.map((file) => path.join(out, `${path.parse(file).name}.${extension}`));
}

/** Runs the Sub Main of a Basic module, which must not stop at an error: LibreOffice would wait for a click. */
function runMacro(folder, basic) {
  const module = path.join(folder, "profile/user/basic/Standard/Module1.xba");
  if (!existsSync(module)) runLibreOffice(folder, ["--terminate_after_init"]);
  const escaped = basic.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  writeFileSync(
    module,
    `<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
${escaped}
</script:module>`,
  );
  runLibreOffice(folder, ["macro:///Standard.Module1.Main"]);
}

module.exports = { convert, runLibreOffice, runMacro };
