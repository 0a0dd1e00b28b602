// Invented pattern files, written from formulas, so that the right level at any angle is known.
const { readFileSync } = require("node:fs");
const path = require("node:path");

const SAMPLES = path.join(__dirname, "../fixtures/patterns");
const sampleBytes = (file) => readFileSync(path.join(SAMPLES, file));

const range = (from, to, step = 1) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, index) => Number((from + index * step).toFixed(4)));
const signed = (degrees) => ((degrees + 540) % 360) - 180;
const lobeDb = (offDeg, widthDeg, floorDb) => Math.max(floorDb, -12 * (signed(offDeg) / widthDeg) ** 2);

/** A sector's two cuts in dB, by azimuth and by elevation (up). */
const sector = ({ hDeg = 65, vDeg = 8, tiltDeg = 4 } = {}) => ({
  h: (azimuthDeg) => lobeDb(azimuthDeg, hDeg, -25),
  v: (elevationDeg) => lobeDb(elevationDeg + tiltDeg, vDeg, -18),
});

const rows = (angles, valueAt, gap) => angles.map((degrees) => `${degrees}${gap}${valueAt(degrees).toFixed(3)}`);

function msi({
  head = ["NAME Test", "FREQUENCY 1900", "GAIN 17 dBi"],
  shape = sector(),
  h = range(0, 359),
  v = h,
  gap = " ",
} = {}) {
  return [
    ...head,
    `HORIZONTAL ${h.length}`,
    ...rows(h, (degrees) => -shape.h(degrees), gap),
    `VERTICAL ${v.length}`,
    ...rows(v, (degrees) => -shape.v(-degrees), gap),
  ].join("\n");
}

const adfCut = (plane, levelAt, { polarisation = "V/V", angles = range(-180, 179) } = {}) =>
  [`PATCUT:,${plane}`, `POLARI:,${polarisation}`, `NUPOIN:,${angles.length}`, ...rows(angles, levelAt, ",")].join("\n");

function adf({
  units = "DBI/DBR",
  gain = 17,
  shape = sector(),
  body = [adfCut("AZ", shape.h), adfCut("EL", shape.v)],
} = {}) {
  return ["MODNUM:,Test", `GUNITS:,${units}`, `MDGAIN:,${gain}`, "PATFRE:,1900", ...body, "ENDFIL:,EOF"].join("\n");
}

function ant({ shape = sector(), elevations = 360 } = {}) {
  const downward = Array.from({ length: elevations }, (_, index) => shape.v(90 - index));
  return [...range(0, 359).map(shape.h), ...downward].map((db) => db.toFixed(3)).join("\n");
}

/** Between a cut's samples, worked out apart from the engine. */
function levelAt(cut, degrees) {
  const after = cut.findIndex(([each]) => each >= degrees);
  const [[fromDeg, fromDb], [toDeg, toDb]] = [cut[Math.max(0, after - 1)], cut[after]];
  return toDeg === degrees ? toDb : fromDb + ((toDb - fromDb) * (degrees - fromDeg)) / (toDeg - fromDeg);
}

module.exports = { adf, adfCut, ant, levelAt, msi, range, sampleBytes, SAMPLES, sector };
