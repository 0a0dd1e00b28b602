// Sites for the study's tests and its benchmark, and the plain way to work out a standing person's exposure.
// `root` is where the code under test is: "src" for Jest, and "lib" for Node.
module.exports = function roofs(root) {
  const { assess } = require(`../../${root}/assessment/assessment`);
  const { siteOf } = require(`../../${root}/assessment/study/site`);
  const { Source } = require(`../../${root}/engine/physics/offAxis`);
  const { unreadRadio } = require(`../../${root}/lists/radio`);
  const { noFindings } = require(`../../${root}/lists/findings`);

  function radioOf({ shape, frequencyMhz, powerDbm, gainDbi, name = shape.kind, state = "read", ...siting }, index) {
    return {
      ...unreadRadio(index + 2, "A", "Roof", name),
      ...{ state, frequencyMhz, powerDbm, gainDbi, lossDb: 0, duty: 1 },
      siting: { roofM: 0, tiltDeg: 0, shape, gainDbi, problem: "", mapProblem: "", ...siting },
    };
  }

  function assessmentWith(antennas, baseline) {
    const list = { radios: antennas.map(radioOf), siteNames: ["Roof"], hasHeights: true, findings: noFindings() };
    return assess(list, baseline);
  }

  /** The sum at a point, as a share of the limit, from the engine's own source. */
  function plainSum({ antennas, surfaceM, reflection, rule }, tier = rule.tier) {
    const sources = antennas.map((antenna) => new Source(antenna.beam, antenna.feedW, antenna));
    const limitsWm2 = antennas.map((antenna) => antenna.limitsWm2[tier]);
    return (eastM, northM, heightM) => {
      let sum = 0;
      for (let index = 0; index < sources.length; index++) {
        sum += sources[index].overSurfaceWm2(eastM, northM, heightM, surfaceM, reflection) / limitsWm2[index];
      }
      return sum;
    };
  }

  /** The most on a body, tried at even steps from its feet to its head. */
  function plainStanding(site, steps = 20, tier = undefined) {
    const sumAt = plainSum(site, tier);
    return (eastM, northM) => {
      let most = 0;
      for (let step = 0; step <= steps; step++) {
        most = Math.max(most, sumAt(eastM, northM, site.surfaceM + (2 * step) / steps));
      }
      return most;
    };
  }

  const sector = (more) => ({
    shape: { kind: "sector", sizeM: 1.4, hBeamDeg: 65, vBeamDeg: 7, electricalTiltDeg: 4 },
    ...{ frequencyMhz: 1900, powerDbm: 49, gainDbi: 17.5, heightM: 3, ...more },
  });
  const dish = (more) => ({
    shape: { kind: "dish", sizeM: 0.3 },
    ...{ frequencyMhz: 18_000, powerDbm: 30, gainDbi: 33, heightM: 1.7, ...more },
  });
  const omni = (more) => ({
    shape: { kind: "omni", sizeM: 2.6 },
    ...{ frequencyMhz: 450, powerDbm: 44, gainDbi: 8, heightM: 4, ...more },
  });

  /** Two bands on each of three sectors, four dishes and two omnis. */
  const busyRoof = [
    ...[
      [10, 0, 6],
      [130, 7, -4],
      [250, -7, -4],
    ].flatMap(([azimuthDeg, eastM, northM]) => [
      sector({ azimuthDeg, eastM, northM, tiltDeg: 2 }),
      sector({ azimuthDeg, eastM: eastM + 1, northM, frequencyMhz: 800, gainDbi: 15, powerDbm: 46, heightM: 3.5 }),
    ]),
    dish({ azimuthDeg: 73, eastM: 4, northM: 3 }),
    dish({ azimuthDeg: 201, eastM: -2, northM: -5, heightM: 2.4, tiltDeg: 1 }),
    dish({ azimuthDeg: 310, eastM: -5, northM: 2, heightM: 3, shape: { kind: "dish", sizeM: 0.6 }, gainDbi: 38 }),
    dish({ azimuthDeg: 155, eastM: 2, northM: -3, heightM: 4, tiltDeg: -1 }),
    omni({ azimuthDeg: 0 }),
    omni({ azimuthDeg: 0, eastM: -3, northM: 5, heightM: 5 }),
  ];

  const siteWith = (antennas, baseline) => siteOf(assessmentWith(antennas, baseline), 0);
  return { assessmentWith, busyRoof, dish, omni, plainStanding, plainSum, sector, siteWith };
};
