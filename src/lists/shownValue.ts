import { splitNumber } from "../engine/input/typedText";
import { findUnit, UNITS } from "../engine/input/units";

const LEADING_ZEROS = /^0\d+$/;
const DATE_OR_TIME =
  /^\d+([-/:]\d+)+( .*)?$|^\d+\.\d+\.\d*$|^\d+[-. ]+\p{L}{3,}\.?([-. ]+\d+)?$|^\p{L}{3,}\.?[-. ]+\d+$/u;

/**
 * A number cell as its reader sees it. A format can hold what the value lacks: the zeros of site 00417, the W of
 * "5 W", or the fact that Excel took "1-2" for a date.
 */
export function asShown(value: number, shown: string): number | string {
  const text = shown.trim();
  if (LEADING_ZEROS.test(text) && Number(text) === value) return text;
  if (!/[^\d.,\s]/.test(text) && !/^\d+\.\d\d?\./.test(text)) return value;
  const typed = splitNumber(text);
  const unit = typed && findUnit(typed.unitText);
  if (unit === UNITS.percent) return value > 1 ? text : value;
  if (!typed || !unit) return DATE_OR_TIME.test(text) ? text : value;
  // The value has all the digits, unless the format scales it, as one that shows 5800 as 5.8 GHz does.
  return typed.readings.some((reading) => Math.abs(reading - value) <= 0.5) ? `${value} ${unit.symbol}` : text;
}
