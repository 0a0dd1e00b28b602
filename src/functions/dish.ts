import { aperture, type Aperture, APERTURE_FIGURES, type ApertureFigure } from "../engine/physics/aperture";
import { finite } from "../engine/input/inputError";
import { frequencyFor } from "../engine/rules/limits";
import { FREQUENCY, type Quantity } from "../engine/input/quantities";
import { eachRadio } from "./broadcast";
import type { Call } from "./call";
import type { Matrix, ResultCell } from "./cells";
import { checkResultSize } from "./resultSize";

const FIGURES: readonly ApertureFigure[] = Object.values(APERTURE_FIGURES);

export function apertureAtCursor(call: Call, frequency: Quantity = FREQUENCY): Aperture {
  const diameterM = call.args.diameter.number();
  const frequencyMhz = call.frequencyMhz(frequency);
  return aperture(call.transmitter(), diameterM, frequencyMhz, call.args.efficiency.optionalNumber());
}

/** Rows of label, one value for each dish, and unit. */
export function dishTable(call: Call): Matrix<ResultCell> {
  const { rows, columns } = call.shape();
  checkResultSize(FIGURES.length, rows * columns + 2);
  const dishes = eachRadio(call, () => {
    const dish = apertureAtCursor(call, frequencyFor(call.args.limit.read()));
    const limitWm2 = call.limitWm2();
    return FIGURES.map((figure) => finite(figure.value(dish, limitWm2)));
  });
  const [only] = dishes;
  if (dishes.length === 1 && only !== undefined && !Array.isArray(only)) return [[only]];
  return FIGURES.map(({ label, unit }, index) => [
    label,
    ...dishes.map((figures) => (Array.isArray(figures) ? (figures[index] ?? "") : figures)),
    unit,
  ]);
}
