import type { Transmitter } from "../engine/physics/farField";
import { InputError, isEmpty } from "../engine/input/inputError";
import { type Limit, readLimit, resolveLimitWm2 } from "../engine/rules/limits";
import { type Link, readLink } from "../engine/rules/part15";
import * as quantities from "../engine/input/quantities";
import { readUnit, type Unit } from "../engine/input/units";
import { Argument, type Cursor, NumberArgument, ReadArgument } from "./argument";
import type { ParameterName } from "./parameters";

/** The arguments of one call, by name. Those that the function does not take read as omitted. */
export class Call {
  readonly cursor: Cursor = { row: 0, column: 0 };
  /** The arguments that the function takes. */
  readonly taken: Argument[];
  readonly power: NumberArgument;
  readonly gain: NumberArgument;
  readonly duty: NumberArgument;
  readonly loss: NumberArgument;
  readonly distance: NumberArgument;
  readonly diameter: NumberArgument;
  readonly reflection: NumberArgument;
  readonly efficiency: NumberArgument;
  readonly bandwidth: NumberArgument;
  readonly limit: ReadArgument<Limit>;
  readonly link: ReadArgument<Link>;
  readonly frequency: Argument;
  readonly hasOneLimit: boolean;
  /** 0 until it is known. */
  private oneLimitWm2 = 0;

  constructor(
    private readonly names: readonly ParameterName[],
    given: readonly unknown[],
  ) {
    const { cursor } = this;
    const givenFor = (name: string): unknown => given[names.indexOf(name as ParameterName)];
    const number = (quantity: quantities.Quantity): NumberArgument =>
      new NumberArgument(quantity, givenFor(quantity.name), cursor);
    this.taken = names.map((name) => new Argument(name, givenFor(name), cursor));
    this.power = number(quantities.POWER);
    this.gain = number(quantities.GAIN);
    this.duty = number(quantities.DUTY);
    this.loss = number(quantities.LOSS);
    this.distance = number(quantities.DISTANCE);
    this.diameter = number(quantities.DIAMETER);
    this.reflection = number(quantities.REFLECTION);
    this.efficiency = number(quantities.EFFICIENCY);
    this.bandwidth = number(quantities.BANDWIDTH);
    this.limit = new ReadArgument("limit", givenFor("limit"), cursor, readLimit);
    this.link = new ReadArgument("link", givenFor("link"), cursor, readLink);
    this.frequency = new Argument("frequency", givenFor("frequency"), cursor);
    this.hasOneLimit = this.limit.isSingle && this.frequency.isSingle;
  }

  argument(name: ParameterName): Argument {
    const found = this.taken[this.names.indexOf(name)];
    if (!found) throw new Error(`This function takes no ${name}`);
    return found;
  }

  transmitter(): Transmitter {
    return {
      powerDbm: this.power.number(),
      gainDbi: this.gain.number(),
      duty: this.duty.number(),
      lossDb: this.loss.number(),
    };
  }

  limitWm2(): number {
    if (this.oneLimitWm2 > 0) return this.oneLimitWm2;
    const limitWm2 = resolveLimitWm2(this.limit.read(), this.frequency.value());
    if (this.hasOneLimit) this.oneLimitWm2 = limitWm2;
    return limitWm2;
  }

  frequencyMhz(range: quantities.Quantity): number {
    return quantities.readQuantity(range, this.frequency.value());
  }

  unit(allowed: readonly Unit[], fallback: Unit): Unit {
    const cell = this.argument("unit").value();
    return isEmpty(cell) ? fallback : readUnit("unit", cell, allowed);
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
