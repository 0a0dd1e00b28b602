const { seededRandom } = require("../test/support/network");

/** Power, gain, duty and loss, each as Excel hands over a column. */
function radioColumns(rows) {
  const random = seededRandom(58);
  const column = (low, high) => Array.from({ length: rows }, () => [low + random() * (high - low)]);
  return [column(10, 30), column(10, 40), column(0.1, 1), column(0, 3)];
}

module.exports = { radioColumns };
