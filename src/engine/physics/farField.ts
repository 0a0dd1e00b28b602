// The far-field model of FCC OET Bulletin 65. These take checked numbers; see quantities.ts for the checks.
import { dbFromRatio, quickRatioFromDb, ratioFromDb } from "../input/units";

export interface Transmitter {
  /** Burst power, both polarisations together. */
  powerDbm: number;
  gainDbi: number;
  duty: number;
  lossDb: number;
}

export const BOTH_POLARISATIONS_DB = dbFromRatio(2);

export function meanPowerDbm(powerDbm: number, duty: number): number {
  return powerDbm + dbFromRatio(duty);
}

export function meanPowerW(powerDbm: number, duty: number): number {
  return (ratioFromDb(powerDbm) * duty) / 1000;
}

export function meanEirpW(powerDbm: number, gainDbi: number, duty: number, lossDb: number): number {
  return (quickRatioFromDb(powerDbm + gainDbi - lossDb) * duty) / 1000;
}

export function meanEirpOfW({ powerDbm, gainDbi, duty, lossDb }: Transmitter): number {
  return meanEirpW(powerDbm, gainDbi, duty, lossDb);
}

/** Mean power that reaches the antenna. */
export function feedPowerW({ powerDbm, duty, lossDb }: Transmitter): number {
  return meanPowerW(powerDbm - lossDb, duty);
}

export function densityWm2(eirpW: number, distanceM: number, reflection: number): number {
  return (reflection * eirpW) / (4 * Math.PI * distanceM * distanceM);
}

export function separationM(eirpW: number, limitWm2: number, reflection: number): number {
  return Math.sqrt((reflection * eirpW) / (4 * Math.PI * limitWm2));
}

/** Density over the limit. Taken from the distances, it is exactly 1 at the separation. */
export function exposureRatio(requiredM: number, distanceM: number): number {
  return (requiredM / distanceM) ** 2;
}

export function maxPowerDbm(
  distanceM: number,
  { gainDbi, duty, lossDb }: Omit<Transmitter, "powerDbm">,
  limitWm2: number,
  reflection: number,
): number {
  const requiredM = (powerDbm: number): number =>
    separationM(meanEirpW(powerDbm, gainDbi, duty, lossDb), limitWm2, reflection);
  const powerDbm = 2 * dbFromRatio(distanceM / requiredM(0));
  // Rounding can leave the answer a hair over the limit, and the answer has to comply.
  return requiredM(powerDbm) > distanceM ? powerDbm - 1e-12 : powerDbm;
}

/** Radios at one point with their beams aligned, each as a fraction of its own limit. */
export function combinedSeparationM(separationsM: Iterable<number>): number {
  let sumM2 = 0;
  for (const eachM of separationsM) sumM2 += eachM * eachM;
  return Math.sqrt(sumM2);
}
