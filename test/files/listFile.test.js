const { readListFile } = require("../../src/files/listFile");
const { assessed } = require("../support/assessed");
const { bytesOf, LISTS, rightRadios } = require("../support/lists");
const Papa = require("papaparse");

const utf16 = (text) => Buffer.from(text, "utf16le");
const rewritten = (text, options) =>
  Papa.unparse(Papa.parse(text, { delimiter: text.includes(";") ? ";" : "," }).data, options);

const FORMS = {
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 with a mark": (text) => utf16(`\ufeff${text}`),
  "UTF-16, big-endian": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no mark": utf16,
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "spaces after separators": (text) => Buffer.from(text.replace(text.includes(";") ? /;/g : /,/g, "$& ")),
  tabs: (text) => Buffer.from(rewritten(text, { delimiter: "\t" })),
  "all in quotes": (text) => Buffer.from(rewritten(text, { quotes: true })),
  "semicolons and decimal commas": (text) =>
    Buffer.from(rewritten(text, { delimiter: ";" }).replace(/(\d)\.(\d)/g, "$1,$2")),
};

describe.each(Object.entries(LISTS))("the %s list", (_, list) => {
  test.each(Object.entries(FORMS))("saved as %s", async (_, save) => {
    const { grid } = await readListFile(save(list.text));
    expect(assessed(grid).radios).toEqual(rightRadios(list));
  });
});

test("a title and empty rows move the row numbers and nothing else", async () => {
  const { grid } = await readListFile(Buffer.from(`Power; gain; and more, 2026\n\n${LISTS.clean.text}\n\n`));
  const radios = LISTS.clean.radios.map(([row, ...rest]) => [row + 2, ...rest]);
  expect(assessed(grid).radios).toEqual(rightRadios({ radios }));
});

test("a guessed encoding is said, and keeps its dashes", async () => {
  const { grid, findings } = await readListFile(Buffer.from("Site,Power,Gain\nA\x96B,29,30", "latin1"));
  expect(grid.rowAt(1)[0]).toBe("A–B");
  expect(findings.assumptions).toEqual([expect.stringContaining("Windows-1252")]);
});

test.each([
  ["empty", Buffer.from(" \n"), /the file is empty/],
  ["binary", Buffer.from([0x89, 0x50, 0x4e, 0x47, 1, 2, 3]), /neither text nor/],
  [
    "marred by a control character",
    Buffer.from("Site,Power,Gain\nA\0,29,30"),
    /line 2 has a control character \(code 0\)/,
  ],
  ["a cut old workbook", Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), /damaged or cut short/],
  ["a cut workbook", Buffer.from("PK\x03\x04 and no more"), /damaged or cut short/],
  [
    "left in an open quote",
    Buffer.concat([bytesOf(LISTS.clean), Buffer.from('"A,1\nB,2')]),
    /row 6 has a quotation mark/,
  ],
  ["over 200 MB", Buffer.alloc(200_000_001), /larger than 200 MB/],
])("a file that is %s is refused", async (_, bytes, cause) => {
  await expect(readListFile(bytes)).rejects.toThrow(cause);
});
