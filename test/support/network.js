// An invented site list of any length, the same at each run.
const HEADINGS = [
  "Site",
  "Antenna",
  "Frequency (MHz)",
  "Tx Power (dBm)",
  "Gain (dBi)",
  "Duty",
  "Cable Loss (dB)",
  "Nearest Access (m)",
];
const ANTENNAS = [
  ["6' Dish", 38.1],
  ["Flat Plate", 28.5],
  ["Sectorized", 17],
  ["OMNI", 13],
];
const FREQUENCIES_MHZ = [915, 2437, 5180, 5745, 5800, 18700];

function seededRandom(seed) {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** A header and `count` rows. */
function networkRows(count, radiosPerSite = 3) {
  const random = seededRandom(700);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const between = (low, high) => Math.round((low + random() * (high - low)) * 10) / 10;
  const rows = Array.from({ length: count }, (_, index) => {
    const [antenna, gainDbi] = pick(ANTENNAS);
    const site = `Site ${String(Math.floor(index / radiosPerSite)).padStart(6, "0")}`;
    return [
      site,
      antenna,
      pick(FREQUENCIES_MHZ),
      between(15, 29),
      gainDbi,
      between(0.4, 0.8),
      between(0.5, 2),
      between(1, 15),
    ];
  });
  return [HEADINGS, ...rows];
}

/** The same with a height and a tilt, as the last two columns, and with nearly every gain and tilt its own. */
function mastRows(count) {
  const random = seededRandom(701);
  const between = (low, high) => Math.round((low + random() * (high - low)) * 100) / 100;
  const [headings, ...rows] = networkRows(count);
  const gain = headings.indexOf("Gain (dBi)");
  return [
    [...headings, "Antenna height (m)", "Downtilt (deg)"],
    ...rows.map((cells) => [
      ...cells.with(gain, between(cells[gain] - 5, cells[gain] - 0.01)),
      between(5, 40),
      between(0, 12),
    ]),
  ];
}

module.exports = { mastRows, networkRows, seededRandom };
