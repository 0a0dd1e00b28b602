import type { JSX } from "preact";
import { SHARED_DUTY } from "../../assessment/study/bands";
import type { Site } from "../../assessment/study/site";
import type { Spot } from "../../assessment/study/surface";
import { figure, percent, placeInWords, radioName } from "../../sheets/study/phrases";

export function Shares({ site, spot, isWorst }: { site: Site; spot: Spot; isWorst: boolean }): JSX.Element {
  const rows = site.antennas
    .map((antenna, index) => ({ antenna, share: spot.shares[index] ?? NaN }))
    .sort((a, b) => b.share - a.share);
  return (
    <>
      <p aria-live="polite">
        <strong>{percent(spot.exposure)} of the limit</strong> at {isWorst && "the worst spot: "}
        {placeInWords(spot)}, {figure(spot.heightM - site.surfaceM, 1)} m above the feet.
      </p>
      <table class="study-shares">
        <thead>
          <tr>
            <th>Radio</th>
            <th class="number">Share of its limit</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ antenna, share }) => (
            <tr key={antenna.number}>
              <td>
                {antenna.number}. {radioName(antenna.radio)}
              </td>
              <td class="number">
                {share > SHARED_DUTY && <span class="chip amber">over 5%</span>} {percent(share)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
