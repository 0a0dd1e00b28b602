const { ANTENNAS_FORMAT, parseStored, REPORT_FORMAT, SITES_FORMAT } = require("../../src/taskpane/storage/formats");
const { mergeAntennas } = require("../../src/taskpane/storage/mergeAntennas");
const version1 = require("../fixtures/settings-v1.json");

// Workbooks hold these. The fixture never changes: a new format gets a new one, and a migration.
test.each([ANTENNAS_FORMAT, REPORT_FORMAT, SITES_FORMAT])("$key of format version 1 opens whole", (format) => {
  const stored = version1[format.key];
  expect(parseStored(format, JSON.stringify(stored))).toEqual({ data: stored.data });
});

test.each([
  ['{"version":2,"data":[]}', "newer"],
  ['{"version":1,"data":[{"name":5}]}', "damaged"],
  ["{", "damaged"],
])("%s is refused as %s", (stored, refusal) => {
  expect(parseStored(ANTENNAS_FORMAT, stored)).toEqual({ refusal });
});

test("saving keeps what a co-author added or edited meanwhile", () => {
  const [kept, removed, edited] = ["kept", "removed", "edited"].map((id) => ({ id, gain: "1" }));
  const [theirEdit, myEdit] = [kept, edited].map((antenna) => ({ ...antenna, gain: "2" }));
  const merged = mergeAntennas(
    [kept, removed, edited],
    [kept, myEdit, { id: "mine" }],
    [theirEdit, removed, edited, { id: "theirs" }],
  );
  expect(merged).toEqual([theirEdit, myEdit, { id: "theirs" }, { id: "mine" }]);
});
