import type { JSX } from "preact";
import { SHARED_DUTY } from "../../assessment/study/bands";
import type { Site } from "../../assessment/study/site";
import type { Spot } from "../../assessment/study/surface";
import { figure, ofTheLimit, placeInWords, radioName, share } from "../../sheets/study/phrases";

export function Shares({ site, spot, isWorst }: { site: Site; spot: Spot; isWorst: boolean }): JSX.Element {
  const rows = site.antennas
    .map((antenna, index) => ({ antenna, own: spot.shares[index] ?? NaN }))
    .sort((a, b) => b.own - a.own);
  return (
    <>
      <p aria-live="polite">
        {isWorst ? "The worst spot" : "This spot"} has <strong>{ofTheLimit(spot.exposure)}</strong>:{" "}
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
          {rows.map(({ antenna, own }) => (
            <tr key={antenna.number}>
              <td>
                {antenna.number}. {radioName(antenna.radio)}
              </td>
              <td class="number">
                {own > SHARED_DUTY && <span class="chip amber">over 5%</span>} {share(own)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
