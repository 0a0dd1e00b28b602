// The FCC public distance in free space, from 47 CFR 1.1310 and OET Bulletin 65 alone.
const limitWm2 = (frequencyMhz) => Math.min(10, Math.max(2, frequencyMhz / 150));

function distanceM(frequencyMhz, watts, gainDb) {
  return Math.sqrt((watts * 10 ** (gainDb / 10)) / (4 * Math.PI * limitWm2(frequencyMhz)));
}

/** Watts. */
const dbm = (level) => 10 ** (level / 10) / 1000;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

module.exports = { dbm, distanceM, times };
