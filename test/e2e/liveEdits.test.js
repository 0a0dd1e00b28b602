// A planner's edits, replayed in LibreOffice. What the sheets then show is held against a fresh run of the inputs on them.
const { writeFileSync } = require("node:fs");
const Papa = require("papaparse");
const { assessed } = require("../support/assessed");
const { folder, inFolder, written } = require("../support/command");
const { lines, records } = require("../support/lists");
const { AWKWARD, MAST_SCENARIOS, MASTS } = require("../support/liveLists");
const { replay } = require("../support/replay");
const { nearly, readWorkbook } = require("../support/workbooks");

const AGAIN = "Run again";
const ASKS_FOR_RUN = expect.stringMatching(/^Run the list again: /);
const [POWER, GAIN, DUTY, LOSS, HEIGHT] = ["Power (dBm)", "Gain (dBi)", "Duty", "Loss (dB)", "Height (m)"];
const [FREQUENCY, ACCESS] = ["Frequency (MHz)", "Nearest access (m)"];

// On Radios these are rows 3 to 11.
const PLAIN = lines(
  "Site,Antenna,Frequency (MHz),Power (dBm),Gain (dBi),Loss (dB),Duty,Nearest access (m)",
  "Hill Top,Dish,5800,29,38.1,0.9,0.8,5.3",
  "A*,Horn,900,24,13,0.9,0.8,2",
  "Hill Top,Plate,5800,20,28.5,0.9,0.8,6",
  "00417,Plate,5800,29,28.5,0.9,0.8,2",
  "AB,Plate,5800,29,28.5,0.9,0.8,",
  "Draft,Horn,900,TBD,13,two,0.8,1",
  "1-2,Horn,900,24,13,0.9,half,1",
  "=1+1,Horn,900,24,13,0.9,0.8,1",
  "Depot,Horn,5800,24,13,0.9,0.8,2",
);
const PLAIN_SCENARIOS = [
  { name: "Up", power: "3" },
  { name: "Plates", antenna: "plate", gain: "6" },
];
const NEW_RADIO = { Antenna: "Dish", [FREQUENCY]: 5800, [POWER]: 29, [GAIN]: 38 };

/**
 * Each is [name, moves, what differs from a fresh run]. `again` are the sites that must say Run again, `gone` those
 * whose row on Sites must, and `unlisted` those that Sites lacks and warns of. `change` is of a scenario, by its name.
 */
