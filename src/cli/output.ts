import { once } from "node:events";
import { existsSync } from "node:fs";
import { rename, rm, writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { InputError, oneOf } from "../engine/input/inputError";

export interface OutputFlags {
  out?: string;
  force?: boolean;
}

export function checkIsNew(path: string, force: boolean | undefined): void {
  if (!force && existsSync(path)) throw new InputError(`${path} exists; add --force to replace it`);
}

/** Refuses a bad --out before any work is done. */
export function checkOutput({ out, force }: OutputFlags, extensions: readonly string[]): void {
  if (out === undefined) return;
  if (!extensions.includes(extname(out).toLowerCase())) throw new InputError(`--out must end in ${oneOf(extensions)}`);
  checkIsNew(out, force);
}

/** Writes beside the target and then renames, so that a failure leaves neither half a file nor a lost one. */
export async function writeWhole(
  path: string,
  content: Uint8Array | Iterable<string>,
  force: boolean | undefined,
): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    await writeFile(partial, content, { flag: "wx" });
    checkIsNew(path, force);
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    if (error instanceof InputError) throw error;
    throw new InputError(`${path} cannot be written (${(error as NodeJS.ErrnoException).code ?? String(error)})`);
  }
}

export async function print(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) {
    if (!process.stdout.write(piece)) await once(process.stdout, "drain");
  }
}

/** One line on standard error. Users' text cannot break it or steer the terminal. */
export function tell(message: string): void {
  process.stderr.write(`${message.replace(/\p{Cc}+/gu, " ")}\n`);
}
