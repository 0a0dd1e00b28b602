// ITU-R's reference envelopes, F.699 for dishes and F.1336 for sectors and omnis. docs/method.md has the formulas.
import { quickRatioFromDb } from "../input/units";

/** How gain falls with the angle from the beam. It starts at 0 dB and never rises. */
export interface Falloff {
  dbAt: (degrees: number) => number;
  /** Ascending from 0 to the last angle, with every angle at which the curve has a corner. */
  cornersDeg: readonly number[];
}

export function flatFalloff(endDeg: number): Falloff {
  return { dbAt: () => 0, cornersDeg: [0, endDeg] };
}

/** 0, the angles that lie in between, and the end. */
function cornersTo(endDeg: number, anglesDeg: readonly number[]): number[] {
  const corners = [0];
  for (const degrees of anglesDeg) {
    if (!(degrees > 0 && degrees < endDeg)) continue;
    // The angles come nearly in order, and `sort` would cost more than the search that they serve.
    let place = corners.length;
    for (; (corners[place - 1] as number) > degrees; place--) corners[place] = corners[place - 1] as number;
    corners[place] = degrees;
  }
  corners.push(endDeg);
  return corners;
}

function power(base: number, exponent: number): number {
  return Math.exp(exponent * Math.log(base));
}

/** F.699's beamwidth times the dish's diameter in wavelengths. */
export const DISH_BEAM_DEG = 2 * Math.sqrt(3 / 0.0025);

/** F.699 for a dish `waves` wavelengths across, written so that its branches join without steps. */
export function dishEnvelope(gainDbi: number, waves: number, frequencyMhz: number, floorDbi = -Infinity): Falloff {
  const wavesDb = 10 * Math.log10(waves);
  const smallDishDb = waves > 100 && frequencyMhz >= 1000 ? 0 : 20 - wavesDb;
  const backDbi = frequencyMhz < 1000 ? -2 - wavesDb / 2 : smallDishDb - (frequencyMhz < 70_000 ? 10 : 20);
  const shelfDb = Math.min(0, Math.max(floorDbi, 2 + 1.5 * wavesDb) - gainDbi);
  const backDb = Math.min(shelfDb, Math.max(floorDbi, backDbi) - gainDbi);
  const atOneDegreeDb = 32 + smallDishDb - gainDbi;
  const sideLobesDeg = (db: number): number => quickRatioFromDb((atOneDegreeDb - db) / 2.5);
  const shelfEndDeg = sideLobesDeg(shelfDb);
  const backDeg = sideLobesDeg(backDb);
  return {
    dbAt: (degrees) => {
      const sideDb =
        degrees <= shelfEndDeg ? shelfDb : degrees >= backDeg ? backDb : atOneDegreeDb - 25 * Math.log10(degrees);
      return Math.max(-0.0025 * (waves * degrees) ** 2, sideDb);
    },
    cornersDeg: cornersTo(180, [(20 * Math.sqrt(-shelfDb)) / waves, shelfEndDeg, 4 * shelfEndDeg, backDeg]),
  };
}

/** F.1336's side-lobe constants for "typical" antennas. */
const TYPICAL_K = { vertical: 0.7, horizontal: 0.8, peak: 0.7 } as const;

function nearLobesDb(beams: number, k: number): number {
  return -12 + 10 * Math.log10(1 / (beams * Math.sqrt(beams)) + k);
}

/** Where the main lobe, or else the near side lobes, fall to a level. NaN if they never do. */
function beamsDownTo(db: number, k: number): number {
  return db > -9 ? Math.sqrt(db / -12) : power(quickRatioFromDb(db + 12) - k, -2 / 3);
}

/** F.1336's least gain for a sector, from its peak. */
export function sectorPoleDb(vBeamDeg: number): number {
  return -12 + 10 * Math.log10(1 + 8 * TYPICAL_K.peak) - 15 * Math.log10(180 / vBeamDeg);
}

/** Above or below the beam, out to the pole at `endDeg`. Electrical tilt stretches the curve, and the poles stay put. */
export function omniEnvelope(vBeamDeg: number, endDeg: number, floorDb = -Infinity): Falloff {
  const k = TYPICAL_K.vertical;
  const beamDeg = (vBeamDeg * endDeg) / 90;
  const shelfBeams = Math.sqrt(nearLobesDb(1, k) / -12);
  return {
    dbAt: (degrees) => {
      const beams = degrees / beamDeg;
      return Math.max(floorDb, beams < shelfBeams ? -12 * beams * beams : nearLobesDb(Math.max(1, beams), k));
    },
    cornersDeg: cornersTo(endDeg, [beamDeg * shelfBeams, beamDeg, beamDeg * beamsDownTo(floorDb, k), 3 * beamDeg]),
  };
}

/** As `omniEnvelope`, for a sector. */
export function sectorEnvelope(
  vBeamDeg: number,
  endDeg: number,
  floorDb = -Infinity,
  k: number = TYPICAL_K.vertical,
): Falloff {
  const beamDeg = (vBeamDeg * endDeg) / 90;
  const mainBeams = Math.sqrt(1 - 0.36 * k);
  const atFourDb = nearLobesDb(4, k);
  const farSlopeDb = (sectorPoleDb(vBeamDeg) - atFourDb) / Math.log(22.5 / vBeamDeg);
  const floorBeams = floorDb > atFourDb ? beamsDownTo(floorDb, k) : 4 * Math.exp((floorDb - atFourDb) / farSlopeDb);
  return {
    dbAt: (degrees) => {
      const beams = degrees / beamDeg;
      if (beams <= mainBeams) return Math.max(floorDb, -12 * beams * beams);
      if (beams <= 4 || vBeamDeg >= 22.5) return Math.max(floorDb, -12 * beams * beams, nearLobesDb(beams, k));
      return Math.max(floorDb, atFourDb + farSlopeDb * Math.log(beams / 4));
    },
    cornersDeg: cornersTo(endDeg, [beamDeg * mainBeams, 2 * beamDeg, 4 * beamDeg, beamDeg * floorBeams]),
  };
}

/** A sector in azimuth. */
export function sectorAzimuthEnvelope(
  hBeamDeg: number,
  floorDb = -Infinity,
  k: number = TYPICAL_K.horizontal,
): Falloff {
  const joinDb = 3 * (power(2, k) - 1);
  return {
    dbAt: (degrees) => {
      const beams = degrees / hBeamDeg;
      return Math.max(floorDb, beams <= 0.5 ? -12 * beams * beams : joinDb - 12 * power(beams, 2 - k));
    },
    cornersDeg: cornersTo(180, [hBeamDeg / 2, hBeamDeg * power((joinDb - floorDb) / 12, 1 / (2 - k))]),
  };
}
