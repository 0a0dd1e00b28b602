// SEPARATION through the built functions.js, against a bare loop with no checks.
const assert = require("node:assert");
const { loadFunctions } = require("../test/support/builtFunctions");
const { radioColumns } = require("./columns");
const { race, report } = require("./measure");

const ROWS = 1_000_000;

function bareLoop(power, gain, duty, loss) {
  const result = new Array(power.length);
  for (let row = 0; row < power.length; row++) {
    const eirpW = (Math.exp((power[row][0] + gain[row][0] - loss[row][0]) * (Math.LN10 / 10)) * duty[row][0]) / 1000;
    result[row] = [Math.sqrt(eirpW / (4 * Math.PI * 10))];
  }
  return result;
}

const functions = loadFunctions();
const columns = radioColumns(ROWS);
const separation = () => functions.SEPARATION(...columns, null, null, null, {});

function compare(label) {
  const [bareMs, builtMs] = race([() => bareLoop(...columns), separation], 21);
  report(label, builtMs / bareMs, { atMost: 1.5 }, `${builtMs.toFixed(0)} ms against ${bareMs.toFixed(0)} ms`);
}

const expected = bareLoop(...columns);
assert(separation().every(([value], row) => Math.abs(value / expected[row][0] - 1) < 1e-12));
compare("SEPARATION over a bare loop, 1,000,000 rows");

// A real workbook calls other functions too, with text and errors, which costs the compiler its simplest guesses.
for (let round = 0; round < 50; round++) {
  const mixed = [[29], ["1 W"], [null], [true], [20.5]];
  for (const name of ["DENSITY", "EXPOSURE", "MAXPOWER"]) functions[name]([[3]], mixed, [[0.5]], {});
  for (const name of ["EIRP", "SEPARATION"]) functions[name](mixed, [[17, "30 dBd"]], {});
}
compare("The same, after other functions and mixed input");
