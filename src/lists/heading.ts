// Takes a heading apart: "Tx Power (dBm) S1", "TX_POWER" and "txpowerdbm" all become words, a unit and a link end.
import { normalise } from "../engine/input/typedText";
import { ALL_UNITS, findUnit, type Unit, UNITS } from "../engine/input/units";
import { type GridCell, tidyText } from "./grid";
import { END_WORDS, FILLER_WORDS, RECEIVER_WORDS, ROLE_RULES, UNIT_WORDS } from "./roles";

export type End = "A" | "B";

export interface Heading {
  index: number;
  text: string;
  words: string[];
  units: Unit[];
  end?: End;
}

const LONGEST_HEADING = 120;
const LONGEST_WORD = 14;

const VOCABULARY = new Set([
  ...Object.values(ROLE_RULES).flatMap((rule) =>
    [rule.names, rule.weakNames, rule.better, rule.beside, rule.never].flatMap((list) => list ?? []),
  ),
  ...ALL_UNITS.flatMap((unit) => unit.spellings.map((spelling) => spelling.toLowerCase())),
  ...[RECEIVER_WORDS, UNIT_WORDS, FILLER_WORDS, END_WORDS.A, END_WORDS.B].flat(),
]);

/** Splits joined words, longest first. A single letter may only come last, or any word would split into letters. */
function segment(joined: string): string[] | undefined {
  const endings = new Map<number, string[]>([[joined.length, []]]);
  for (let start = joined.length - 1; start >= 0; start--) {
    for (let end = Math.min(joined.length, start + LONGEST_WORD); end > start && !endings.has(start); end--) {
      const word = joined.slice(start, end);
      const rest = endings.get(end);
      if (rest && VOCABULARY.has(word) && (word.length > 1 || rest.length === 0)) endings.set(start, [word, ...rest]);
    }
  }
  return endings.get(0);
}

function wordsOf(chunk: string): string[] {
  const whole = segment(chunk.toLowerCase());
  if (whole) return whole;
  const humps = chunk
    .replace(/(?!dB|[mk][WH])(\p{Ll})(?=\p{Lu})/gu, "$1 ")
    .toLowerCase()
    .split(" ");
  return humps.flatMap((hump) => segment(hump) ?? [hump]);
}

export function readHeading(cell: GridCell, index: number): Heading {
  const text = tidyText(cell);
  const undotted = text
    .slice(0, LONGEST_HEADING)
    .normalize("NFKC")
    .replace(/\b(?:\p{L}\.){2,}\p{L}?/gu, (initials) => initials.replace(/\./g, ""))
    .replace(/effective[ _]?radiated[ _]?power/i, "ERP")
    .replace(/dB ?[([]([idmW])[)\]]/gi, "dB$1");
  const tokens = (undotted.match(/\p{L}+|\d+|%/gu) ?? []).flatMap(wordsOf).map(normalise);
  const units = [...new Set(tokens.flatMap((token) => findUnit(token) ?? []))];
  const ends = (["A", "B"] as const).filter((end) => tokens.some((token) => END_WORDS[end].includes(token)));
  const passedOver = [...FILLER_WORDS, ...END_WORDS.A, ...END_WORDS.B];
  return {
    index,
    text,
    words: tokens.filter((token) => !findUnit(token) && !passedOver.includes(token)),
    // The "in" of "Power in W" is not inches.
    units: units.length > 1 ? units.filter((unit) => unit !== UNITS.in) : units,
    end: ends.length === 1 ? ends[0] : undefined,
  };
}
