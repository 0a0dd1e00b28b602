import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { STATUS_TINTS } from "../../sheets/look";
import type { Assessment } from "../../assessment/assessment";
import { counted } from "../../lists/findings";
import { type Status, STATUSES } from "../../assessment/status";
import { siteResult, type SiteResult } from "../../assessment/results";
import { countsInWords, histogram, type HistogramBin, radioCounts, siteCounts } from "../../assessment/summary";
import { brief } from "../format";

interface Props {
  assessment: Assessment;
  /** `position` counts from the worst site. */
  onGoTo: (site: SiteResult, position: number) => void;
}

export const SUMMARY_ID = "summary";
const WORST_SHOWN = 8;

/** "Sites: 2 Exceeds, 3 OK" */
export function gistOf({ base }: Assessment): string {
  return `Sites: ${countsInWords(siteCounts(base, "leading"))}`;
}

function StatusChip({ status }: { status: Status }): JSX.Element {
  return <span class={`chip ${STATUS_TINTS[status]}`}>{status}</span>;
}

function binLabel({ aboveM, upToM }: HistogramBin): string {
  return upToM === Infinity ? `over ${aboveM} m` : aboveM === 0 ? `to ${upToM} m` : `${aboveM}–${upToM} m`;
}

function Histogram({ bins }: { bins: readonly HistogramBin[] }): JSX.Element {
  const most = Math.max(...bins.map(({ count }) => count));
  return (
    <table class="histogram">
      <caption>Radios by separation</caption>
      <tbody>
        {bins.map((bin) => (
          <tr>
            <th scope="row">{binLabel(bin)}</th>
            <td>
              {bin.count > 0 && <span class="bar" style={{ width: `${(bin.count / most) * 75}%` }} />}
              {bin.count.toLocaleString("en-US")}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function siteDetail({ keepOutM, accessM, status }: SiteResult): string {
  if (keepOutM === undefined) return status === "Skipped" ? "Receive-only" : "Has a radio that could not be assessed";
  return `Keep out ${keepOutM.toFixed(2)} m${accessM === undefined ? "" : `, access at ${brief(accessM)} m`}`;
}

export function Summary({ assessment, onGoTo }: Props): JSX.Element {
  const { list, base, worstFirst } = assessment;
  const { sites, radios, bins } = useMemo(
    () => ({ sites: siteCounts(base, "leading"), radios: radioCounts(assessment, "leading"), bins: histogram(base) }),
    [assessment, base],
  );
  return (
    <section id={SUMMARY_ID}>
      <h2>
        {counted(list.radios.length, "radio")} at {counted(list.siteNames.length, "site")}
      </h2>
      <table class="counts">
        <thead>
          <tr>
            <th>Status</th>
            <th class="number">Sites</th>
            <th class="number">Radios</th>
          </tr>
        </thead>
        <tbody>
          {STATUSES.filter((status) => sites[status] + radios[status] > 0).map((status) => (
            <tr>
              <td>
                <StatusChip status={status} />
              </td>
              <td class="number">{sites[status].toLocaleString("en-US")}</td>
              <td class="number">{radios[status].toLocaleString("en-US")}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <h3>Worst sites</h3>
      <ol class="worst">
        {[...worstFirst().subarray(0, WORST_SHOWN)].map((index, position) => {
          const site = siteResult(assessment, index);
          return (
            <li>
              <button title="Go to its row" onClick={() => onGoTo(site, position)}>
                <span class="name">{site.name}</span> <StatusChip status={site.status} />{" "}
                <small>{siteDetail(site)}</small>
              </button>
            </li>
          );
        })}
      </ol>
      {bins.length > 0 && <Histogram bins={bins} />}
    </section>
  );
}
