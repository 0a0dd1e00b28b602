// A site list from a file's bytes. The kind of file is told by its content, not its name.
import { InputError, isEmpty } from "../engine/input/inputError";
import { type Findings, noFindings } from "../lists/findings";
import { firstRows, type Grid } from "../lists/grid";
import { decodeText } from "./decodeText";
import { parseDelimited } from "./delimited";
import { readXlsx } from "./readXlsx";

export const MOST_FILE_MB = 50;

export interface ListFile {
  grid: Grid;
  findings: Findings;
  sheetName?: string;
}

const ZIP_SIGNATURE = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE_SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0];

export function checkFileSize(sizeBytes: number): void {
  if (sizeBytes > MOST_FILE_MB * 1e6) throw new InputError(`the file is larger than ${MOST_FILE_MB} MB; split it`);
}

async function readAny(bytes: Uint8Array, options: { sheet?: string; encoding?: string }): Promise<ListFile> {
  const startsWith = (signature: readonly number[]): boolean => signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(OLD_OFFICE_SIGNATURE)) {
    throw new InputError("the file is an old .xls workbook or has a password; save it as .xlsx without one, or as CSV");
  }
  if (startsWith(ZIP_SIGNATURE)) {
    const { grid, sheetName, doubt } = await readXlsx(bytes, options.sheet);
    return { grid, sheetName, findings: { ...noFindings(), doubts: doubt ? [doubt] : [] } };
  }
  const { text, assumption } = decodeText(bytes, options.encoding);
  return { grid: parseDelimited(text), findings: { ...noFindings(), assumptions: assumption ? [assumption] : [] } };
}

export async function readListFile(
  bytes: Uint8Array,
  options: { sheet?: string; encoding?: string } = {},
): Promise<ListFile> {
  checkFileSize(bytes.length);
  const file = await readAny(bytes, options);
  if (firstRows(file.grid).every((row) => row.every(isEmpty))) throw new InputError("the file is empty");
  return file;
}
