import { aperture, type Aperture, APERTURE_FIGURES, type ApertureFigure } from "../engine/physics/aperture";
import { finite } from "../engine/input/inputError";
import { frequencyFor } from "../engine/rules/limits";
import { FREQUENCY, type Quantity } from "../engine/input/quantities";
import { checkResultSize, failureAtCursor } from "./broadcast";
import type { Call } from "./call";
import type { Matrix, ResultCell } from "./cells";

const FIGURES: readonly ApertureFigure[] = Object.values(APERTURE_FIGURES);

export function apertureAtCursor(call: Call, frequency: Quantity = FREQUENCY): Aperture {
  const diameterM = call.diameter.number();
  const frequencyMhz = call.frequencyMhz(frequency);
  return aperture(call.transmitter(), diameterM, frequencyMhz, call.efficiency.optionalNumber());
}

function figuresAtCursor(call: Call): ResultCell[] | ResultCell {
  if (call.power.isEmpty() && call.gain.isEmpty()) return "";
  try {
    const dish = apertureAtCursor(call, frequencyFor(call.limit.read()));
    const limitWm2 = call.limitWm2();
    return FIGURES.map((figure) => finite(figure.value(dish, limitWm2)));
  } catch (thrown) {
    return failureAtCursor(call, thrown);
  }
}

/** Rows of label, one value for each dish, and unit. */
export function dishTable(call: Call): Matrix<ResultCell> {
  const { rows, columns } = call.shape();
  checkResultSize(FIGURES.length, rows * columns + 2);
  const dishes = Array.from({ length: rows * columns }, (_, position) => {
    call.cursor.row = Math.floor(position / columns);
    call.cursor.column = position % columns;
    return figuresAtCursor(call);
  });
  const [only] = dishes;
  if (dishes.length === 1 && only !== undefined && !Array.isArray(only)) return [[only]];
  return FIGURES.map(({ label, unit }, index) => [
    label,
    ...dishes.map((figures) => (Array.isArray(figures) ? (figures[index] ?? "") : figures)),
    unit,
  ]);
}
