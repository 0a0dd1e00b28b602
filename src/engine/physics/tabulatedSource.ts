// A source for maps. Its gain comes from tables that are indexed without trigonometry, and is within 1% of the exact one.
import { quickRatioFromDb, RADIANS_PER_DEGREE } from "../input/units";
import { type Beam, combinedDb, verticalDb } from "./beam";
import { Source } from "./offAxis";

const STEPS = 4096;
/** Keeps a direction of no length from dividing by zero. */
const TINY = 1e-30;

/** `valueAt` from 0 to 1. The last value comes twice, so that 1 itself can be looked up. */
function tabulate(valueAt: (place: number) => number): Float64Array {
  const table = new Float64Array(STEPS + 2);
  for (let step = 0; step < table.length; step++) table[step] = valueAt(Math.min(1, step / STEPS));
  return table;
}

function lookUp(table: Float64Array, place: number): number {
  const step = (place * STEPS) | 0;
  const before = table[step] as number;
  return before + ((table[step + 1] as number) - before) * (place * STEPS - step);
}

/** The root crowds the steps near the beam, where a narrow lobe needs them. */
function placeOfCosine(cosine: number): number {
  return Math.sqrt(Math.sqrt(Math.abs(1 - cosine) / 2));
}

function degreesAt(place: number): number {
  return (2 * Math.asin(place * place)) / RADIANS_PER_DEGREE;
}

interface Tables {
  /** A disc's gain as a ratio, or a line's loss in azimuth in dB. */
  around: Float64Array;
  /** A line's loss in dB, by the sine of elevation. */
  vertical: Float64Array;
}

function tablesOf(beam: Beam): Tables {
  if (beam.isDisc) {
    const around = tabulate((place) => quickRatioFromDb(Math.max(beam.floorDb, beam.around.dbAt(degreesAt(place)))));
    return { around, vertical: around };
  }
  return {
    around: tabulate((place) => beam.across.dbAt(degreesAt(place))),
    vertical: tabulate((place) => verticalDb(beam, Math.asin(2 * place - 1) / RADIANS_PER_DEGREE)),
  };
}

const TABLES = new WeakMap<Beam, Tables>();

/** The tables take about half a millisecond to make, once for each `Beam` object. */
export class TabulatedSource extends Source {
  private readonly tables = TABLES.get(this.beam) ?? tablesOf(this.beam);

  constructor(...given: ConstructorParameters<typeof Source>) {
    super(...given);
    TABLES.set(this.beam, this.tables);
  }

  protected override relativeGain(forward: number, right: number, up: number): number {
    const { beam, tables } = this;
    const level2 = forward * forward + right * right;
    const range = Math.sqrt(level2 + up * up);
    if (range < TINY) return super.relativeGain(forward, right, up);
    if (beam.isDisc) return lookUp(tables.around, placeOfCosine(forward / range));
    const level = Math.sqrt(level2);
    const acrossDb = lookUp(tables.around, placeOfCosine(forward / (level + TINY)));
    const upDb = lookUp(tables.vertical, (1 + up / range) / 2);
    return quickRatioFromDb(Math.max(beam.floorDb, combinedDb(acrossDb, upDb, level / range, beam.backDb)));
  }
}
