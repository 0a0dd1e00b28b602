const { FIRST_OWN_FORMAT, officeFile } = require("./xlsx");

const ERROR_CODES = { "#DIV/0!": 0x07, "#REF!": 0x17, "#N/A": 0x2a };

const join = (...pieces) => Buffer.concat(pieces.flat(Infinity));
const zeros = (count) => Buffer.alloc(count);
const u8 = (...numbers) => Buffer.from(numbers);
const u16 = (...numbers) => Buffer.from(Uint16Array.from(numbers).buffer);
const u32 = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);
const f64 = (number) => Buffer.from(Float64Array.of(number).buffer);
const utf16 = (text) => Buffer.from(text, "utf16le");
const corners = ([row, column, rows, columns]) => [row, row + rows - 1, column, column + columns - 1];

function xlsb({ sheets, active, isCalculated, formats }) {
  const packed = (number) => (number < 128 ? u8(number) : join(u8(number | 128), packed(number >> 7)));
  const record = (id, ...body) => join(packed(id), packed(join(body).length), body);
  const within = (begin, end, ...records) => join(record(begin), records, record(end));
  const text = (value) => join(u32(value.length), utf16(value));
  const texts = [];
  const cellRecord = ({ column, style, value, formula, error }) => {
    const cell = (id, ...body) => record(id, u32(column, style), body);
    // Flags, then the formula =1, then no further data.
    const one = [u16(0), u32(3), u8(0x1e), u16(1), u32(0)];
    if (error) return cell(formula ? 11 : 3, u8(ERROR_CODES[error]), formula ? one : []);
    if (formula) return typeof value === "string" ? cell(8, text(value), one) : cell(9, f64(value ?? 0), one);
    if (typeof value === "string") return cell(7, u32(texts.push(value) - 1));
    if (typeof value === "boolean") return cell(4, u8(value));
    if (value === undefined) return cell(1);
    return Number.isInteger(value) && Math.abs(value) < 2 ** 29 ? cell(2, u32((value << 2) | 2)) : cell(5, f64(value));
  };
  const rowRecords = ([row, cells]) => [record(0, u32(row), zeros(13)), cells.map(cellRecord)];
  const contents = sheets.map(({ isChart, rows, merges }) => ({
    isChart,
    content: within(
      129,
      130,
      within(145, 146, rows.map(rowRecords)),
      within(
        177,
        178,
        merges.map((merge) => record(176, u32(...corners(merge)))),
      ),
    ),
  }));
  const tab = ({ name, hidden }, index) => record(156, u32(hidden ? 1 : 0, index + 1), text(`rId${index}`), text(name));
  const view = record(158, zeros(24), u32(active), u8(0x78));
  const calculation = record(157, u32(124519, 1, 100), f64(0.001), u32(1), u16(isCalculated ? 0x6a : 0x6b));
  const codes = formats.map((format, index) => record(44, u16(FIRST_OWN_FORMAT + index), text(format)));
  const styles = formats.map((_, index) => record(47, u16(0, FIRST_OWN_FORMAT + index), zeros(10), u16(1)));
  const parts = {
    workbook: within(131, 132, within(135, 136, view), within(143, 144, sheets.map(tab)), calculation),
    styles: within(
      278,
      279,
      within(615, 616, codes),
      within(626, 627, record(47, u16(0xffff), zeros(14))),
      within(617, 618, styles),
    ),
    texts: within(
      159,
      160,
      texts.map((value) => record(19, u8(0), text(value))),
    ),
  };
  return officeFile("bin", parts, contents);
}

const xlsRecord = (id, ...body) => join(u16(id, join(body).length), body);

/** A compound file with one stream of up to 60 kB. */
function compoundFile(name, content) {
  const [END, FREE] = [0xfffffffe, 0xffffffff];
  const sectorCount = Math.max(8, Math.ceil(content.length / 512));
  const padded = (bytes, length, fill = 0) => join(bytes, Buffer.alloc(length - bytes.length, fill));
  const entry = (title, kind, child, first, size) =>
    join(
      padded(utf16(title), 64),
      u16(2 * title.length + 2),
      u8(kind, 1),
      u32(FREE, FREE, child),
      zeros(36),
      u32(first, size, 0),
    );
  const chain = Array.from({ length: sectorCount }, (_, index) => (index === sectorCount - 1 ? END : index + 3));
  const header = join(
    Buffer.from("d0cf11e0a1b11ae1", "hex"),
    zeros(16),
    u16(0x3e, 3, 0xfffe, 9, 6),
    zeros(10),
    u32(1, 1, 0, 4096, END, 0, END, 0, 0),
  );
  return join(
    padded(header, 512, 0xff),
    padded(u32(0xfffffffd, END, ...chain), 512, 0xff),
    padded(join(entry("Root Entry", 5, 1, END, 0), entry(name, 2, FREE, 2, sectorCount * 512)), 512),
    padded(content, sectorCount * 512),
  );
}

function xls({ sheets, active, isCalculated, formats }) {
  const part = (kind, ...records) => join(xlsRecord(0x809, u16(0x600, kind), zeros(12)), records, xlsRecord(0x0a));
  const text = (value, length = u16) => join(length(value.length), u8(1), utf16(value));
  const cellRecords = (row, { column, style, value, formula, error }) => {
    const cell = (id, ...body) => xlsRecord(id, u16(row, column, style), body);
    const result = (...saved) => cell(0x06, saved, zeros(6), u16(3), u8(0x1e), u16(1));
    const special = (kind, code = 0) => result(u16(kind, code, 0, 0xffff));
    if (error) return formula ? special(2, ERROR_CODES[error]) : cell(0x205, u8(ERROR_CODES[error], 1));
    if (formula && typeof value === "number") return result(f64(value));
    // A formula that other cells share comes between its own cell and that cell's text.
    if (formula) return value ? [special(0), xlsRecord(0x4bc, zeros(10)), xlsRecord(0x207, text(value))] : special(3);
    if (typeof value === "string") return cell(0x204, text(value));
    if (typeof value === "boolean") return cell(0x205, u8(value, 0));
    return value === undefined ? cell(0x201) : cell(0x203, f64(value));
  };
  const bodies = sheets.map(({ isChart, rows, merges }) =>
    part(
      isChart ? 0x20 : 0x10,
      rows.map(([row, cells]) => cells.map((cell) => cellRecords(row, cell))),
      // A chart on the sheet, with a value of its own.
      part(0x20, cellRecords(0, { column: 0, style: 0, value: 99 })),
      xlsRecord(0xe5, u16(merges.length, ...merges.flatMap(corners))),
    ),
  );
  const globals = (length) =>
    part(
      0x05,
      xlsRecord(0x3d, zeros(10), u16(active), zeros(6)),
      formats.map((format, index) => xlsRecord(0x41e, u16(FIRST_OWN_FORMAT + index), text(format))),
      formats.map((_, index) => xlsRecord(0xe0, u16(0, FIRST_OWN_FORMAT + index), zeros(16))),
      sheets.map(({ name, hidden, isChart }, index) =>
        xlsRecord(
          0x85,
          u32(length + join(bodies.slice(0, index)).length),
          u8(hidden ? 1 : 0, isChart ? 2 : 0),
          text(name, u8),
        ),
      ),
      isCalculated ? xlsRecord(0x1c1, u16(0x1c1, 0), u32(124519)) : [],
    );
  return compoundFile("Workbook", join(globals(globals(0).length), bodies));
}

module.exports = { compoundFile, u16, xls, xlsb, xlsRecord };