const PLAIN_EDITS = [
  ["nothing", () => []],
  ["copy the last row below, and raise its gain", ({ Radios: r }) => [r.copy(11, 12), r.type(12, { [GAIN]: 43 })]],
  ["copy a row above the first", ({ Radios: r }) => [r.insert(3), r.copy(12, 3), r.type(3, { [GAIN]: 43 })]],
  ["copy several rows, after a gap", ({ Radios: r }) => r.copy(3, 14, { count: 4 })],
  [
    "insert a copy with a new site",
    ({ Radios: r }) => [r.insert(5), r.copy(3, 5), r.type(5, { Site: "New" })],
    { unlisted: ["New"] },
  ],
  [
    "the same, and give the site a row on Sites",
    ({ Radios: r, Sites: s }) => [
      r.copy(3, 12),
      r.type(12, { Site: "007" }),
      s.copy(3, 11),
      s.type(11, { Site: "007" }),
    ],
  ],
  ["copy a row over another", ({ Radios: r }) => r.copy(6, 5)],
  [
    "type a radio under the table",
    ({ Radios: r }) => r.type(12, { Site: " depot", ...NEW_RADIO }),
    { again: ["Depot"], typedRow: 12 },
  ],
  [
    "type a radio into an inserted row",
    ({ Radios: r }) => [r.insert(6), r.type(6, { Site: "A*", ...NEW_RADIO })],
    { again: ["A*"], typedRow: 6 },
  ],
  [
    "retype a site in other case and spacing",
    ({ Radios: r }) => r.type(6, { Site: " hill  TOP " }),
    { gone: ["00417"] },
  ],
  [
    "retype sites as names that look like patterns, numbers, dates and formulas",
    ({ Radios: r }) => [
      r.type(3, { Site: "A*" }),
      r.type(7, { Site: "00417" }),
      r.type(11, { Site: "=1+1" }),
      r.type(4, { Site: "1-2" }),
    ],
    { gone: ["AB", "Depot"] },
  ],
  [
    "retype a site as 417 and another as A?",
    ({ Radios: r }) => [r.type(5, { Site: "417" }), r.type(11, { Site: "A?" })],
    { gone: ["Depot"], unlisted: ["417", "A?"] },
  ],
  ["sort Radios", ({ Radios: r }) => r.sort(GAIN)],
  ["sort Radios up to its last figure", ({ Radios: r }) => r.sort("Site", 0, "Plates (m)")],
  ["sort the inputs alone", ({ Radios: r }) => r.sort(POWER, "Source row", "Link type")],
  [
    "reorder the visible cells of Radios and Sites, and no hidden one",
    ({ Radios: r, Sites: s }) => [r.reverseShown(), s.reverseShown()],
  ],
  ["sort Sites, then edit", ({ Radios: r, Sites: s }) => [s.sort("Site"), r.type(11, { [POWER]: 50 })]],
  ["cut a gain onto another row", ({ Radios: r }) => r.cut(4, 3, GAIN)],
  [
    "cut a site, and an access into the loss",
    ({ Radios: r }) => [r.cut(5, 11, "Site"), r.cut(6, 6, ACCESS, ACCESS, LOSS)],
    { gone: ["Depot"], unlisted: ["(row 4)"] },
  ],
  ["cut a whole row to the end", ({ Radios: r }) => r.cut(3, 13, 0, 255)],
  ["delete the first radio", ({ Radios: r }) => r.remove(3)],
  ["delete a middle and the last radio", ({ Radios: r }) => [r.remove(11), r.remove(5)], { gone: ["Depot"] }],
  ["clear a row", ({ Radios: r }) => r.clear(3)],
  ["clear a row's yellow cells", ({ Radios: r }) => [r.clear(5, "Site", "Site"), r.clear(5, "Antenna", "Link type")]],
  [
    "delete the first, a middle and the last site",
    ({ Sites: s }) => [s.remove(10), s.remove(6), s.remove(3)],
    { unlisted: 3 },
  ],
  [
    "insert a column among the inputs, and one among the figures",
    ({ Radios: r }) => [r.type(3, { [POWER]: 31 }), r.insertColumn("Keep-out (m)"), r.insertColumn(GAIN)],
  ],
  ["type over a separation", ({ Radios: r }) => r.type(5, { "Separation (m)": 0.1 }), { again: ["Hill Top"] }],
  ["type over a hidden total", ({ Radios: r }) => r.type(3, { "Sum of squares": 0.1 }), { again: ["Hill Top"] }],
  [
    "type text and an error for numbers",
    ({ Radios: r }) => [
      r.type(3, { [DUTY]: "most" }),
      r.type(6, { [ACCESS]: "near" }),
      r.type(11, { [POWER]: "=NA()" }),
    ],
  ],
  ["mend invalid rows", ({ Radios: r }) => [r.type(8, { [POWER]: 40, [LOSS]: 2 }), r.type(9, { [DUTY]: 0.5 })]],
  ["mend the power, and not the loss", ({ Radios: r }) => r.type(8, { [POWER]: 10 })],
  [
    "rename antennas into and out of a scenario",
    ({ Radios: r }) => [r.type(4, { Antenna: " PLATE" }), r.type(6, { Antenna: "P*" })],
  ],
  [
    "cut one scenario's change onto another",
    ({ Scenarios: c }) => c.cut(7, 8, 2),
    { change: { Up: { power: "" }, Plates: { power: "3" } } },
  ],
  ["delete the first scenario", ({ Scenarios: c }) => c.remove(7), { deleted: "Up" }],
  ["delete the last scenario", ({ Scenarios: c }) => c.remove(8), { deleted: "Plates" }],
];

const ALL_AGAIN = [
  ["sort Limits", ({ Limits: l }) => l.sort("From (MHz)")],
  ["sort the visible columns of Limits", ({ Limits: l }) => l.sort("Factor", 0, "Exponent")],
  ["raise a limit", ({ Limits: l }) => l.type(8, { Factor: 11 })],
  ["delete a row of Limits", ({ Limits: l }) => l.remove(7)],
  ["delete the baseline", ({ Scenarios: c }) => c.remove(6)],
  ["clear the baseline", ({ Scenarios: c }) => c.clear(6)],
  [
    "paste many radios without their formulas",
    ({ Radios: r }) => r.copy(3, 12, { count: 5, from: "Antenna", to: ACCESS }),
  ],
];

