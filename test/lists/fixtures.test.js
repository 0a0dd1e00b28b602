// Whole lists of each kind of fault, with distances worked out apart from the engine.
const { readFileSync } = require("node:fs");
const path = require("node:path");
const { assessed, read } = require("../support/assessed");
const CASES = require("../fixtures/lists/expected.json");

const textOf = (file) => readFileSync(path.join(__dirname, "../fixtures/lists", file), "utf8");
const near = (values) => values.map((value) => expect.toPrintAs(value.toFixed(4)));

test.each(CASES.filter(({ distancesM }) => distancesM))("$file", ({ file, answer, distancesM, siteDistancesM }) => {
  const { questions } = read(textOf(file)).findings;
  expect(questions).toHaveLength(answer ? 1 : 0);
  const choices = questions[0]?.answers.find(({ label }) => label.startsWith(answer)).choices;
  const { separationsM, sites } = assessed(textOf(file), { choices });
  expect(separationsM).toEqual(near(distancesM));
  if (siteDistancesM) expect(sites.map((site) => site["Combined separation (m)"])).toEqual(near(siteDistancesM));
});

test.each(CASES.filter(({ refusal }) => refusal))("$file is refused", ({ file, refusal }) => {
  expect(() => assessed(textOf(file))).toThrow(refusal);
});
