// The figures of one radio or one site. Undefined means that there is no such figure, never that it is small.
import { nearFieldEndM } from "../engine/physics/aperture";
import { exposureRatio, separationM } from "../engine/physics/farField";
import { keepOutM } from "../engine/rules/keepOut";
import { findRule } from "../engine/rules/limits";
import { findPart15Band, findPowerCapDbm } from "../engine/rules/part15";
import { convert, dbFromRatio, UNITS } from "../engine/input/units";
import type { Assessment } from "./assessment";
import type { Radio } from "../lists/radio";
import { limitForWm2, radioEirpW } from "./emission";
import { type RadioGround, radioGround } from "./groundResults";
import type { Outcome } from "./outcome";
import type { Status } from "./status";

export interface SiteResult {
  index: number;
  name: string;
  status: Status;
  radioCount: number;
  /** From the radios that could be assessed: too small if others could not. */
  atLeastM: number;
  separationM?: number;
  keepOutM?: number;
  accessM?: number;
  exposure?: number;
  largest: Radio;
  largestM?: number;
}

export interface RadioResult {
  index: number;
  radio: Radio;
  site: SiteResult;
  status: Status;
  note: string;
  meanEirpDbm?: number;
  limitWm2?: number;
  separationM?: number;
  keepOutM?: number;
  occupationalM?: number;
  exposure?: number;
  /** How far power may rise before the site reaches the limit; "none" if the other radios reach it alone. */
  marginDb?: number | "none";
  highestPowerDbm?: number | "none";
  part15HeadroomDb?: number;
  nearFieldEndM?: number;
  ground: RadioGround | undefined;
}

export function radioSeparationM({ separationsM }: Outcome, radio: number): number | undefined {
  const distanceM = separationsM[radio];
  return Number.isNaN(distanceM) ? undefined : distanceM;
}

export function siteSeparationM({ knownM2, missing }: Outcome, site: number): number | undefined {
  return missing[site] === 0 && knownM2[site] ? Math.sqrt(knownM2[site]) : undefined;
}

export function siteResult(assessment: Assessment, index: number): SiteResult {
  const { list, base } = assessment;
  const distanceM = siteSeparationM(base, index);
  const accessM = assessment.accessM[index] === Infinity ? undefined : assessment.accessM[index];
  const largest = assessment.largestRadios[index] ?? 0;
  return {
    index,
    name: list.siteNames[index] as string,
    status: base.statuses[index] as Status,
    radioCount: assessment.radioCounts[index] ?? 0,
    atLeastM: Math.sqrt(base.knownM2[index] ?? 0),
    separationM: distanceM,
    keepOutM: distanceM && keepOutM(distanceM),
    accessM,
    exposure: distanceM && accessM && exposureRatio(distanceM, accessM),
    largest: list.radios[largest] as Radio,
    largestM: radioSeparationM(base, largest),
  };
}

function marginDb(assessment: Assessment, site: SiteResult, ownM: number): RadioResult["marginDb"] {
  if (site.separationM === undefined || site.accessM === undefined) return undefined;
  const othersM2 = (assessment.base.knownM2[site.index] ?? 0) - ownM * ownM;
  const roomM2 = site.accessM ** 2 - othersM2;
  return roomM2 > 0 ? dbFromRatio(roomM2 / (ownM * ownM)) : "none";
}

function part15HeadroomDb(radio: Radio): number | undefined {
  const { frequencyMhz, powerDbm, gainDbi, lossDb = 0, link = "PMP", bandwidthMhz } = radio;
  if (frequencyMhz === undefined || powerDbm === undefined || gainDbi === undefined) return undefined;
  const { toMhz = frequencyMhz } = radio;
  const middleMhz = (frequencyMhz + toMhz) / 2;
  const band = findPart15Band(middleMhz);
  // A range has a ceiling only if it keeps within one band.
  if (!band || frequencyMhz < band.fromMhz || toMhz > band.toMhz) return undefined;
  const capDbm = findPowerCapDbm(middleMhz, gainDbi - lossDb, link, bandwidthMhz);
  return capDbm === undefined ? undefined : capDbm - powerDbm;
}

/** Why a radio that was read has no limit, or else "". */
function rangeProblem({ baseline }: Assessment, { state, frequencyMhz, toMhz }: Radio): string {
  const frequency = toMhz === undefined ? frequencyMhz : `${frequencyMhz} to ${toMhz}`;
  return state === "read" ? `Frequency is ${frequency} MHz; it must be ${baseline.rule.frequency.allowed}.` : "";
}

function sentences(first: string, second: string): string {
  return first && second ? `${first} ${second}` : first || second;
}

export function radioResult(assessment: Assessment, index: number): RadioResult {
  const { rule, reflection } = assessment.baseline;
  const radio = assessment.list.radios[index] as Radio;
  const site = siteResult(assessment, radio.siteIndex);
  const ownM = radioSeparationM(assessment.base, index);
  const ground = radioGround(assessment, radio, index);
  if (ownM === undefined) {
    const status = radio.state === "skipped" ? "Skipped" : "Invalid";
    return { index, radio, site, status, note: sentences(rangeProblem(assessment, radio), radio.note), ground };
  }
  const { frequencyMhz, toMhz, diameterM, powerDbm } = radio;
  const eirpW = radioEirpW(radio);
  const occupationalWm2 = limitForWm2(findRule(rule.standard, "occupational"), radio);
  const margin = marginDb(assessment, site, ownM);
  return {
    index,
    radio,
    site,
    status: site.status,
    note: sentences(radio.note, ground?.note ?? ""),
    meanEirpDbm: convert(eirpW, UNITS.W, UNITS.dBm),
    limitWm2: limitForWm2(rule, radio),
    separationM: ownM,
    keepOutM: keepOutM(ownM),
    occupationalM: occupationalWm2 && separationM(eirpW, occupationalWm2, reflection),
    exposure: site.accessM && exposureRatio(ownM, site.accessM),
    marginDb: margin,
    highestPowerDbm: powerDbm === undefined ? undefined : typeof margin === "number" ? powerDbm + margin : margin,
    part15HeadroomDb: part15HeadroomDb(radio),
    nearFieldEndM: diameterM && frequencyMhz && nearFieldEndM(diameterM, toMhz ?? frequencyMhz),
    ground,
  };
}
