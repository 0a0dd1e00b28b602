import { InputError } from "../engine/input/inputError";
import { type Quantity, readQuantity } from "../engine/input/quantities";
import type { Transmitter } from "../engine/physics/farField";
import { resolveLimitWm2 } from "../engine/rules/limits";
import type { Argument, Cursor } from "./argument";
import { type Arguments, type Parameter, type ParameterKey, PARAMETERS } from "./parameters";

const ALL_OMITTED = Object.fromEntries(
  Object.entries<Parameter>(PARAMETERS).map(([key, { open }]) => [key, open(undefined, { row: 0, column: 0 })]),
);

/** The arguments of one call. */
export class Call {
  readonly cursor: Cursor = { row: 0, column: 0 };
  /** Those that the function does not take read as omitted. */
  readonly args: Arguments;
  /** Those that it takes, and that broadcast. */
  readonly taken: Argument[];
  readonly hasOneLimit: boolean;
  /** 0 until it is known. */
  private oneLimitWm2 = 0;

  constructor(keys: readonly ParameterKey[], given: readonly unknown[]) {
    const args = { ...ALL_OMITTED };
    keys.forEach((key, index) => (args[key] = PARAMETERS[key].open(given[index], this.cursor)));
    // LIMIT's first argument differs from `limit` in its help alone.
    if (keys.includes("standard")) args.limit = args.standard as Argument;
    this.args = args as Arguments;
    this.taken = keys.filter((key) => key !== "pattern").map((key) => this.args[key]);
    this.hasOneLimit = this.args.limit.isSingle && this.args.frequency.isSingle;
  }

  transmitter(): Transmitter {
    const { power, gain, duty, loss } = this.args;
    return { powerDbm: power.number(), gainDbi: gain.number(), duty: duty.number(), lossDb: loss.number() };
  }

  limitWm2(): number {
    if (this.oneLimitWm2 > 0) return this.oneLimitWm2;
    const limitWm2 = resolveLimitWm2(this.args.limit.read(), this.args.frequency.value());
    if (this.hasOneLimit) this.oneLimitWm2 = limitWm2;
    return limitWm2;
  }

  frequencyMhz(range: Quantity): number {
    return readQuantity(range, this.args.frequency.value());
  }

  /** The shape that the arguments broadcast to. */
  shape(): { rows: number; columns: number } {
    const extent = (side: "rows" | "columns"): number => {
      const [first, ...others] = this.taken.filter((argument) => argument[side] > 1);
      const misfit = others.find((argument) => argument[side] !== first?.[side]);
      if (first && misfit) {
        throw new InputError(`${first.shape} but ${misfit.shape} (rows x columns); each side must match or be 1`);
      }
      return first?.[side] ?? 1;
    };
    return { rows: extent("rows"), columns: extent("columns") };
  }
}
