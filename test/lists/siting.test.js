// The columns that say where an antenna is, and how it points.
const { read } = require("../support/assessed");

const sitingOf = (headings, cells, choices) =>
  read(`Site,Freq (MHz),Power (W),Gain (dBi),${headings}\nA,1800,20,17,${cells}`, choices).radios[0].siting;

test.each([
  "Antenna Height", "In-Use Ae Ht", "tx_ant_height", "TX_ANT_HT", "Tx Height to Center RAAT ULS (m)", "Height - Phase Centre (m)",
  "H_ant_Tx [m npt]", "AlturaAntena", "HOOGTE", "Altezza cella", "hagl", "Height above ground (m)", "Antennenhöhe über Grund (m)",
  "Hauteur antenne (m)", "Height AGL (m)", "Wysokość zawieszenia anteny [m]",
])("%s is the height", (heading) => expect(sitingOf(heading, 30).heightM).toBe(30)); // prettier-ignore

test.each([
  "Height Above Sea Level", "Site Height", "structure_height", "SITE_ELEV", "H_t_Tx [m npm]", "Tx Ground Elevation (m)", "hamsl",
  "ClientAverageAntennaHeight", "Tower height (m)", "Mast height (m)", "Antenna height AMSL (m)", "Masthöhe (m)", "Höhe ü. M. (m)", "Altitude (m)",
])("%s is not", (heading) => expect(sitingOf(heading, 30)).toBeUndefined()); // prettier-ignore

test.each([
  ["Mechanical Downtilt (°)", -4, -4],
  ["tx_ant_elevation_angle", -4, 4],
  ["AnguloElevacao", 3, -3],
  ["Elevation (°)", -2, 2],
  ["Tilt", -4, 4],
  ["M_TILT", 4, 4],
  ["MDT", 4, 4],
  ["Tilt (M/E)", "2/6", 8],
  ["Vertical angle", -25, 25],
  ["Uptilt", -3, 3],
  ["Tilt Meccanico", 4, 4],
  ["Neigungswinkel", "-2 ÷ -8", 8],
  ["Downtilt", "0-6", 6],
  ["Tilt", "", 10],
  ["Ground elevation", 40, 10],
  ["Antenna elevation", 45, 10],
])("%s of %s is %s° down", (heading, cell, tiltDeg) => {
  expect(sitingOf(`Height,${heading}`, `30,${cell}`)).toMatchObject({
    tiltDeg,
    isTiltAssumed: tiltDeg === 10,
    problem: "",
  });
});

test("the other columns of a roof", () => {
  const headings =
    "Height (ft),Roof height (m),E_TILT,tx_ant_azimuth,Antenna type,Antenna length (m),tx_ant_horiz_beamwidth,V_BEAMWIDTH,DX (m),DY (m),Azimuth Angle Towards Tx";
  expect(sitingOf(headings, "100,20,6,120,Sector,1.4,65,7,-3,4,300")).toMatchObject({
    heightM: 30.48,
    roofM: 20,
    azimuthDeg: 120,
    eastM: -3,
    northM: 4,
    shape: { kind: "sector", sizeM: 1.4, hBeamDeg: 65, vBeamDeg: 7, electricalTiltDeg: 6 },
  });
});

test.each([
  ["Kind", "omni", "omni"],
  ["Antenna", "Sektorantenne 65", "sector"],
  ["Antenna", "Flat Plate", "panel"],
  ["Diameter (m)", 1.2, "dish"],
  ["Antenna", "Grid dish", "any"],
  ["Antenna", "XY-12", "any"],
])("%s of %s gives the kind %s", (heading, cell, kind) => {
  expect(sitingOf(`Height,${heading}`, `30,${cell}`).shape.kind).toBe(kind);
});

test.each([
  ["Height,Tilt", "30,95", /"Tilt": tilt is "95"/],
  ["Height,Kind", "30,banana", /kind is "banana"/],
  ["Height", "TBD", /height is "TBD"/],
  ["Height", "412", /may be above sea level/],
  ["Height,Pattern", "30,XY-12", /no pattern "XY-12"/],
])("%s of %s is named, and spoils no distance", (headings, cells, cause) => {
  const { radios } = read(`Site,Freq (MHz),Power (W),Gain (dBi),${headings}\nA,1800,20,17,${cells}`);
  expect(radios).toMatchObject([{ state: "read", siting: { problem: expect.stringMatching(cause) } }]);
});

test("the assumed tilt can be changed", () => {
  expect(sitingOf("Height", 30, { tiltDeg: 4 })).toMatchObject({ tiltDeg: 4, isTiltAssumed: true });
});