// These are rows 3 to 6 of Radios.
const TALL = lines(
  "Site,Antenna,Frequency (MHz),Power (dBm),Gain (dBi),Height (m),Downtilt",
  "Tower,Sector,1900,49,17,12,4",
  "Tower,Dish,18000,30,38,20,0",
  "Pole,Horn,5800,27,20,8,0",
  "Mast,Omni,450,49,8,high,0",
);
const TALL_SCENARIOS = [
  { name: "Lower", height: "-3" },
  { name: "Tilted", tilt: "4" },
];
const TALL_EDITS = [
  [
    "lower one antenna, raise a power and mend a height",
    ({ Radios: r }) => [r.type(3, { [HEIGHT]: 4 }), r.type(5, { [POWER]: 45 }), r.type(6, { [HEIGHT]: 5 })],
  ],
  ["empty a height, and sink another", ({ Radios: r }) => [r.clear(4, HEIGHT, HEIGHT), r.type(5, { [HEIGHT]: -1 })]],
  [
    "copy a row to another site, and sort",
    ({ Radios: r }) => [r.copy(3, 7), r.type(7, { Site: "pole", [HEIGHT]: 5 }), r.sort(GAIN, 0, "Note", 3, 7)],
  ],
  ["change the gain of an antenna of no known kind", ({ Radios: r }) => r.type(5, { [GAIN]: 40 })],
  ["lower the scenario further", ({ Scenarios: c }) => c.type(7, { 9: -9 }), { change: { Lower: { height: "-9" } } }],
];
const STALE_AIMS = [
  ["a gain", { [GAIN]: 10 }],
  ["a frequency", { [FREQUENCY]: 1500 }],
  ["a tilt", { "Tilt (°)": 40 }],
  ["an antenna's name", { Antenna: "Omni" }],
  ["the gain toward the ground", { "Gain toward ground (dB from peak)": -60 }],
];

const OTHER_EDITS = {
  masts: ["masts", () => []],
  status: ["plain", ({ Radios: r, Sites: s }) => [r.type(8, { Status: "OK" }), s.type(4, { "Keep-out (m)": 0.2 })]],
  noPlates: ["plain", ({ Radios: r }) => [5, 6, 7].map((row) => r.type(row, { Antenna: "Panel" }))],
  copiedScenario: ["plain", ({ Scenarios: c }) => [c.insert(9), c.copy(8, 9), c.type(13, { 1: 0 })]],
  unmendable: ["shifted", ({ Radios: r }) => r.type(3, { [POWER]: 10, [GAIN]: 10, [LOSS]: 0, [DUTY]: 1, [ACCESS]: 9 })],
  skipped: [
    "awkward",
    ({ Radios: r }) => [
      r.clear(11, "Left out", "Left out"),
      r.type(11, { [FREQUENCY]: 915, [POWER]: 60, [GAIN]: 17, [ACCESS]: 4 }),
    ],
  ],
  scenarioAims: ["tall", ({ Scenarios: c }) => [c.type(7, { 3: -5 }), c.type(8, { 10: 30 })]],
};

const SOURCES = {
  plain: [PLAIN, PLAIN_SCENARIOS],
  tall: [TALL, TALL_SCENARIOS],
  masts: [MASTS, MAST_SCENARIOS],
  awkward: [AWKWARD, []],
  shifted: [lines("Site,Power (dBm),Gain", "A,2,5,30", "B,20,10"), []],
};

const files = {};
const books = new Map();

beforeAll(() => {
  for (const [name, [text, scenarios]] of Object.entries(SOURCES)) {
    writeFileSync(inFolder(`${name}.csv`), text);
    const pairs = (scenario) =>
      Object.entries(scenario)
        .map((pair) => pair.join("="))
        .join(";");
    files[name] = written(
      `${name}.xlsx`,
      "sites",
      `${name}.csv`,
      "--no-fill-sites",
      ...scenarios.flatMap((each) => ["--scenario", pairs(each)]),
    );
  }
  const edits = [
    ...[...PLAIN_EDITS, ...ALL_AGAIN].map(([name, moves]) => [name, "plain", moves]),
    ...TALL_EDITS.map(([name, moves]) => [name, "tall", moves]),
    ...STALE_AIMS.map(([name, entries]) => [name, "tall", ({ Radios: r }) => r.type(3, entries)]),
    ...Object.entries(OTHER_EDITS).map(([name, edit]) => [name, ...edit]),
  ];
  const replayed = replay(
    folder,
    edits.map(([, source, moves]) => [files[source], moves]),
  );
  edits.forEach(([name], index) => books.set(name, replayed[index]));
});

