const { seededRandom } = require("../test/support/network");

function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

function elapsedMs(work) {
  const started = performance.now();
  work();
  return performance.now() - started;
}

/** Median times of jobs that take turns, after some rounds to warm up. */
function race(jobs, rounds, warmUps = 2) {
  const random = seededRandom(20_260);
  const times = jobs.map(() => []);
  for (let round = -warmUps; round < rounds; round++) {
    // In a fixed order, the collector's long pause can fall on the same job every time.
    const order = random() < 0.5 ? [...jobs.keys()] : [...jobs.keys()].reverse();
    for (const index of order) {
      const timeMs = elapsedMs(jobs[index]);
      if (round >= 0) times[index].push(timeMs);
    }
  }
  return times.map(median);
}

/** Prints a figure against its target. A miss fails the run. */
function report(label, value, { atMost = Infinity, atLeast = -Infinity }, detail) {
  const isMet = value <= atMost && value >= atLeast;
  const target = atMost < Infinity ? `at most ${atMost}` : `at least ${atLeast}`;
  console.log(`${isMet ? "ok  " : "MISS"} ${label}: ${value.toFixed(2)} (${target}); ${detail}`);
  if (!isMet) process.exitCode = 1;
}

module.exports = { median, race, report };
