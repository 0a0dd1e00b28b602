// SEPARATION down long columns is the add-in's heavy use, so it has a loop of its own for rows of plain numbers.
import { meanEirpW, separationM } from "../engine/physics/farField";
import { DUTY, GAIN, LOSS, POWER } from "../engine/input/quantities";
import type { NumberArgument } from "./argument";
import { cellCalculator, eachCell } from "./broadcast";
import type { Call } from "./call";
import { type Matrix, type ResultCell, resultOf } from "./cells";
import { checkResultSize } from "./resultSize";

export const RADIO = ["power", "gain"] as const;

export function eirpW(call: Call): number {
  const { power, gain, duty, loss } = call.args;
  return meanEirpW(power.number(), gain.number(), duty.number(), loss.number());
}

export function requiredM(call: Call): number {
  return separationM(eirpW(call), call.limitWm2(), call.args.reflection.number());
}

function numberOrNaN(read: () => number): number {
  const cell = resultOf(read);
  return typeof cell === "number" ? cell : NaN;
}

/** An argument's cells, and 1 or 0 to step down them by. A single value is read here, once. */
function columnOf(argument: NumberArgument): [cells: Matrix, step: number] {
  return argument.isSingle ? [[[numberOrNaN(() => argument.number())]], 0] : [argument.cells, 1];
}

function isWithin(cell: unknown, min: number, max: number): cell is number {
  return typeof cell === "number" && cell >= min && cell <= max;
}

export function separations(call: Call): Matrix<ResultCell> {
  const { rows, columns } = call.shape();
  if (columns > 1 || !call.hasOneLimit || !call.args.reflection.isSingle) return eachCell(RADIO, requiredM)(call);
  checkResultSize(rows, columns);
  const calculateCell = cellCalculator(call, RADIO, requiredM);
  const limitWm2 = numberOrNaN(() => call.limitWm2());
  const reflection = numberOrNaN(() => call.args.reflection.number());
  const [powers, powerStep] = columnOf(call.args.power);
  const [gains, gainStep] = columnOf(call.args.gain);
  const [duties, dutyStep] = columnOf(call.args.duty);
  const [losses, lossStep] = columnOf(call.args.loss);

  const result: Matrix<ResultCell> = new Array<ResultCell[]>(rows);
  for (let row = 0; row < rows; row++) {
    // `?.` here, or a helper with a fallback value, would make V8 box each number.
    const power = (powers[row * powerStep] as unknown[])[0];
    const gain = (gains[row * gainStep] as unknown[])[0];
    const duty = (duties[row * dutyStep] as unknown[])[0];
    const loss = (losses[row * lossStep] as unknown[])[0];
    if (
      isWithin(power, POWER.min, POWER.max) &&
      isWithin(gain, GAIN.min, GAIN.max) &&
      isWithin(duty, DUTY.min, DUTY.max) &&
      isWithin(loss, LOSS.min, LOSS.max)
    ) {
      const distanceM = separationM(meanEirpW(power, gain, duty, loss), limitWm2, reflection);
      if (Number.isFinite(distanceM)) {
        result[row] = [distanceM];
        continue;
      }
    }
    call.cursor.row = row;
    result[row] = [calculateCell()];
  }
  return result;
}
