// The FCC's categories of sign. Other standards have none here, and DANGER is about contact, which is not assessed.
import type { Tier } from "./standards";

export interface Sign {
  word: string;
  colour: string;
  /** It is due where a standing person is over `level` times the limit of `tier`. */
  tier: Tier;
  level: number;
  /** What goes with it. */
  measures: string;
}

/** Mildest first. */
export const FCC_SIGNS: readonly Sign[] = [
  { word: "NOTICE", colour: "blue", tier: "public", level: 1, measures: "Control access, and train those who enter." },
  { word: "CAUTION", colour: "yellow", tier: "occupational", level: 1, measures: "Mark the area too. No visitors." },
  {
    word: "WARNING",
    colour: "orange",
    tier: "occupational",
    level: 10,
    measures: "Cut or lock out the power before anyone enters.",
  },
];

export const SIGNS_SOURCE =
  "Signs follow 47 CFR 1.1307(b)(4). Their words and colours come from secondary sources, and their thresholds " +
  "have not been checked against the rule's text: read it before you order signs.";
