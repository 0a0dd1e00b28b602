// What a count counts, and what a power is for each of.
import { configuredCount } from "../vocabulary/cells";
import { has } from "../vocabulary/heading";
import type { Concept } from "../vocabulary/languages";
import { means } from "../vocabulary/words";
import type { Column } from "./column";

/** A "radio" may stand for either of the others. */
export type Thing = "port" | "carrier" | "radio";

const THINGS: readonly [Thing, ...Concept[]][] = [
  ["carrier", "carrier"],
  ["port", "port", "polarisation", "antenna"],
  ["radio", "radio", "tx", "amplifier"],
];

export function thingCounted({ heading, cells }: Column): Thing {
  const isOfPorts = cells.some((cell) => configuredCount(cell) !== undefined && !(cell as string).includes("+"));
  return isOfPorts ? "port" : (THINGS.find(([, ...concepts]) => has(heading, ...concepts))?.[0] ?? "radio");
}

/** What a power's heading says that it is for each of. "Port power" says so too, and "Port 1 power" does not. */
export function thingsPer({ heading }: Column): Thing[] {
  const isNamedOne = heading.marks.length > 0 || has(heading, "horizontal") !== has(heading, "vertical");
  const isOfOnePort = has(heading, "port", "polarisation") && !has(heading, "total", "at") && !isNamedOne;
  const things = THINGS.flatMap(([thing, ...concepts]) =>
    heading.per.some((word) => means(word, ...concepts)) || (thing === "port" && isOfOnePort) ? [thing] : [],
  );
  if (has(heading, "per") && heading.per.length === 0 && things.length === 0) return ["radio"];
  // In "per Tx port" the thing is the port.
  return things.length > 1 ? things.filter((thing) => thing !== "radio") : things;
}

/** The columns that count a thing: those that name it, else the only one that is loose enough. */
export function countsOf(thing: Thing, per: readonly Thing[], counts: readonly Column[]): Column[] {
  const exact = counts.filter((count) => thingCounted(count) === thing);
  const loose = counts.filter(
    (count) => (thing === "radio" || thingCounted(count) === "radio") && !per.includes(thingCounted(count)),
  );
  return exact.length > 0 ? exact : loose.length === 1 ? loose : [];
}

/** Ports and MIMO count one thing, and make one factor. */
export function asFactors(counts: readonly Column[]): Column[][] {
  const of = (thing: Thing): Column[] => counts.filter((count) => thingCounted(count) === thing);
  return [of("carrier"), of("port"), ...of("radio").map((count) => [count])].filter((list) => list.length > 0);
}
