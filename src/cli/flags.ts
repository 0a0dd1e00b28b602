// Flags that more than one command reads.
import { InputError, oneOf, quote } from "../engine/input/inputError";
import { readRule, readTier, ruleFor } from "../engine/rules/limits";
import { readQuantity, REFLECTION } from "../engine/input/quantities";
import type { Baseline } from "../assessment/scenario";

export interface LimitFlags {
  standard: string;
  tier?: string;
  reflection?: string;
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
  const repeated = pairs.find(([key], index) => pairs.findIndex(([other]) => other === key) < index);
  if (repeated) throw new InputError(`${flag} has ${repeated[0]} twice`);
  return Object.fromEntries(pairs) as Partial<Record<Key, string>>;
}
