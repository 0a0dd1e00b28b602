import { splitNumber } from "../engine/input/typedText";
import { findUnit, UNITS } from "../engine/input/units";

const LEADING_ZEROS = /^0\d+$/;
const MIXED_FRACTION = /^-?\d+ +\d+\/\d+$/;
const DATE_OR_TIME = /^\d+([-/:]\d+)+( .*)?$|^\d+\.\d\d?\./;
const NUMBER = /[.,]?\d(?:\d|[.,\s'’](?=\d))*(?:e([+-]\d+))?/giu;
/** What a format can divide by: nothing, a percent sign, or commas after its digits. */
const SCALES = [1, 0.01, 1e3, 1e6, 1e9];
const BETWEEN_WORDS = /[\s\p{Sc}()[\]=:~≈<>≤≥*#†°º.,+−–-]+/u;
/** Words beside a number that leave it as it is. */
const REMARK = /^(max|min|typ|nom|approx|ca|est|tx|power|gain|loss|agl|deg)$/i;
/** As in "P = 20 W", but not "Per port: 20 W" or "ERP: 20 W". */
const LABEL = /^(?!.*(\bper\b|rp\b|[/\d])).*[=:][\s−-]*$/i;

/** Where the value stands in the text, and what it comes to there with all its digits. */
function findValue(
  value: number,
  text: string,
): { before: string; digits: string; after: string; amount: number } | undefined {
  for (const scale of SCALES) {
    const amount = scale === 1 ? value : Number((value / scale).toPrecision(15));
    for (const { 0: digits, 1: exponent = "0", index } of text.matchAll(NUMBER)) {
      const isRounded = (reading: number): boolean =>
        Math.abs(reading - Math.abs(amount)) <= 0.5 * 10 ** Number(exponent) && (scale === 1 || reading > 0);
      if (splitNumber(digits, "mixed")?.readings.some(isRounded))
        return { before: text.slice(0, index), digits, after: text.slice(index + digits.length), amount };
    }
  }
  return undefined;
}

/** With a fourth decimal, no list can take the point for a thousands separator. */
export function plainDigits(amount: number): string {
  return String(amount).replace(/\.\d{3}$/, "$&0");
}

function wordsIn(text: string): string[] {
  return text.split(BETWEEN_WORDS).filter((word) => word !== "" && !REMARK.test(word));
}

/**
 * A number cell as its reader sees it. A format can hold what the value lacks: the zeros of site 00417, the W of
 * "5 W", or the fact that Excel took "1-2" for a date. Words that may change the meaning are never dropped.
 */
export function asShown(value: number, shown: string): number | string {
  const text = shown.trim();
  if (Number(text) === value) return LEADING_ZEROS.test(text) ? text : value;
  if (MIXED_FRACTION.test(text)) return value;
  if (DATE_OR_TIME.test(text)) return text;
  const found = findValue(value, text);
  if (!found) return /\d/.test(text) && /\p{L}/u.test(text) ? text : value;
  const { before, digits, after, amount } = found;
  const isLabelled = LABEL.test(before);
  const trailing = wordsIn(after);
  const leading = wordsIn(before).filter((word) => !isLabelled || (trailing.length === 0 && findUnit(word)));
  const [word, ...others] = [...leading, ...trailing];
  if (word === undefined) return amount;
  const unit = others.length === 0 ? findUnit(word) : undefined;
  if (unit === UNITS.percent) return value > 1 ? `${plainDigits(amount)}%` : value;
  // M7 and W-007 are names.
  const isName = leading.length > 0 && !isLabelled && (unit?.dimension === "length" || LEADING_ZEROS.test(digits));
  if (unit && !isName) return `${plainDigits(amount)} ${word}`;
  return Number(digits) === Math.abs(amount) ? text : before + plainDigits(Math.abs(amount)) + after;
}
