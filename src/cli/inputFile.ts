import { createReadStream, existsSync, statSync } from "node:fs";
import { InputError } from "../engine/input/inputError";
import { checkFileSize } from "../files/listFile";

/** Counts as it reads, since a pipe has no size to check beforehand. */
export async function readBytes(path: string): Promise<Uint8Array> {
  if (!existsSync(path) || statSync(path).isDirectory()) throw new InputError(`there is no file ${path}`);
  checkFileSize(statSync(path).size);
  const chunks: Buffer[] = [];
  let sizeBytes = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 }) as AsyncIterable<Buffer>) {
    checkFileSize((sizeBytes += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return !!a && !!b && a.dev === b.dev && a.ino === b.ino;
}
