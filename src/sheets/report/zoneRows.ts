// Each antenna's minimum height and zone box, among the further figures.
import { REFLECTIONS } from "../../engine/input/quantities";
import { shapeOfAntenna } from "../../engine/physics/antennaDescription";
import { LIGHT_M_PER_MICROSECOND, wavelengthM } from "../../engine/physics/aperture";
import { meanEirpOfW, separationM } from "../../engine/physics/farField";
import { BODY_M, LEAST_GAP_M } from "../../engine/physics/zone";
import { keepOutM } from "../../engine/rules/keepOut";
import { area, fixedAddress } from "../address";
import { NA, separation } from "../formulas";
import { LOOK } from "../look";
import { literal } from "../textFormula";
import { calc, type Figure } from "./calc";
import { addRow, type Row } from "./figureRow";
import type { AntennaCells } from "./inputs";
import { discZone, type LevelZone, lineZone, type ZoneInputs } from "./levelZone";
import { eirpW, type Report } from "./tables";

/** An antenna is a dish while its diameter is filled in, and else of the kind that its name gives. */
interface Zones {
  kindWithoutDiameter: string;
  pick: (figure: (zone: LevelZone) => Figure) => Figure;
}

function zonesOf({ sheet, options, settings }: Report, { antenna, gain, diameter, guarded }: AntennaCells): Zones {
  const inputs: ZoneInputs = {
    gainDbi: { formula: gain, value: antenna.gainDbi },
    frequencyMhz: { formula: settings.frequency, value: options.frequencyMhz },
    waveM: { formula: `${LIGHT_M_PER_MICROSECOND}/${settings.frequency}`, value: wavelengthM(options.frequencyMhz) },
    keep: ({ formula, value }) => {
      const { row, column } = sheet.working({ formula: guarded(formula), value });
      // LibreOffice puts "###" in a PDF's text for a number in a hidden column, unless its format shows nothing.
      if (options.cells !== "values") sheet.style(area(row, column), { numberFormat: ";;;" });
      return { formula: fixedAddress(row, column), value };
    },
  };
  const isDish = { formula: `ISNUMBER(${diameter})`, value: Number(antenna.diameterM !== undefined) };
  const diameterM = { formula: diameter, value: antenna.diameterM ?? NaN };
  const { kind } = shapeOfAntenna({ name: antenna.name });
  const disc = discZone(inputs, (inferredM) => calc`IF(${isDish}, ${diameterM}, ${inferredM})`);
  const line = kind === "panel" ? undefined : lineZone(kind, inputs);
  return {
    kindWithoutDiameter: kind,
    pick: (figure) => (line ? calc`IF(${isDish}, ${figure(disc)}, ${figure(line)})` : figure(disc)),
  };
}

/** `efficiency` is n/a for a dish whose diameter cannot give its gain, and then so are these. */
export function addZoneRows(report: Report, efficiency: Row): void {
  const { sheet, options, settings, antennas } = report;
  const zones = new Map(antennas.map((cells) => [cells, zonesOf(report, cells)]));
  const reflection = { formula: settings.reflection, value: options.reflection };
  const inFreeSpaceM = (cells: AntennaCells): Figure => ({
    formula: separation(eirpW(cells), settings.limit.formula, "1"),
    value: separationM(meanEirpOfW(cells.antenna), settings.limit.value, 1),
  });
  const add = (
    label: string,
    lengthM: (pick: Zones["pick"], reachM: (share: Figure, rho?: Figure) => Figure) => Figure,
  ): void => {
    addRow(report, [label, "m", 2], (cells) => {
      const reachM = (share: Figure, rho = reflection): Figure =>
        calc`MAX(${LEAST_GAP_M}, SQRT(${rho})*${inFreeSpaceM(cells)}*${share})`;
      const { formula, value } = lengthM((zones.get(cells) as Zones).pick, reachM);
      const isSound = cells.antenna.diameterM === undefined || typeof efficiency(cells).value === "number";
      const unsound = `AND(ISNUMBER(${cells.diameter}),NOT(ISNUMBER(${efficiency(cells).formula})))`;
      return {
        formula: `IF(${unsound},${NA},ROUNDUP(ROUND(${formula},9),2))`,
        value: isSound ? keepOutM(Number(value.toFixed(9))) : undefined,
      };
    });
  };

  sheet.section("Minimum height and zone box, with no tilt");
  sheet.header(["Antenna type", ...antennas.map(({ name }) => name), ""]);
  addRow(report, ["Taken as", "", 0], (cells) => {
    const kind = (zones.get(cells) as Zones).kindWithoutDiameter;
    return {
      formula: `IF(ISNUMBER(${cells.diameter}),"dish",${literal(kind)})`,
      value: cells.antenna.diameterM === undefined ? kind : "dish",
    };
  });
  const downM = (pick: Zones["pick"], reachM: (share: Figure) => Figure): Figure =>
    calc`${reachM(pick(({ down }) => down))}+${pick(({ halfHeightM }) => halfHeightM)}`;
  const overGround = calc`MAX(${REFLECTIONS.ground}, ${reflection})`;
  add(
    "Minimum height of the centre",
    (pick, reachM) => calc`${BODY_M}+${downM(pick, (share) => reachM(share, overGround))}`,
  );
  add("Zone: front", (_, reachM) => reachM(calc`1`));
  add("Zone: back", (pick, reachM) => reachM(pick(({ back }) => back)));
  add(
    "Zone: each side",
    (pick, reachM) => calc`${reachM(pick(({ side }) => side))}+${pick(({ halfWidthM }) => halfWidthM)}`,
  );
  add("Zone: up", downM);
  add("Zone: down", downM);
  sheet.paragraph(
    `At the minimum height, a person ${BODY_M} m tall is within the limit anywhere on a level surface, with a ` +
      `reflection of at least ${REFLECTIONS.ground}. The zone box holds all that is over the limit, from the antenna's ` +
      "centre. Both are rounded up, and rest on ITU-R's reference envelopes, with any size that is not given worked " +
      'out from the gain; "any" is an antenna 3 m long with full gain in every direction. Downtilt can need far more ' +
      "height: use the functions MINHEIGHT and ZONE, or assess a site list.",
    { style: LOOK.muted },
  );
}
