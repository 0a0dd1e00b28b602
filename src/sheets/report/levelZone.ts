// The zone of an untilted antenna in standard formulas, so that it follows an edit of gain, frequency or diameter.
// A formula cannot search, so it tries the few angles at which a level lobe can reach furthest, and adds a margin.
import type { AntennaKind } from "../../engine/physics/antennaShape";
import { FLOOR_DBI, UNKNOWN_LENGTH_M } from "../../engine/physics/beam";
import { DEEPEST_DB } from "../../engine/physics/filledPattern";
import { calc, type Figure, largest } from "./calc";

/** How far the lobe reaches, as a share of its reach to the front, and how far the antenna itself sticks out. */
export interface LevelZone {
  back: Figure;
  side: Figure;
  down: Figure;
  halfWidthM: Figure;
  halfHeightM: Figure;
}

export interface ZoneInputs {
  gainDbi: Figure;
  frequencyMhz: Figure;
  waveM: Figure;
  /** Puts a step in a cell of its own, and gives a reference to it. */
  keep: (step: Figure) => Figure;
}

/** Covers the angles that are not tried. */
const MARGIN = 1.02;
const WHOLE = calc`1`;
const NONE = calc`0`;

/** `tries` are pairs of a level in dB from the peak, and the share of that direction which lies along the axis. */
function share({ gainDbi }: ZoneInputs, tries: readonly (readonly [db: Figure, along: Figure])[]): Figure {
  const reaches = tries.map(([db, along]) => calc`10^(${db}/20)*${along}`);
  return calc`MIN(1, MAX(10^((${FLOOR_DBI}-${gainDbi})/20), ${MARGIN}*${largest(reaches)}))`;
}

const sine = (degrees: Figure | number): Figure => calc`SIN(RADIANS(${degrees}))`;
const cosine = (degrees: Figure | number): Figure => calc`COS(RADIANS(${degrees}))`;

/** Where a main lobe of that width reaches furthest from its axis. */
function shoulderDeg(beamDeg: Figure): Figure {
  return calc`MIN(90, DEGREES(1/SQRT(2.763/RADIANS(${beamDeg})^2+1/3)))`;
}

/** With no diameter of its own, a panel's is taken from its gain. */
export function discZone(inputs: ZoneInputs, diameterOr: (inferredM: Figure) => Figure): LevelZone {
  const { gainDbi, frequencyMhz, waveM, keep } = inputs;
  const gainWaves = calc`10^((${gainDbi}-7.7)/20)`;
  const diameterM = diameterOr(calc`1.5*${waveM}*${gainWaves}`);
  const waves = keep(calc`MIN(${diameterM}/${waveM}, ${gainWaves})`);
  const atOneDegreeDbi = keep(calc`IF(AND(${waves}>100, ${frequencyMhz}>=1000), 32, 52-10*LOG10(${waves}))`);
  const shelfDbi = keep(calc`MIN(${gainDbi}, 2+15*LOG10(${waves}))`);
  const backDbi = keep(
    calc`IF(${frequencyMhz}<1000, -2-5*LOG10(${waves}), ${atOneDegreeDbi}-IF(${frequencyMhz}<70000, 42, 52))`,
  );
  const levelDb = (degrees: Figure | number): Figure =>
    calc`MAX(-0.0025*(${waves}*${degrees})^2, MIN(${shelfDbi}, MAX(${backDbi}, ${atOneDegreeDbi}-25*LOG10(${degrees})))-${gainDbi})`;
  const shelfEndDeg = calc`10^((${atOneDegreeDbi}-${shelfDbi})/25)`;
  const sideways = [shoulderDeg(calc`69.28/${waves}`), calc`MIN(90, ${shelfEndDeg})`, 90];
  const backward = [calc`MAX(135, MIN(180, ${shelfEndDeg}))`, 150, 160, 170, 180];
  const side = share(
    inputs,
    sideways.map((degrees) => [levelDb(degrees), sine(degrees)]),
  );
  const back = share(
    inputs,
    backward.map((degrees) => [levelDb(degrees), calc`-${cosine(degrees)}`]),
  );
  const radiusM = calc`${diameterM}/2`;
  return { back, side, down: side, halfWidthM: radiusM, halfHeightM: radiusM };
}

