// Flags that more than one command reads.
import type { Command } from "commander";
import { InputError, oneOf, quote } from "../engine/input/inputError";
import { readRule, readTier, ruleFor, STANDARD_NAMES } from "../engine/rules/limits";
import { readQuantity, REFLECTION } from "../engine/input/quantities";
import type { Baseline } from "../assessment/scenario";

export interface LimitFlags {
  standard: string;
  tier?: string;
  reflection?: string;
}

export function repeated(value: string, before: string[] = []): string[] {
  return [...before, value];
}

export function withLimitFlags(command: Command): Command {
  return command
    .option("--standard <name>", oneOf(STANDARD_NAMES), "FCC")
    .option("--tier <tier>", "public (the default) or occupational")
    .option("--reflection <factor>", "1 (the default) to 4, ground or full")
    .option("--values", "write plain values in place of formulas")
    .option("--force", "replace the output file if it exists");
}

export function readLimitFlags({ standard, tier, reflection }: LimitFlags): Baseline {
  const named = readRule(standard);
  return {
    rule: tier === undefined ? named : ruleFor(named.standard, readTier(tier)),
    reflection: readQuantity(REFLECTION, reflection),
  };
}

/** Reads "key=value". */
export function readPair<Key extends string>(flag: string, text: string, keys: readonly Key[]): [Key, string] {
  const [name = "", ...value] = text.split("=");
  const key = keys.find((each) => each === name.trim().toLowerCase());
  if (!key || value.length === 0) {
    throw new InputError(
      `${flag} has ${quote(text)}; write KEY=VALUE, where KEY is ${oneOf(keys.filter((each) => !each.includes(":")))}`,
    );
  }
  return [key, value.join("=").trim()];
}

/** Reads "key=value; key=value". Semicolons part them, since a value may have a decimal comma. */
export function readPairs<Key extends string>(
  flag: string,
  text: string,
  keys: readonly Key[],
): Partial<Record<Key, string>> {
  const pairs = text
    .split(";")
    .filter((pair) => pair.trim() !== "")
    .map((pair) => readPair(flag, pair, keys));
  const twice = pairs.find(([key], index) => pairs.findIndex(([other]) => other === key) < index);
  if (twice) throw new InputError(`${flag} has ${twice[0]} twice`);
  return Object.fromEntries(pairs) as Partial<Record<Key, string>>;
}
