const fc = require("fast-check");

const between = (min, max) => fc.double({ min, max, noNaN: true });

/** Power, gain, duty and loss. */
const radios = fc.tuple(between(-60, 90), between(-30, 70), between(1e-6, 1), between(0, 60));

/** Seeded, so that a failure comes back at the next run. */
function forAll(arbitraries, check, numRuns = 300) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 700, numRuns },
  );
}

module.exports = { between, forAll, radios };