/** The rows that hold a radio or a site, with their numbers. */
function tableOf({ rows }) {
  const all = records(rows.slice(1)).map((record, index) => ({ ...record, row: index + 3 }));
  return all.filter((record) => record.Site !== "" || (record[POWER] ?? "") !== "");
}

/** The rows of the Scenarios sheet's results that start with the name. */
function resultsOf({ Scenarios }, name) {
  return Scenarios.rows
    .slice(Scenarios.rows.findIndex(([title]) => title === "What each one comes to"))
    .filter(([first]) => first === name);
}

function freshRun(radios, scenarios) {
  const inputs = [
    "Site",
    "Antenna",
    FREQUENCY,
    POWER,
    GAIN,
    LOSS,
    DUTY,
    ACCESS,
    ...(HEIGHT in radios[0] ? [HEIGHT] : []),
  ];
  const rows = radios.map((radio) => [
    ...inputs.map((heading) => radio[heading]),
    radio["Link type"],
    radio["Tilt (°)"] ?? 0,
  ]);
  return assessed(Papa.unparse([[...inputs, "Link type", "Downtilt"], ...rows]), {
    scenarios,
    choices: { fillSitesDown: false },
  });
}

/** A fresh run's figures and statuses, as what a live row must match. */
function figuresOf(fresh, deleted) {
  const entries = Object.entries(fresh);
  const start = entries.findIndex(([heading]) => heading === "Mean EIRP (dBm)" || heading === "Radios");
  const isFigure = ([heading], index) =>
    (index >= start || /status/i.test(heading)) &&
    !/Note|contributor|rest on|Downtilt/.test(heading) &&
    !heading.startsWith(deleted);
  const figures = entries.filter(isFigure);
  const [values] = nearly([figures.map(([, value]) => value)]);
  return Object.fromEntries(figures.map(([heading], index) => [heading, values[index]]));
}

function expectFreshRun(
  name,
  scenarios,
  { again = [], gone = [], unlisted = [], typedRow, change = {}, deleted } = {},
) {
  const book = books.get(name);
  const [radios, sites] = [tableOf(book.Radios), tableOf(book.Sites)];
  const fresh = freshRun(
    radios,
    scenarios.map((scenario) => ({ ...scenario, ...change[scenario.name] })),
  );
  const key = (site) => site.trim().replace(/ +/g, " ").toLowerCase();
  const isAgain = (site, names) => names.map(key).includes(key(site));
  const rerun = { Status: AGAIN, Note: ASKS_FOR_RUN };

  expect(radios).toMatchObject(
    radios.map(({ Site, row }, index) =>
      row === typedRow ? { Status: "" } : isAgain(Site, again) ? rerun : figuresOf(fresh.radios[index], deleted),
    ),
  );
  const freshSite = (site) => fresh.sites.find(({ Site }) => key(Site) === key(site));
  expect(sites).toMatchObject(
    sites.map(({ Site }) =>
      isAgain(Site, [...again, ...gone]) ? { ...rerun, "Keep-out (m)": "" } : figuresOf(freshSite(Site), deleted),
    ),
  );
  const lacking = fresh.sites.length - (sites.length - gone.length);
  expect(lacking).toBe(unlisted.length ?? unlisted);

  const live = expect.stringMatching(/^Live/);
  expect(book.Radios.rows[0][0]).toEqual(again.length > 0 ? ASKS_FOR_RUN : live);
  expect(book.Sites.rows[0][0]).toEqual(again.length + gone.length + lacking > 0 ? ASKS_FOR_RUN : live);
  for (const { name: scenario } of [{ name: "Baseline" }, ...scenarios]) {
    const isVoid = again.length > 0 || scenario === deleted;
    const wanted = resultsOf({ Scenarios: fresh.scenariosSheet }, scenario).map((cells) =>
      cells.slice(1).filter((cell) => cell !== null),
    );
    const shown = resultsOf(book, scenario === deleted ? "Deleted scenario" : scenario).map((cells) => cells.slice(1));
    expect(shown).toEqual(isVoid ? wanted.map((cells) => cells.map(() => AGAIN)) : nearly(wanted));
  }
  if (deleted) expect(new Set(sites.map((site) => site["Deleted scenario: status"]))).toEqual(new Set([AGAIN]));
}

