import type { JSX } from "preact";
import { RADIANS_PER_DEGREE } from "../../engine/input/units";
import type { Cut, Pattern } from "../../engine/physics/antennaShape";
import { levelAtDb } from "../../engine/physics/cuts";

const RADIUS = 56;
const CENTRE_DB = -40;
const RINGS_DB = [0, -10, -20, -30];
const GROUND_Y = RADIUS + 4;

function radiusAt(db: number): number {
  return RADIUS * Math.max(0, 1 - db / CENTRE_DB);
}

/** `clockwiseDeg` turns a cut's angle into one from the top of the page. */
function outline(cut: Cut, clockwiseDeg: (degrees: number) => number): string {
  // An envelope's long steps are arcs, not chords.
  const everyDegree = Array.from({ length: 361 }, (_, index): Cut[0] => [index - 180, levelAtDb(cut, index - 180)]);
  return [...cut, ...everyDegree]
    .sort((a, b) => a[0] - b[0])
    .map(([degrees, db]) => {
      const turn = clockwiseDeg(degrees) * RADIANS_PER_DEGREE;
      return `${(radiusAt(db) * Math.sin(turn)).toFixed(1)},${(-radiusAt(db) * Math.cos(turn)).toFixed(1)}`;
    })
    .join(" ");
}

function Polar({
  caption,
  label,
  points,
  children,
}: {
  caption: string;
  label: string;
  points: string;
  children: JSX.Element;
}): JSX.Element {
  return (
    <figure>
      <figcaption>{caption}</figcaption>
      <svg viewBox="-66 -70 132 146" role="img" aria-label={label}>
        {RINGS_DB.map((db) => (
          <circle class="grid" r={radiusAt(db)} />
        ))}
        <path class="grid" d={`M${-RADIUS} 0H${RADIUS}M0 ${-RADIUS}V${RADIUS}`} />
        <polygon class="lobe" points={points} />
        {children}
      </svg>
    </figure>
  );
}

export function CutPlots({ pattern }: { pattern: Pattern }): JSX.Element {
  return (
    <div class="cuts">
      <Polar
        caption="From above"
        label="The horizontal cut, facing up the page"
        points={outline(pattern.horizontal, (degrees) => degrees)}
      >
        <>
          <text y={-RADIUS - 4}>Ahead</text>
          <text y={RADIUS + 15}>Rings are 10 dB apart</text>
        </>
      </Polar>
      <Polar
        caption="From the side"
        label="The vertical cut, facing right, with the ground below"
        points={outline(pattern.vertical, (degrees) => 90 - degrees)}
      >
        <>
          <text y={-RADIUS - 4}>Ahead →</text>
          <rect class="ground" x={-RADIUS} y={GROUND_Y} width={2 * RADIUS} height={15} />
          <path class="ground-line" d={`M${-RADIUS} ${GROUND_Y}H${RADIUS}`} />
          <text y={RADIUS + 15}>Ground</text>
        </>
      </Polar>
    </div>
  );
}
