// A sector or an omni as upright half-wave dipoles, each a few short currents with their exact near fields.
// It knows nothing of the model.

const PIECES = 5;
const RADIANS = Math.PI / 180;
const FAR_M = 1e5;

/** The larger of the electric and the magnetic field's square, in no particular unit. */
function fieldSquared(currents, radiansPerM, point) {
  const sums = new Float64Array(10);
  for (const { ahead, right, up, strength, phase } of currents) {
    const [dx, dy, dz] = [point[0] - ahead, point[1] - right, point[2] - up];
    const rangeM = Math.sqrt(dx * dx + dy * dy + dz * dz);
    const [x, y, z, near] = [dx / rangeM, dy / rangeM, dz / rangeM, 1 / (radiansPerM * rangeM)];
    const real = (strength * Math.cos(phase - radiansPerM * rangeM)) / rangeM;
    const imaginary = (strength * Math.sin(phase - radiansPerM * rangeM)) / rangeM;
    const add = (slot, inPhase, quadrature) => {
      sums[slot] += real * inPhase - imaginary * quadrature;
      sums[slot + 1] += real * quadrature + imaginary * inPhase;
    };
    // E is (1 - j near - near²) of the current's part across the ray, and -2 (-j near - near²) of its part along it.
    const [outIn, outQuadrature] = [z * (3 * near * near - 1), z * 3 * near];
    add(0, x * outIn, x * outQuadrature);
    add(2, y * outIn, y * outQuadrature);
    add(4, z * outIn + 1 - near * near, z * outQuadrature - near);
    add(6, y, -y * near);
    add(8, -x, x * near);
  }
  const squares = (from, to) => sums.subarray(from, to).reduce((sum, each) => sum + each * each, 0);
  return Math.max(squares(0, 6), squares(6, 10));
}

/** A reflector is a second dipole, a quarter wave behind and a quarter turn ahead. */
function currentsOf({ rows, pitchWaves, columns, hasReflector, tiltDeg, edgeDb }, waveM) {
  const currents = [];
  for (let row = 0; row < rows; row++) {
    const upWaves = (row - (rows - 1) / 2) * pitchWaves;
    const feed = 10 ** ((edgeDb / 20) * ((2 * row) / Math.max(1, rows - 1) - 1) ** 2);
    for (let piece = 0; piece < PIECES; piece++) {
      const alongWaves = (piece + 0.5) / (2 * PIECES) - 0.25;
      for (const rightWaves of columns) {
        for (const behind of hasReflector ? [0, 1] : [0]) {
          currents.push({
            ahead: (-behind * waveM) / 4,
            right: rightWaves * waveM,
            up: (upWaves + alongWaves) * waveM,
            strength: feed * Math.cos(2 * Math.PI * alongWaves) * 0.9 ** behind,
            phase: 2 * Math.PI * (upWaves * Math.sin(tiltDeg * RADIANS) + behind / 4),
          });
        }
      }
    }
  }
  return currents;
}

/** Gives what a data sheet would, and the density per watt at a point ahead, to the right and up. */
function dipoles({
  frequencyMhz,
  rows,
  pitchWaves = 0.8,
  columns = [0],
  hasReflector = false,
  tiltDeg = 0,
  edgeDb = 0,
  lossDb = 0,
}) {
  const waveM = 299.792458 / frequencyMhz;
  const currents = currentsOf({ rows, pitchWaves, columns, hasReflector, tiltDeg, edgeDb }, waveM);
  const at = (...point) => fieldSquared(currents, (2 * Math.PI) / waveM, point);
  function farAt(azimuthDeg, elevationDeg) {
    const [level, up] = [Math.cos(elevationDeg * RADIANS), Math.sin(elevationDeg * RADIANS)];
    return (
      at(FAR_M * level * Math.cos(azimuthDeg * RADIANS), FAR_M * level * Math.sin(azimuthDeg * RADIANS), FAR_M * up) *
      FAR_M ** 2
    );
  }

  // Steps that are even in the sine of elevation cut the sphere into equal areas.
  const [bands, slices] = [12 * rows + 40, hasReflector ? 12 : 1];
  let total = 0;
  for (let band = 0.5; band < bands; band++) {
    for (let slice = 0.5; slice < slices; slice++)
      total += farAt((180 * slice) / slices, Math.asin((2 * band) / bands - 1) / RADIANS);
  }
  const mean = (total / (bands * slices)) * 10 ** (lossDb / 10);
  const peak = farAt(0, -tiltDeg);
  function halfPowerDeg(levelAt) {
    let degrees = 0;
    while (degrees < 180 && levelAt(degrees) > peak / 2) degrees += 0.05 + degrees / 100;
    return Math.min(180, degrees);
  }
  const lengthM = ((rows - 1) * pitchWaves + 0.5) * waveM;
  return {
    perWatt: (ahead, right, up) => at(ahead, right, up) / (4 * Math.PI * mean),
    gainDbi: 10 * Math.log10(peak / mean),
    lengthM,
    hBeamDeg: 2 * halfPowerDeg((degrees) => farAt(degrees, -tiltDeg)),
    vBeamDeg:
      halfPowerDeg((degrees) => farAt(0, degrees - tiltDeg)) + halfPowerDeg((degrees) => farAt(0, -degrees - tiltDeg)),
    farAt,
    gapM: (ahead, right, up) =>
      Math.hypot(
        Math.max(0, ahead, -ahead - (hasReflector ? waveM / 4 : 0)),
        Math.max(0, Math.abs(right) - Math.max(...columns) * waveM),
        Math.max(0, Math.abs(up) - lengthM / 2),
      ),
  };
}

module.exports = { dipoles };