function nearLobesDb(beams: Figure | number): Figure {
  return calc`10*LOG10(${beams}^(-1.5)+0.7)-12`;
}

function downShare(
  inputs: ZoneInputs,
  beamDeg: Figure,
  cornerBeams: number,
  levelDb: (degrees: Figure | number) => Figure,
): Figure {
  const downward = [shoulderDeg(beamDeg), calc`MIN(90, ${cornerBeams}*${beamDeg})`, 45, 60, 75, 90];
  return share(
    inputs,
    downward.map((degrees) => [levelDb(degrees), sine(degrees)]),
  );
}

function omniZone(inputs: ZoneInputs): LevelZone {
  const beamDeg = inputs.keep(calc`MIN(90, 107.6/10^(${inputs.gainDbi}/10))`);
  const levelDb = (degrees: Figure | number): Figure =>
    calc`MAX(-12*(${degrees}/${beamDeg})^2, ${nearLobesDb(calc`MAX(1, ${degrees}/${beamDeg})`)})`;
  const down = downShare(inputs, beamDeg, 1, levelDb);
  return { back: WHOLE, side: WHOLE, down, halfWidthM: NONE, halfHeightM: calc`35*${inputs.waveM}/${beamDeg}` };
}

/** 120° wide, and as tall in its beam as a 60° sector of that gain: the cautious guess each time. */
function sectorZone(inputs: ZoneInputs): LevelZone {
  const { gainDbi, waveM, keep } = inputs;
  const beamDegIf = (hBeamDeg: number): Figure => calc`MIN(90, 31000/${hBeamDeg}/10^(${gainDbi}/10))`;
  const beamDeg = keep(beamDegIf(60));
  const poleDb = keep(calc`10*LOG10(6.6)-12-15*LOG10(180/${beamDeg})`);
  const azimuthDb = (degrees: number): Figure => calc`3*(2^0.8-1)-12*(${degrees}/120)^1.2`;
  const backDb = keep(calc`MAX(${DEEPEST_DB}, ${poleDb}, ${azimuthDb(180)})`);
  const acrossDb = (degrees: number): Figure => calc`MAX(${backDb}, ${azimuthDb(degrees)})`;
  const levelDb = (degrees: Figure | number): Figure => {
    const beams = calc`${degrees}/${beamDeg}`;
    const farDb = calc`${nearLobesDb(4)}+(${poleDb}-${nearLobesDb(4)})*LOG10(${beams}/4)/LOG10(22.5/${beamDeg})`;
    return calc`MAX(${backDb}, -12*${beams}^2, IF(${beams}>4, ${farDb}, ${nearLobesDb(calc`MAX(0.865, ${beams})`)}))`;
  };
  // Behind, the loss fades away from the level, so the lobe can reach a little further there.
  const behind = [0, 10, 20, 30].flatMap((elevationDeg) =>
    [140, 160, 180].map((degrees) => {
      const upDb = calc`MAX(${backDb}, -12*(${elevationDeg}/${beamDeg})^2)`;
      const db = calc`${upDb}+${acrossDb(degrees)}*${cosine(elevationDeg)}*(1-${upDb}/${backDb})`;
      return [db, calc`-${cosine(degrees)}*${cosine(elevationDeg)}`] as const;
    }),
  );
  return {
    back: share(inputs, behind),
    side: share(
      inputs,
      [60, 90].map((degrees) => [acrossDb(degrees), sine(degrees)]),
    ),
    down: downShare(inputs, beamDeg, 4, levelDb),
    halfWidthM: NONE,
    halfHeightM: calc`35*${waveM}/${beamDegIf(120)}`,
  };
}

export function lineZone(kind: AntennaKind, inputs: ZoneInputs): LevelZone {
  if (kind === "sector") return sectorZone(inputs);
  if (kind === "omni") return omniZone(inputs);
  return { back: WHOLE, side: WHOLE, down: WHOLE, halfWidthM: NONE, halfHeightM: calc`${UNKNOWN_LENGTH_M}/2` };
}
