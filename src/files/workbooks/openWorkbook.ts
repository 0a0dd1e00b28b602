// Tells the kinds of workbook apart by their content, and names the files that only look like one.
import { InputError } from "../../engine/input/inputError";
import { compoundStreams } from "./compoundFile";
import { htmlCells } from "./html";
import { odsSheets } from "./ods";
import { relationsOf } from "./officeParts";
import { damaged, hasPassword, type WorkbookSheet } from "./workbook";
import { olderThanExcel97, xlsSheets } from "./xls";
import { xlsbSheets } from "./xlsb";
import { xlsxSheets } from "./xlsx";
import { xmlSpreadsheetSheets } from "./xmlSpreadsheet";
import { ZipFile } from "./zip";

/** By the first bytes, in hexadecimal. */
const SIGNATURES = {
  zip: /^504b0(304|506)/,
  compoundFile: /^d0cf11e0/,
  bareXls: /^0908(08|10)00/,
  olderXls: /^090[024]0[46]00/,
  pdf: /^255044462d/,
  archive: /^(1f8b|377abcaf|526172211a)/,
};
const SNIFFED_CHARS = 5000;

function notAList(what: string, advice = "save the list as .xlsx or CSV"): InputError {
  return new InputError(`the file is ${what}; ${advice}`);
}

function isArchive(): InputError {
  return notAList("an archive", "unpack it, and give the list inside");
}

function openDocumentSheets(zip: ZipFile): WorkbookSheet[] {
  const textOf = (path: string): string => (zip.has(path) ? [...zip.textOf(path)].join("") : "");
  if (zip.has("encrypted-package") || textOf("META-INF/manifest.xml").includes("encryption-data")) throw hasPassword();
  if (zip.has("mimetype") && !textOf("mimetype").includes("spreadsheet")) throw notAList("a document, not a workbook");
  const paths = [...["meta.xml", "settings.xml", "styles.xml"].filter((path) => zip.has(path)), "content.xml"];
  return odsSheets(paths.map((path) => zip.textOf(path)));
}

function zippedSheets(zip: ZipFile): WorkbookSheet[] {
  if (zip.has("mimetype") || zip.has("content.xml")) return openDocumentSheets(zip);
  if (zip.has("Index/Document.iwa")) throw notAList("from Apple's Numbers", "export it to Excel or CSV");
  const main = zip.has("_rels/.rels")
    ? relationsOf(zip, "").find(({ kind }) => kind === "officeDocument")?.path
    : zip.paths.find((path) => /^xl\/workbook\.(xml|bin)$/.test(path));
  if (main === undefined) throw zip.paths.some((path) => path.startsWith("xl/")) ? damaged() : isArchive();
  if (/^(word|ppt|visio)\//.test(main)) throw notAList("a document, not a workbook");
  return (main.endsWith(".bin") ? xlsbSheets : xlsxSheets)(zip, main);
}

function compoundSheets(bytes: Uint8Array): WorkbookSheet[] {
  const streams = compoundStreams(bytes);
  if (streams.has("encryptedpackage")) throw hasPassword();
  const workbook = streams.get("workbook") ?? streams.get("book");
  if (!workbook) throw notAList("a document, not a workbook");
  return xlsSheets(workbook());
}

/** Undefined for a file that may be text. */
export function binaryWorkbook(bytes: Uint8Array, onProgress?: (share: number) => void): WorkbookSheet[] | undefined {
  const start = Array.from(bytes.subarray(0, 8), (byte) => byte.toString(16).padStart(2, "0")).join("");
  if (SIGNATURES.zip.test(start)) return zippedSheets(new ZipFile(bytes, onProgress));
  if (SIGNATURES.compoundFile.test(start)) return compoundSheets(bytes);
  if (SIGNATURES.bareXls.test(start)) return xlsSheets(bytes);
  if (SIGNATURES.olderXls.test(start)) throw olderThanExcel97();
  if (SIGNATURES.pdf.test(start)) throw notAList("a PDF");
  if (SIGNATURES.archive.test(start)) throw isArchive();
  return undefined;
}

/** Undefined for text that is not markup. */
export function markupWorkbook(text: string): WorkbookSheet[] | undefined {
  const start = text.slice(0, SNIFFED_CHARS).trimStart();
  if (/^MIME-Version:/i.test(start)) throw notAList("a web page archive (MHTML)");
  if (!start.startsWith("<")) return undefined;
  if (/<(\w+:)?Workbook[\s>]/.test(start)) return xmlSpreadsheetSheets(text);
  if (/<office:document\s[^]*opendocument\.spreadsheet/.test(start)) return odsSheets([[text]]);
  if (/<(!doctype html|html|head|meta|style|body|div|table)[\s>]/i.test(start))
    return [{ name: "", isHidden: false, isActive: true, read: () => htmlCells(text) }];
  if (start.startsWith("<?xml")) throw notAList("XML, but not a spreadsheet");
  return undefined;
}
