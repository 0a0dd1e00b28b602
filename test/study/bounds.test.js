// The search is only as sound as its bound, and is held here against the engine's own source, point by point.
const fc = require("fast-check");
const { BoxSource } = require("../../src/assessment/study/boxSource");
const { Queue } = require("../../src/assessment/study/queue");
const { beamOf } = require("../../src/engine/physics/beam");
const { Source } = require("../../src/engine/physics/offAxis");
const { readPatterns } = require("../../src");
const { seededRandom } = require("../support/network");
const { sampleBytes } = require("../support/patternFiles");
const { forAll } = require("../support/properties");

const [pattern] = readPatterns(sampleBytes("quillon-qs65_1855_06t.msi"));
const BEAMS = Object.entries({
  "small dish": beamOf({ kind: "dish", sizeM: 0.3 }, 33, 18_000),
  "E-band dish": beamOf({ kind: "dish", sizeM: 0.6 }, 51, 80_000),
  panel: beamOf({ kind: "panel" }, 23, 5800),
  sector: beamOf({ kind: "sector", sizeM: 1.4, hBeamDeg: 65, vBeamDeg: 7, electricalTiltDeg: 8 }, 17.5, 1900),
  "uptilted omni": beamOf({ kind: "omni", electricalTiltDeg: -5 }, 9, 900),
  "unknown kind": beamOf({ kind: "any" }, 20, 5800),
  "pattern file": beamOf({ kind: "sector", sizeM: 1.3, pattern }, 17, 1855),
});

/** Antennas and boxes of every size and slant, each box with its corners and some points inside. */
function* trials(beam, count, largestM) {
  const random = seededRandom(1100);
  const about = (reach) => (2 * random() - 1) * reach;
  for (let trial = 0; trial < count; trial++) {
    const tiltDeg = [0, about(12), about(90)][trial % 3];
    const mount = { eastM: about(2), northM: about(2), heightM: about(2), azimuthDeg: about(360), tiltDeg };
    const reachM = 30 * random() ** 2;
    const [west, south, bottom] = [about(reachM), about(reachM), about(reachM / 3)];
    const [wide, deep, tall] = [0, 0, 0].map(() => largestM * random() ** 2);
    const box = { west, east: west + wide, south, north: south + deep, bottom, top: bottom + tall };
    const points = Array.from({ length: 16 }, (_, index) => {
      const [x, y, z] = [1, 2, 4].map((bit) => (index < 8 ? Number((index & bit) > 0) : random()));
      return [west + x * wide, south + y * deep, bottom + z * tall];
    }).filter(([x, y, z]) => Math.hypot(x - mount.eastM, y - mount.northM, z - mount.heightM) > beam.halfSizeM + 0.2);
    yield { mount, box, points };
  }
}

const boxSource = (beam, mount) => new BoxSource(beam, 10 ** (beam.gainDbi / 10) / (4 * Math.PI), mount);
const densities = (beam, mount, points) => points.map((point) => new Source(beam, 1, mount).densityWm2(...point));

describe.each(BEAMS)("for a %s", (_, beam) => {
  test("no point of a box is over its bound", () => {
    const shares = [...trials(beam, 600, 5)].flatMap(({ mount, box, points }) =>
      densities(beam, mount, points).map((density) => density / boxSource(beam, mount).most(box)),
    );
    expect(Math.max(...shares)).toBeLessThan(1.00001);
  });

  test("the bound of a point is the model's figure", () => {
    const shares = [...trials(beam, 300, 0)].flatMap(({ mount, box, points }) =>
      densities(beam, mount, points.slice(0, 1)).map((density) => density / boxSource(beam, mount).most(box)),
    );
    expect(Math.max(...shares)).toBeLessThan(1.00001);
    expect(Math.min(...shares)).toBeGreaterThan(0.985);
  });

  test("a box that holds the antenna has the figure on the axis at 0.2 m", () => {
    const box = { west: -3, east: 3, south: -3, north: 3, bottom: -2.1, top: 2.1 };
    for (const { mount } of trials(beam, 30, 0)) {
      expect(boxSource(beam, mount).most(box)).toBeNear(10 ** (beam.gainDbi / 10) / (4 * Math.PI * 0.04), 1e-6);
    }
    const upright = { eastM: 0, northM: 0, heightM: 0, azimuthDeg: 0, tiltDeg: 0 };
    const sliver = { ...box, bottom: -0.01, top: 0.01 };
    expect(boxSource(beam, upright).most(sliver)).toBeNear(10 ** (beam.gainDbi / 10) / (4 * Math.PI * 0.04), 1e-6);
  });

  test("with no azimuth, the bound holds whichever way it points", () => {
    const shares = [...trials(beam, 150, 1)].flatMap(({ mount, box, points }) => {
      const most = boxSource(beam, { ...mount, azimuthDeg: undefined }).most(box);
      const facingDeg = (Math.atan2(box.west - mount.eastM, box.south - mount.northM) * 180) / Math.PI;
      return [0, 5, 15, 40, 70, 110, 150, 180].flatMap((turnDeg) =>
        densities(beam, { ...mount, azimuthDeg: facingDeg + turnDeg }, points.slice(0, 4)).map((each) => each / most),
      );
    });
    expect(Math.max(...shares)).toBeLessThan(1.00001);
  });
});

test("the queue gives back the highest rank first", () => {
  forAll([fc.array(fc.integer({ min: -20, max: 20 }), { maxLength: 40 })], (ranks) => {
    const queue = new Queue();
    for (const rank of ranks) queue.push(rank, rank);
    expect([...ranks, 0].map(() => queue.pop())).toEqual([...[...ranks].sort((a, b) => b - a), undefined]);
  });
});
