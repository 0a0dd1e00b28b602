// Loads the built functions.js with nothing but a CustomFunctions global, as its contract allows.
const { readFileSync } = require("node:fs");
const path = require("node:path");

class CellError extends Error {
  type = "Error";
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/** `office` stands for the Office global, which the script may do without. */
function loadFunctions(office) {
  const registered = {};
  const runtime = {
    associate: (id, implementation) => (registered[id] = implementation),
    Error: CellError,
    ErrorCode: { invalidValue: "#VALUE!" },
  };
  new Function("CustomFunctions", "Office", readFileSync(path.join(__dirname, "../../dist/functions.js"), "utf8"))(
    runtime,
    office,
  );
  return registered;
}

module.exports = { CellError, loadFunctions };
