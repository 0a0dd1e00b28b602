// The second verdict: the worst exposure of a person who stands anywhere on the level surface under a site.
import { attempt, InputError } from "../engine/input/inputError";
import { checkQuantity, REFLECTIONS, TILT } from "../engine/input/quantities";
import { type Drive, groundExposure, type TowardGround, towardGround } from "../engine/physics/zone";
import type { Radio, Siting } from "../lists/radio";
import type { SiteList } from "../lists/siteList";
import { antennaGainDbi, radioBeam } from "./emission";
import { NO_CHANGE, type Scenario } from "./scenario";
import type { Status } from "./status";

/** An antenna's shape and tilt as the ground sees them. Its gains count from the peak, so the EIRP drives it. */
export type Aim = TowardGround;

/** By radio, with NaN where there is no aim. Typed arrays keep a long list small. */
export interface Aims {
  gainsDb: Float64Array;
  overhangsM: Float64Array;
}

export interface GroundOutcome {
  /** By radio. NaN where it has none. */
  exposures: Float64Array;
  /** By radio: 1 where a height is all that it lacks. */
  lacksHeight: Uint8Array;
  /** By site: the sum of the exposures that are known. */
  known: Float64Array;
  /** By site: how many radios should have an exposure and do not. */
  missing: Uint32Array;
  statuses: Status[];
}

export const UNDER_THE_SURFACE = "No ground verdict: the height is under the surface that people stand on.";

export function groundReflection(chosen: number): number {
  return Math.max(REFLECTIONS.ground, chosen);
}

/** Undefined where the list's own cells are at fault, which the radio's or the siting's note then says. */
function findAim(radio: Radio, { gainDb = 0, tiltDeg = 0 }: Scenario = NO_CHANGE): Aim | InputError | undefined {
  const { siting, unread } = radio;
  // Height and roof are no part of an aim, and can be mended on the sheet.
  const isPlaceUnread = unread?.heightM !== undefined || unread?.roofM !== undefined;
  if (!siting || (siting.problem !== "" && !isPlaceUnread)) return undefined;
  return attempt(() => {
    const beam = radioBeam(radio, siting, gainDb);
    const down = towardGround(beam, checkQuantity(TILT, siting.tiltDeg + tiltDeg));
    const peakDbi = (antennaGainDbi(radio, siting) ?? -gainDb) + gainDb;
    return { gainDbi: down.gainDbi - peakDbi, overhangM: down.overhangM, peakDbi: 0 };
  });
}

export function aimsOf({ radios }: SiteList): Aims {
  const gainsDb = new Float64Array(radios.length).fill(NaN);
  const overhangsM = gainsDb.slice();
  radios.forEach((radio, index) => {
    const aim = findAim(radio);
    if (!aim || aim instanceof InputError) return;
    gainsDb[index] = aim.gainDbi;
    overhangsM[index] = aim.overhangM;
  });
  return { gainsDb, overhangsM };
}

export function aimAt({ gainsDb, overhangsM }: Aims, index: number): Aim | undefined {
  const gainDbi = gainsDb[index] ?? NaN;
  return Number.isNaN(gainDbi) ? undefined : { gainDbi, overhangM: overhangsM[index] ?? NaN, peakDbi: 0 };
}

export function changesAim({ gainDb, tiltDeg }: Scenario): boolean {
  return !!gainDb || !!tiltDeg;
}

/** A radio's aim under a scenario, given its aim under the baseline. */
export function changedAim(radio: Radio, aim: Aim | undefined, change: Scenario): Aim | undefined {
  if (!aim || !changesAim(change)) return aim;
  const changed = findAim(radio, change);
  return changed instanceof InputError ? undefined : changed;
}

/** The centre's height above the surface. NaN where it is not given. */
function heightOverSurfaceM({ heightM = NaN, roofM }: Siting, change: Scenario = NO_CHANGE): number {
  return heightM + (change.heightM ?? 0) - roofM;
}

function siteStatus(known: number, missing: number, heightless: number): Status {
  if (known === 0) return missing > heightless ? "Invalid" : heightless > 0 ? "No height" : "Skipped";
  if (known > 1) return "Exceeds";
  return missing > 0 ? "Incomplete" : "OK";
}

/** `driveOf` gives a radio's EIRP and limit, or undefined where it is not assessed on the axis. */
export function groundOutcome(
  { radios, siteNames }: SiteList,
  aims: Aims,
  changeOf: (radio: Radio) => Scenario,
  driveOf: (radio: Radio, change: Scenario) => Drive | undefined,
): GroundOutcome {
  const exposures = new Float64Array(radios.length).fill(NaN);
  const lacksHeight = new Uint8Array(radios.length);
  const known = new Float64Array(siteNames.length);
  const missing = new Uint32Array(siteNames.length);
  const heightless = new Uint32Array(siteNames.length);
  radios.forEach((radio, index) => {
    if (radio.state === "skipped") return;
    const { siteIndex, siting } = radio;
    const change = changeOf(radio);
    const drive = driveOf(radio, change);
    const aim = drive && changedAim(radio, aimAt(aims, index), change);
    if (drive && aim && siting?.problem === "") {
      const heightM = heightOverSurfaceM(siting, change);
      if (heightM >= 0) {
        known[siteIndex] = (known[siteIndex] ?? 0) + (exposures[index] = groundExposure(aim, heightM, drive));
        return;
      }
      if (siting.heightM === undefined) heightless[siteIndex] = (heightless[siteIndex] ?? 0) + (lacksHeight[index] = 1);
    }
    missing[siteIndex] = (missing[siteIndex] ?? 0) + 1;
  });
  const statuses = siteNames.map((_, site) => siteStatus(known[site] ?? 0, missing[site] ?? 0, heightless[site] ?? 0));
  return { exposures, lacksHeight, known, missing, statuses };
}

export function radioGroundStatus(ground: GroundOutcome, { state, siteIndex }: Radio, index: number): Status {
  if (state === "skipped") return "Skipped";
  if (!Number.isNaN(ground.exposures[index])) return ground.statuses[siteIndex] as Status;
  return ground.lacksHeight[index] ? "No height" : "Invalid";
}

/** Why a radio has no ground figure, where that is not for a reason which spoils its distance too; else "". */
export function groundProblem(radio: Radio, change: Scenario = NO_CHANGE): string {
  const { siting } = radio;
  if (!siting || siting.problem !== "") return siting?.problem ?? "";
  const aim = findAim(radio, change);
  if (aim instanceof InputError) return `No ground verdict: ${aim.message}.`;
  return heightOverSurfaceM(siting, change) < 0 ? UNDER_THE_SURFACE : "";
}