describe("is a fresh run, or says where it is not, after this:", () => {
  test.each(PLAIN_EDITS.map(([name, , differences]) => [name, differences]))("%s", (name, differences) =>
    expectFreshRun(name, PLAIN_SCENARIOS, differences),
  );
  test.each(TALL_EDITS.map(([name, , differences]) => [name, differences]))("%s", (name, differences) =>
    expectFreshRun(name, TALL_SCENARIOS, differences),
  );
});

test.each(ALL_AGAIN.map(([name]) => name))("every status and count says Run again after this: %s", (name) => {
  const book = books.get(name);
  const statuses = [...tableOf(book.Radios).slice(0, 9), ...tableOf(book.Sites)].map(({ Status }) => Status);
  expect(new Set([...statuses, ...resultsOf(book, "Up")[0].slice(1)])).toEqual(new Set([AGAIN]));
  expect([book.Radios.rows[0][0], book.Sites.rows[0][0]]).toEqual([ASKS_FOR_RUN, ASKS_FOR_RUN]);
});

test.each(STALE_AIMS.map(([name]) => name))("an edit of %s voids the ground verdict of that site alone", (name) => {
  const book = books.get(name);
  const stale = { Status: "No access distance", "Ground status": AGAIN, Note: ASKS_FOR_RUN };
  expect(tableOf(book.Radios)).toMatchObject([
    { ...stale, "Ground exposure (1 = limit)": "", "Minimum height (m)": "" },
    { ...stale, "Site ground exposure (1 = limit)": "" },
    { "Ground status": "OK" },
    {},
  ]);
  expect(tableOf(book.Sites).find(({ Site }) => Site === "Tower")).toMatchObject({
    ...stale,
    "Lower: ground status": AGAIN,
    "Tilted: ground status": AGAIN,
  });
  expect(resultsOf(book, "Baseline").map((cells) => cells[1])).toEqual([AGAIN, AGAIN]);
});

test("a scenario's gain and tilt cannot be edited into a ground verdict", () => {
  const sites = tableOf(books.get("scenarioAims").Sites);
  expect(sites.find(({ Site }) => Site === "Tower")).toMatchObject({
    "Ground status": "OK",
    "Lower: ground status": AGAIN,
    "Tilted: ground status": AGAIN,
  });
});

test("the ground figures of an awkward list recalculate to the engine's", () => {
  for (const [name, { rows }] of Object.entries(readWorkbook(files.masts)))
    expect(books.get("masts")[name].rows).toEqual(nearly(rows));
});

test("a status or a site's figure that is typed over is marked, and misleads nothing else", () => {
  const book = books.get("status");
  expect([book.Radios.rows[0][0], tableOf(book.Radios)[5].Note]).toEqual([ASKS_FOR_RUN, ASKS_FOR_RUN]);
  const before = tableOf(readWorkbook(files.plain).Sites).map(({ Status }) => Status);
  expect(tableOf(book.Sites).map(({ Status }) => Status)).toEqual(before.with(1, AGAIN));
});

test("a scenario whose antenna type is gone, a copied one and a count that is typed over give no verdict", () => {
  expect(resultsOf(books.get("noPlates"), "Plates")[0][1]).toBe("#N/A");
  expect(new Set(tableOf(books.get("noPlates").Sites).map((site) => site["Plates: status"]))).toEqual(
    new Set(["Invalid"]),
  );
  const book = books.get("copiedScenario");
  expect(book.Scenarios.rows.slice(7, 9).map((cells) => cells[9])).toEqual(["OK", ASKS_FOR_RUN]);
  expect(resultsOf(book, "Baseline")[0][7]).toEqual(ASKS_FOR_RUN);
});

test("a row that no cell can mend stays invalid, and a skipped one counts once it is no longer left out", () => {
  expect(tableOf(books.get("unmendable").Radios)[0]).toMatchObject({
    Status: "Invalid",
    Note: expect.stringContaining("4 cells"),
  });
  expect(tableOf(books.get("skipped").Sites).find(({ Site }) => Site === "Listener")).toMatchObject({
    Status: "Exceeds",
    Radios: 1,
  });
});
