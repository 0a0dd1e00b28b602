// A webpack loader. "Check this Excel" needs the function table's examples, and none of its code.
const { FUNCTIONS, NAMESPACE } = require("../lib/functions/table");

module.exports = () => {
  const table = FUNCTIONS.map(({ name, examples }) => ({
    name,
    examples: examples.map(({ formula, result, at }) => ({ formula, result, at })),
  }));
  return `export const NAMESPACE = ${JSON.stringify(NAMESPACE)}, FUNCTIONS = ${JSON.stringify(table)};`;
};
