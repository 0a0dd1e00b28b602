// What one radio sends out, which way, and the limit that it is held to.
import { attempt, InputError } from "../engine/input/inputError";
import { type Beam, beamOf } from "../engine/physics/beam";
import { meanEirpW } from "../engine/physics/farField";
import { valueAt } from "../engine/rules/bands";
import { FCC_FLAT_FROM_MHZ, type LimitRule } from "../engine/rules/limits";
import { FCC } from "../engine/rules/standards";
import type { Radio, Siting } from "../lists/radio";
import { NO_CHANGE, type Scenario } from "./scenario";

/** Undefined outside the standard's range. Only the FCC limits can do without a frequency. */
export function limitForWm2(rule: LimitRule | undefined, { frequencyMhz, toMhz }: Radio): number | undefined {
  if (!rule || (frequencyMhz === undefined && rule.standard !== FCC)) return undefined;
  const { table } = rule;
  if (frequencyMhz === undefined || toMhz === undefined) return valueAt(table, frequencyMhz ?? FCC_FLAT_FROM_MHZ);
  // A limit only rises or only falls within one band, so the strictest is at an end of the range or at an edge.
  const edgesMhz = table.bands.map((band) => band.toMhz).filter((edge) => edge > frequencyMhz && edge < toMhz);
  const strictest = Math.min(...[frequencyMhz, ...edgesMhz, toMhz].map((each) => valueAt(table, each) ?? NaN));
  return Number.isNaN(strictest) ? undefined : strictest;
}

/** The mean EIRP of a radio that was read. */
export function radioEirpW(radio: Radio, change: Scenario = NO_CHANGE): number {
  const { powerDb = 0, gainDb = 0, lossDb = 0 } = change;
  const duty = change.duty ?? radio.duty ?? 1;
  if (radio.statedEirpDbm !== undefined) return meanEirpW(radio.statedEirpDbm + powerDb, gainDb, duty, lossDb);
  // A cable cannot amplify.
  const totalLossDb = Math.max(0, (radio.lossDb ?? 0) + lossDb);
  return meanEirpW((radio.powerDbm ?? NaN) + powerDb, (radio.gainDbi ?? NaN) + gainDb, duty, totalLossDb);
}

/** Undefined for a radio of which only the EIRP is known. */
export function antennaGainDbi({ gainDbi }: Radio, siting: Siting): number | undefined {
  return gainDbi ?? siting.gainDbi ?? siting.shape.pattern?.gainDbi;
}

/** The beam of a radio's antenna, or of one like it with `moreGainDb`. Throws InputError if its details cannot be. */
export function radioBeam(radio: Radio, siting: Siting, moreGainDb = 0): Beam {
  const { shape } = siting;
  const { sizeM } = shape;
  // With no frequency, the lowest that the limit stands for makes the antenna largest.
  const { frequencyMhz = FCC_FLAT_FROM_MHZ, toMhz } = radio;
  const givenDbi = antennaGainDbi(radio, siting);
  // Side lobes are reckoned from the gain, so an EIRP alone earns no credit for direction.
  if (givenDbi === undefined) return beamOf({ kind: "any", sizeM }, 0, frequencyMhz);
  const gainDbi = givenDbi + moreGainDb;
  if (sizeM === undefined) return beamOf(shape, gainDbi, frequencyMhz);

  const unsized = (): Beam => beamOf({ ...shape, sizeM: undefined }, gainDbi, frequencyMhz);
  if (radio.frequencyMhz === undefined) return { ...unsized(), shape, halfSizeM: sizeM / 2 };
  const beam = attempt(() => beamOf(shape, gainDbi, frequencyMhz));
  if (!(beam instanceof InputError)) return beam;
  // More gain than this size can give means a larger antenna.
  if (moreGainDb > 0) return unsized();
  // The gain need only be reached somewhere in a range.
  if (toMhz !== undefined) return beamOf(shape, gainDbi, toMhz);
  throw beam;
}
