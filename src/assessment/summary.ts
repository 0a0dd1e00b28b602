import type { Assessment } from "./assessment";
import { groundProblem, radioGroundStatus } from "./ground";
import { isLedByGround, type Outcome } from "./outcome";
import { type Status, STATUSES } from "./status";

export type StatusCounts = Record<Status, number>;

/** On the axis at the nearest access, on the ground, or whichever of the two leads at each site. */
export type Verdict = "access" | "ground" | "leading";

export interface Changes {
  exceeding: number;
  /** Sites that exceed under the scenario, and did not under the baseline. */
  newlyExceeding: number;
  /** Sites that exceed under the baseline, and are OK under the scenario. */
  broughtBack: number;
  /** Sites that are Invalid or Incomplete. */
  unassessed: number;
}

/** Its own counts are of the verdict that leads. */
export interface Comparison extends Changes {
  longestRadioM: number;
  longestSiteM: number;
  /** Of all sites, whichever verdict leads there. */
  ground?: Changes & { highestExposure: number };
}

export interface HistogramBin {
  aboveM: number;
  upToM: number;
  count: number;
}

const BIN_EDGES_M = [0.2, 0.5, 1, 2, 5, 10, 20, 50, Infinity];

function noCounts(): StatusCounts {
  return Object.fromEntries(STATUSES.map((status) => [status, 0])) as StatusCounts;
}

function siteStatuses({ statuses, ground, leading }: Outcome, verdict: Verdict): readonly Status[] {
  return verdict === "access" ? statuses : verdict === "ground" ? (ground?.statuses ?? []) : leading;
}

export function siteCounts(outcome: Outcome, verdict: Verdict): StatusCounts {
  const counts = noCounts();
  for (const status of siteStatuses(outcome, verdict)) counts[status]++;
  return counts;
}

export function radioCounts(assessment: Assessment, verdict: Verdict): StatusCounts {
  const { statuses, separationsM, ground } = assessment.base;
  const counts = noCounts();
  assessment.list.radios.forEach((radio, index) => {
    const isGround = verdict === "leading" ? isLedByGround(assessment, radio.siteIndex) : verdict === "ground";
    if (ground && isGround) counts[radioGroundStatus(ground, radio, index)]++;
    else if (radio.state === "skipped") counts.Skipped++;
    else counts[Number.isNaN(separationsM[index]) ? "Invalid" : (statuses[radio.siteIndex] as Status)]++;
  });
  return counts;
}

/** The verdicts worth stating, the one that leads at most sites first. */
export function verdictsOf({ aims, accessM }: Assessment): Verdict[] {
  if (!aims) return ["access"];
  const withAccess = accessM.reduce((count, each) => count + Number(each < Infinity), 0);
  if (withAccess === 0) return ["ground"];
  return withAccess * 2 >= accessM.length ? ["access", "ground"] : ["ground", "access"];
}

function largest(values: Float64Array): number {
  return values.reduce((most, value) => (value > most ? value : most), 0);
}

function changes(base: Outcome, outcome: Outcome, verdict: Verdict): Changes {
  const counts = siteCounts(outcome, verdict);
  const before = siteStatuses(base, verdict);
  let [newlyExceeding, broughtBack] = [0, 0];
  siteStatuses(outcome, verdict).forEach((status, site) => {
    const didExceed = before[site] === "Exceeds";
    if (status === "Exceeds" && !didExceed) newlyExceeding++;
    if (status === "OK" && didExceed) broughtBack++;
  });
  return { exceeding: counts.Exceeds, newlyExceeding, broughtBack, unassessed: counts.Invalid + counts.Incomplete };
}

export function compare(base: Outcome, outcome: Outcome): Comparison {
  return {
    ...changes(base, outcome, "leading"),
    longestRadioM: largest(outcome.separationsM),
    longestSiteM: Math.sqrt(largest(outcome.knownM2)),
    ground: outcome.ground && { ...changes(base, outcome, "ground"), highestExposure: largest(outcome.ground.known) },
  };
}

/** Names the first radio that loses its ground figure to the scenario, and why; else "". */
export function groundLoss({ list, base }: Assessment, { scenario, ground, separationsM }: Outcome): string {
  const radio = list.radios.find(
    (_, index) =>
      Number.isNaN(ground?.exposures[index]) &&
      !Number.isNaN(base.ground?.exposures[index]) &&
      !Number.isNaN(separationsM[index]),
  );
  return radio ? `Row ${radio.sourceRow}: ${groundProblem(radio, scenario)}` : "";
}

/** The radios' separations, without the empty bins at either end. */
export function histogram({ separationsM }: Outcome): HistogramBin[] {
  const bins = BIN_EDGES_M.map((upToM, index) => ({ aboveM: BIN_EDGES_M[index - 1] ?? 0, upToM, count: 0 }));
  for (const distanceM of separationsM) {
    const bin = bins.find(({ upToM }) => distanceM <= upToM);
    if (bin) bin.count++;
  }
  const filled = bins.flatMap(({ count }, index) => (count > 0 ? [index] : []));
  return bins.slice(filled[0] ?? 0, (filled[filled.length - 1] ?? -1) + 1);
}

/** "2 Exceeds, 3 OK" */
export function countsInWords(counts: StatusCounts): string {
  return STATUSES.filter((status) => counts[status] > 0)
    .map((status) => `${counts[status].toLocaleString("en-US")} ${status}`)
    .join(", ");
}
