// All of a site's radios, each as a share of its own limit, summed with the bounce off the surface.
import { quickRatioFromDb } from "../../engine/input/units";
import { Source } from "../../engine/physics/offAxis";
import type { Tier } from "../../engine/rules/standards";
import { type Box, BoxSource } from "./boxSource";
import type { Site } from "./site";

export interface Point {
  eastM: number;
  northM: number;
  heightM: number;
}

/** A box, and the most that the sum can be within it. */
export interface Bounded extends Box {
  most: number;
  /** For each antenna in turn: the most of its direct ray, and of its bounced ray. */
  rays: number[];
}

function boxAt({ eastM, northM, heightM }: Point): Box {
  return { west: eastM, east: eastM, south: northM, north: northM, bottom: heightM, top: heightM };
}

export class Field {
  private readonly sources: BoxSource[];
  private readonly surfaceM: number;
  private readonly reflection: number;
  /** The bounced ray's field strength, as a share of the ray that came down. */
  private readonly bounce: number;
  /** What is known of each ray before any box is looked at. An antenna under the surface has no bounced ray. */
  private readonly anyRays: number[];
  private readonly mirror = boxAt({ eastM: 0.5, northM: 0.5, heightM: 0.5 });
  /** The sum at one metre, if every beam pointed one way and bounced in step. */
  private readonly mostAtOneMetre: number;

  /** `hasCeilings` holds each antenna of a given size to its near-field ceiling, which is for signs alone. */
  constructor(
    readonly site: Site,
    tier: Tier,
    hasCeilings = false,
  ) {
    const { antennas, surfaceM, reflection } = site;
    let sum = 0;
    this.sources = antennas.map((antenna) => {
      const { beam, feedW, limitsWm2 } = antenna;
      const onAxis = (feedW * quickRatioFromDb(beam.gainDbi)) / (4 * Math.PI * limitsWm2[tier]);
      const ceiling = hasCeilings ? new Source(beam, feedW).ceilingWm2(0, 1, 0) / limitsWm2[tier] : Infinity;
      sum += onAxis;
      return new BoxSource(beam, onAxis, antenna, ceiling);
    });
    this.surfaceM = surfaceM;
    this.reflection = reflection;
    this.bounce = Math.sqrt(reflection) - 1;
    this.anyRays = antennas.flatMap(({ heightM }) => [Infinity, heightM < surfaceM ? 0 : Infinity]);
    this.mostAtOneMetre = reflection * sum;
  }

  /** All the space over the surface in which the sum could pass `level`. */
  spaceOver(level: number): Box {
    const { antennas } = this.site;
    const reachM = Math.sqrt(this.mostAtOneMetre / level) + Math.max(...antennas.map(({ beam }) => beam.halfSizeM));
    const easts = antennas.map(({ eastM }) => eastM);
    const norths = antennas.map(({ northM }) => northM);
    return {
      west: Math.min(...easts) - reachM,
      east: Math.max(...easts) + reachM,
      south: Math.min(...norths) - reachM,
      north: Math.max(...norths) + reachM,
      bottom: this.surfaceM,
      top: Math.max(this.surfaceM, ...antennas.map(({ heightM }) => heightM)) + reachM,
    };
  }

  /** `within` is a box that holds this one. An antenna that gave no more than `negligible` there keeps that figure. */
  bounded(box: Box, within?: Bounded, negligible = 0): Bounded {
    const { sources } = this;
    const mirror = this.mirrored(box);
    const rays = (within?.rays ?? this.anyRays).slice();
    let most = 0;
    for (let index = 0; index < sources.length; index++) {
      const source = sources[index] as BoxSource;
      let direct = rays[2 * index] as number;
      let bounced = rays[2 * index + 1] as number;
      if (this.reflection * (direct > bounced ? direct : bounced) > negligible) {
        direct = rays[2 * index] = source.most(box);
        if (bounced > direct) bounced = rays[2 * index + 1] = source.most(mirror);
      }
      most += this.withBounce(direct, bounced);
    }
    const { west, east, south, north, bottom, top } = box;
    return { west, east, south, north, bottom, top, most: Math.min(most, within?.most ?? Infinity), rays };
  }

  /** The sum at a point of `within`. With no such box it is quicker and may be lower: no bounced ray is tried. */
  atLeast(point: Point, within?: Bounded): number {
    const { sources } = this;
    const box = boxAt(point);
    let sum = 0;
    for (let index = 0; index < sources.length; index++) {
      const source = sources[index] as BoxSource;
      const direct = source.most(box);
      const mayBounceMore = within !== undefined && (within.rays[2 * index + 1] as number) > direct;
      sum += this.withBounce(direct, mayBounceMore ? source.most(this.mirrored(box)) : 0);
    }
    return sum;
  }

  /** By antenna. */
  sharesAt(point: Point): number[] {
    const { rays } = this.bounded(boxAt(point));
    return this.sources.map((_, index) => this.withBounce(rays[2 * index] as number, rays[2 * index + 1] as number));
  }

  private withBounce(direct: number, bounced: number): number {
    if (bounced <= direct) return this.reflection * direct;
    const strength = Math.sqrt(direct) + this.bounce * Math.sqrt(bounced);
    return strength * strength;
  }

  private mirrored({ west, east, south, north, bottom, top }: Box): Box {
    const { mirror } = this;
    mirror.west = west;
    mirror.east = east;
    mirror.south = south;
    mirror.north = north;
    mirror.bottom = 2 * this.surfaceM - top;
    mirror.top = 2 * this.surfaceM - bottom;
    return mirror;
  }
}
