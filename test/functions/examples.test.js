const { readFileSync } = require("node:fs");
const path = require("node:path");
const { FUNCTION_NOTES } = require("../../src/functions/examples");
const { referenceMarkdown } = require("../../src/functions/reference");
const { PTP, spill } = require("../support/cellCalls");

/** A formula's name and arguments. An array constant such as {1,2;3,4} becomes rows. */
function parse(formula) {
  const [, name, list] = /^(\w+)\((.*)\)$/.exec(formula);
  return [name, ...JSON.parse(`[${list.replaceAll("{", "[[").replaceAll("}", "]]").replaceAll(";", "],[")}]`)];
}

test.each(Object.values(FUNCTION_NOTES).flatMap(({ examples }) => examples))(
  "=PTP.$formula is $result",
  ({ formula, result, at: [row, column] = [1, 1] }) => {
    const cell = spill(...parse(formula))[row - 1][column - 1];
    expect(cell).toEqual(Number.isNaN(Number(result)) ? result : expect.toPrintAs(result));
  },
);

test("every function has examples", () => {
  expect(Object.keys(FUNCTION_NOTES)).toEqual(Object.keys(PTP));
});

test("docs/functions.md is up to date; `npm run docs` makes it", () => {
  const written = readFileSync(path.join(__dirname, "../../docs/functions.md"), "utf8");
  expect(written.replaceAll("\r\n", "\n")).toBe(referenceMarkdown());
});
