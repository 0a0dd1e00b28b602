import type { Assessment } from "./assessment";
import { type Outcome, type Status, STATUSES } from "./outcome";

export type StatusCounts = Record<Status, number>;

export interface Comparison {
  exceeding: number;
  /** Sites that exceed under the scenario, and did not under the baseline. */
  newlyExceeding: number;
  /** Sites that exceed under the baseline, and are OK under the scenario. */
  broughtBack: number;
  /** Sites that are Invalid or Incomplete. */
  unassessed: number;
  longestRadioM: number;
  longestSiteM: number;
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

export function siteCounts({ statuses }: Outcome): StatusCounts {
  const counts = noCounts();
  for (const status of statuses) counts[status]++;
  return counts;
}

export function radioCounts({ list, base }: Assessment): StatusCounts {
  const counts = noCounts();
  list.radios.forEach(({ state, siteIndex }, index) => {
    if (state === "skipped") counts.Skipped++;
    else counts[Number.isNaN(base.separationsM[index]) ? "Invalid" : (base.statuses[siteIndex] as Status)]++;
  });
  return counts;
}

function largest(values: Float64Array): number {
  return values.reduce((most, value) => (value > most ? value : most), 0);
}

export function compare(base: Outcome, outcome: Outcome): Comparison {
  const counts = siteCounts(outcome);
  let [newlyExceeding, broughtBack] = [0, 0];
  outcome.statuses.forEach((status, site) => {
    const didExceed = base.statuses[site] === "Exceeds";
    if (status === "Exceeds" && !didExceed) newlyExceeding++;
    if (status === "OK" && didExceed) broughtBack++;
  });
  return {
    exceeding: counts.Exceeds,
    newlyExceeding,
    broughtBack,
    unassessed: counts.Invalid + counts.Incomplete,
    longestRadioM: largest(outcome.separationsM),
    longestSiteM: Math.sqrt(largest(outcome.knownM2)),
  };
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
