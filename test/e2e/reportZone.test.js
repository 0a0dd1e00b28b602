const { folder, inFolder, written } = require("../support/command");
const { convert } = require("../support/libreOffice");
const { editWorkbook, nearly, readWorkbook } = require("../support/workbooks");

const REPORT = "Exposure report";

test("in LibreOffice, the report's heights and zones follow edits of power, gain, frequency and diameter", () => {
  const edits = {
    B5: 1900,
    B15: 50,
    B16: 24,
    B19: 1.2,
    C15: 52,
    C16: 12,
    D15: 55,
    D16: 14,
    E15: 48,
    E16: 18,
    E19: 0.9,
  };
  const antennas = [
    "dish;power=50;gain=24;diameter=1.2",
    "plate;power=52;gain=12",
    "sector;power=55;gain=14",
    "omni;power=48;gain=18;diameter=0.9",
  ];
  const fresh = written(
    "fresh.xlsx",
    "report",
    "--frequency",
    "1900",
    ...antennas.flatMap((each) => ["--antenna", `name=${each}`]),
  );
  const onReport = Object.fromEntries(Object.entries(edits).map(([cell, value]) => [`${REPORT}!${cell}`, value]));
  const [edited] = convert(
    folder,
    [editWorkbook(written("first.xlsx", "report"), inFolder("edited.xlsx"), onReport)],
    "xlsx",
  );
  const zoneRows = (file) => {
    const { rows } = readWorkbook(file)[REPORT];
    return rows.filter(([label]) => /^(Taken as|Minimum height of|Zone:)/.test(label)).map((row) => row.slice(0, 5));
  };
  expect(zoneRows(edited)[0]).toEqual(["Taken as", "dish", "panel", "sector", "dish"]);
  expect(zoneRows(edited)).toHaveLength(7);
  expect(zoneRows(edited)).toEqual(nearly(zoneRows(fresh)));
});
