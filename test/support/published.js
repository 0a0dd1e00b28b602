// Expected figures that owe nothing to the code under test.

/** Cambium Networks' exposure table for the PTP 700, as printed: a label, four figures and a unit. */
const ANTENNA_NAMES = ["6' Dish", "Flat Plate", "Sectorized", "OMNI"];

function referenceTable(meanPower, eirp, limit, separation) {
  return [
    ["Transmit Power", "29.0", "29.0", "20.0", "24.0", "dBm"],
    ["Duty Cycle Correction", "0.8", "0.8", "0.8", "0.8", ""],
    ["Total Power in burst", "28.0", "28.0", "19.0", "23.0", "dBm"],
    ["Total Mean Power", ...meanPower],
    ["Additional Cable Losses", "0.9", "0.9", "0.9", "0.9", "dB"],
    ["Antenna Gain", "38.1", "28.5", "17.0", "13.0", "dBi"],
    ["Total Mean EIRP", ...eirp],
    ["Power Density Limit", ...limit],
    ["Separation Distance at Power Density Limit", ...separation],
  ];
}

const REFERENCE_TABLES = {
  "mW/cm2": referenceTable(
    ["635", "635", "80", "201", "mW"],
    ["3334955", "365671", "3259", "3259", "mW"],
    ["1.0", "1.0", "1.0", "1.0", "mW/cm²"],
    ["515", "171", "16", "16", "cm"],
  ),
  "W/m2": referenceTable(
    ["0.635", "0.635", "0.080", "0.201", "W"],
    ["3334.96", "365.67", "3.26", "3.26", "W"],
    ["10.0", "10.0", "10.0", "10.0", "W/m²"],
    ["5.15", "1.71", "0.16", "0.16", "m"],
  ),
};

/** Power, gain, duty and loss of the table's dish. */
const DISH = [29, 38.1, 0.8, 0.9];

/** OET Bulletin 65's formula in its own units, mW and cm, and by other steps than the engine's. */
function bulletinDistanceM(powerDbm, gainDbi, duty = 1, lossDb = 0, limitWm2 = 10, reflection = 1) {
  const eirpMw = (Math.pow(10, powerDbm / 10) * duty * Math.pow(10, gainDbi / 10)) / Math.pow(10, lossDb / 10);
  return Math.sqrt((reflection * eirpMw) / (4 * Math.PI * (limitWm2 / 10))) / 100;
}

module.exports = { ANTENNA_NAMES, bulletinDistanceM, DISH, REFERENCE_TABLES };
