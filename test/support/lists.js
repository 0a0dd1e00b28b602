// Invented site lists in the shapes that planners' tools give, and their right results under the FCC public limit.
const lines = (...rows) => `${rows.join("\n")}\n`;

const LISTS = {
  clean: {
    text: lines(
      "Site,Antenna,Frequency (MHz),Tx Power (dBm),Gain (dBi),Duty,Cable Loss (dB),Nearest Access (m)",
      "Hill Top,6' Dish,5800,29,38.1,0.8,0.9,5.3",
      "Hill Top,Flat Plate,5800,29,28.5,0.8,0.9,5.3",
      "Water Tower,Sectorized,5800,20,17,0.8,0.9,1",
      "Depot,OMNI,5800,24,13,0.8,0.9,0.1",
    ),
    radios: [
      [2, "Hill Top", "Exceeds", "5.1516"],
      [3, "Hill Top", "Exceeds", "1.7058"],
      [4, "Water Tower", "OK", "0.1610"],
      [5, "Depot", "Exceeds", "0.1610"],
    ],
  },
  european: {
    encoding: "latin1",
    text: lines(
      "Richtfunk-Übersicht 2026;;;;;;",
      ";;;;;;",
      "Site;f [GHz];TX POWER [W];Ant. Gain [dBd];Duty cycle [%];Feeder loss [dB];Remarks",
      "Höhenweg;5,8;0,5;26,35;50;1,2;",
      ";;;;;;",
      "Mühle 3;18,7;0,1;36,85;100;0,5;geplant",
    ),
    radios: [
      [4, "Höhenweg", "No access distance", "1.0336"],
      [6, "Mühle 3", "No access distance", "2.3735"],
    ],
  },
  register: {
    text: lines(
      "LICENCE_NO,SITE_ID,DEVICE_TYPE,FREQUENCY,EIRP,EIRP_UNIT,ANTENNA_GAIN",
      "0001/1,00417,T,7652000000,35,dBW,36.5",
      "0001/1,00417,R,7498000000,-,-,36.5",
      "0002/1,00982,T,928500000,50,W,12",
    ),
    radios: [
      [2, "00417", "No access distance", "5.0164"],
      [3, "00417", "Skipped"],
      [4, "00982", "No access distance", "0.8017"],
    ],
  },
  "both-ends": {
    text: lines(
      "Link,Site name S1,Site name S2,Frequency (MHz),TX power (dBm) S1,TX power (dBm) S2,Antenna gain (dBi) S1,Antenna gain (dBi) S2,Line loss (dB) S1,Line loss (dB) S2",
      "L-01,Hill Top,Depot,5800,29,27,38.1,28.5,0.9,1.5",
    ),
    radios: [
      [2, "Hill Top", "No access distance", "5.7596"],
      [2, "Depot", "No access distance", "1.4138"],
    ],
  },
  faulty: {
    text: lines(
      "Site,Antenna,Power,Gain,Duty,Loss",
      "=1+1,,29 dBm,38.1 dBi,80%,0.9 dB",
      "Preset,flat plate,29,,0.8,0.9",
      "No gain,,29,,0.8,0.9",
      "Pending,,TBD,28.5,0.8,0.9",
      "Milliwatts,,635,28.5,0.8,0.9",
      "Signed loss,,29,28.5,0.8,-0.9",
    ),
    radios: [
      [2, "=1+1", "No access distance", "5.1516"],
      [3, "Preset", "No access distance", "1.7058"],
      [4, "No gain", "Invalid"],
      [5, "Pending", "Invalid"],
      [6, "Milliwatts", "Invalid"],
      [7, "Signed loss", "Invalid"],
    ],
  },
};

function bytesOf({ text, encoding }) {
  return Buffer.from(text, encoding);
}

/** What the Radios sheet must hold, as records by heading. */
function rightRadios({ radios }) {
  return radios.map(([row, site, status, separation]) =>
    expect.objectContaining({
      "Source row": row,
      Site: site,
      Status: status,
      "Separation (m)": separation ? expect.toPrintAs(separation) : "",
    }),
  );
}

/** Rows under a header become records. */
function records([headings, ...rows]) {
  return rows.map((row) => Object.fromEntries(headings.map((heading, column) => [heading, row[column] ?? ""])));
}

module.exports = { bytesOf, lines, LISTS, records, rightRadios };
