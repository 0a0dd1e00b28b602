// How far the over-limit lobe reaches along an axis, as a share of the distance on the beam.
// Gain never rises away from the beam, so most angles can be ruled out without being tried.
import { quickRatioFromDb, RADIANS_PER_DEGREE } from "../input/units";
import { type Beam, combinedDb, type DiscBeam, type LineBeam } from "./beam";
import type { Falloff } from "./envelopes";

/** A unit vector in the antenna's own frame. */
export type Axis = readonly [forward: number, right: number, up: number];

const GOLDEN = (Math.sqrt(5) - 1) / 2;
const GOLDEN_STEPS = 6;
const NUDGE = 0.005;
/** Covers what so few steps leave between them and the top. */
const SEARCH_MARGIN = 1.002;

function amplitude(db: number): number {
  return quickRatioFromDb(db / 2);
}

/** The top of `reachAt` between two corners, where it has at most one hump. */
function climb(reachAt: (degrees: number) => number, fromDeg: number, toDeg: number): number {
  const atFrom = reachAt(fromDeg);
  const atTo = reachAt(toDeg);
  const atEnd = Math.max(atFrom, atTo);
  let outerDeg = atFrom > atTo ? toDeg : fromDeg;
  let farDeg = atFrom > atTo ? fromDeg : toDeg;
  let bestDeg = outerDeg + GOLDEN * (farDeg - outerDeg);
  let best = reachAt(bestDeg);
  // Most stretches only slope toward one end.
  if (best < atEnd && reachAt(farDeg + NUDGE * (outerDeg - farDeg)) <= atEnd) return atEnd;
  for (let step = 0; step <= GOLDEN_STEPS; step++) {
    const triedDeg = outerDeg + farDeg - bestDeg;
    const tried = reachAt(triedDeg);
    if (tried > best) {
      farDeg = bestDeg;
      bestDeg = triedDeg;
      best = tried;
    } else {
      outerDeg = farDeg;
      farDeg = triedDeg;
    }
  }
  return Math.max(atEnd, SEARCH_MARGIN * best);
}

/**
 * The most of `reachAt` along a falloff, or `known` if that is more. It is at most `strengthAt`, which never rises,
 * times `leanAt`, which peaks at `axisDeg`.
 */
function furthest(
  { cornersDeg }: Falloff,
  strengthAt: (degrees: number) => number,
  leanAt: (degrees: number) => number,
  axisDeg: number,
  known: number,
  reachAt = (degrees: number): number => strengthAt(degrees) * leanAt(degrees),
): number {
  let best = known;
  const search = (first: number, last: number, strength: number): void => {
    const fromDeg = cornersDeg[first] as number;
    const toDeg = cornersDeg[last] as number;
    const ceiling = strength * leanAt(Math.max(fromDeg, Math.min(toDeg, axisDeg)));
    if (ceiling <= best) return;
    if (last - first === 1) {
      best = Math.max(best, Math.min(ceiling, climb(reachAt, fromDeg, toDeg)));
      return;
    }
    const middle = (first + last) >> 1;
    search(first, middle, strength);
    search(middle, last, strengthAt(cornersDeg[middle] as number));
  };
  search(0, cornersDeg.length - 1, strengthAt(0));
  return best;
}

/** In the plane that holds both the beam and the axis, which lie `axisDeg` apart. */
function inPlane(falloff: Falloff, axisDeg: number, known: number): number {
  const strengthAt = (degrees: number): number => amplitude(falloff.dbAt(degrees));
  const leanAt = (degrees: number): number => Math.cos((degrees - axisDeg) * RADIANS_PER_DEGREE);
  return furthest(falloff, strengthAt, leanAt, axisDeg, Math.max(known, strengthAt(axisDeg)));
}

function discReach(beam: DiscBeam, [forward]: Axis, known: number): number {
  return inPlane(beam.around, Math.acos(forward) / RADIANS_PER_DEGREE, known);
}

function lineReach(beam: LineBeam, [forward, right, up]: Axis, known: number): number {
  const { across, above, below, backDb, electricalTiltDeg } = beam;
  const level = Math.sqrt(forward * forward + right * right);
  const aboveBeamDeg = Math.atan2(up, level) / RADIANS_PER_DEGREE + electricalTiltDeg;
  const azimuthDeg = Math.atan2(right, forward) / RADIANS_PER_DEGREE;
  if (azimuthDeg === 0 || across.dbAt(azimuthDeg) === 0) {
    return inPlane(aboveBeamDeg > 0 ? above : below, Math.abs(aboveBeamDeg), known);
  }
  // The axis lies beside or behind the beam, so each elevation has a best azimuth of its own.
  const onSide = (falloff: Falloff, side: 1 | -1, knownSoFar: number): number => {
    const reachAt = (degrees: number): number => {
      const elevation = (side * degrees - electricalTiltDeg) * RADIANS_PER_DEGREE;
      const cosElevation = Math.cos(elevation);
      const rise = up * Math.sin(elevation);
      const verticalDb = falloff.dbAt(degrees);
      const strengthAt = (turnDeg: number): number =>
        amplitude(combinedDb(across.dbAt(turnDeg), verticalDb, cosElevation, backDb));
      const leanAt = (turnDeg: number): number =>
        rise + level * cosElevation * Math.cos((turnDeg - azimuthDeg) * RADIANS_PER_DEGREE);
      return furthest(across, strengthAt, leanAt, azimuthDeg, strengthAt(azimuthDeg) * leanAt(azimuthDeg));
    };
    const axisDeg = side * aboveBeamDeg;
    const leanAt = (degrees: number): number => Math.cos((degrees - axisDeg) * RADIANS_PER_DEGREE);
    return furthest(falloff, (degrees) => amplitude(falloff.dbAt(degrees)), leanAt, axisDeg, knownSoFar, reachAt);
  };
  return onSide(above, 1, onSide(below, -1, known));
}

export function reachShare(beam: Beam, axis: Axis): number {
  const atFloor = amplitude(beam.floorDb);
  return beam.isDisc ? discReach(beam, axis, atFloor) : lineReach(beam, axis, atFloor);
}
