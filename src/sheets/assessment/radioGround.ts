// The Radios sheet's ground columns. An antenna's shape and tilt are two fixed figures here, which formulas cannot
// work out again, so a seal ties them to the cells that they came from.
import { HEIGHT, REFLECTIONS } from "../../engine/input/quantities";
import { BODY_M, HEIGHT_SLACK_M, LEAST_GAP_M } from "../../engine/physics/zone";
import {
  type Aim,
  changedAim,
  changesAim,
  groundProblem,
  groundReflection,
  UNDER_THE_SURFACE,
} from "../../assessment/ground";
import {
  groundAdvice,
  groundBasis,
  minimumHeightOf,
  radioExposure,
  siteExposure,
} from "../../assessment/groundResults";
import type { RadioResult } from "../../assessment/results";
import { firstOf, isUnusable } from "../formulas";
import { literal } from "../textFormula";
import { runAgainBecause, unlessRerun } from "./checks";
import {
  AGAIN,
  allCases,
  type Case,
  caseCells,
  caseHeading,
  caseId,
  type Model,
  NO_GROUND_FIGURE,
  scenarioCases,
} from "./model";
import { isChanged } from "./radioFigures";
import type { Column } from "./radioInputs";
import { ofSite, overSite, signedSum, siteTotal, unlessDeleted } from "./radioSites";
import type { At } from "./references";
import { figure, statusColumn, working } from "./table";

const [INVALID, NO_HEIGHT] = [literal("Invalid"), literal("No height")];

export const STALE_AIM = runAgainBecause(
  "the ground figures rest on an antenna, gain, frequency, diameter or tilt that has changed since.",
);

interface Sealed {
  id: string;
  value: (row: RadioResult) => number | undefined;
  /** An antenna with no credit for direction has the same fixed figures at any gain and frequency. */
  needsShape?: boolean;
}

function sealedCells({ extras }: Model): Sealed[] {
  const cells: (Sealed | false)[] = [
    { id: "tilt", value: ({ radio }) => radio.siting?.tiltDeg },
    { id: "downGain", value: ({ ground }) => ground?.aim?.gainDbi },
    extras.diameter && { id: "diameter", value: ({ radio }) => radio.diameterM },
    { id: "gain", value: ({ radio }) => radio.gainDbi, needsShape: true },
    { id: "frequency", value: ({ radio }) => radio.frequencyMhz, needsShape: true },
    extras.range && { id: "to", value: ({ radio }) => radio.toMhz, needsShape: true },
  ];
  return cells.filter((cell) => cell !== false);
}

/** Weights that no two edits are likely to cancel out in. */
const SEAL_WEIGHTS = [1.414214, 1.732051, 2.236068, 2.645751, 3.316625, 3.605551];

function hasShape({ radio: { siting } }: RadioResult): boolean {
  return siting?.shape.kind !== "any" || (siting.shape.pattern ?? siting.shape.sizeM) !== undefined;
}

function isStale(model: Model, at: At): string {
  const terms = sealedCells(model).map(
    ({ id, needsShape }, index) => `${SEAL_WEIGHTS[index]}*N(${at.typed(id)})${needsShape ? `*${at("hasShape")}` : ""}`,
  );
  return `OR(ABS(${terms.join("+")}-${at("seal")})>1E-6,${at.typed("antenna")}&""<>${at("writtenAntenna")}&"")`;
}

/** The ids of a case's fixed figures, which are the baseline's unless it changes gain or tilt. */
function aimIds(each: Case): [gain: string, overhang: string] {
  const id = (name: string): string => (changesAim(each.outcome.scenario) ? caseId(name, each) : name);
  return [id("downGain"), id("overhang")];
}

function aimUnder({ outcome }: Case, { radio, ground }: RadioResult): Aim | undefined {
  return changedAim(radio, ground?.aim, outcome.scenario);
}

export function groundConstants(model: Model): Column[] {
  const sealed = sealedCells(model);
  const seal = (row: RadioResult): number =>
    sealed.reduce(
      (sum, { value, needsShape }, index) =>
        sum + (needsShape && !hasShape(row) ? 0 : (value(row) ?? 0) * (SEAL_WEIGHTS[index] ?? 1)),
      0,
    );
  const ofScenario = (each: Case): Column[] => [
    working(aimIds(each)[0], caseId("Gain toward ground", each), (row) => aimUnder(each, row)?.gainDbi),
    working(aimIds(each)[1], caseId("Overhang", each), (row) => aimUnder(each, row)?.overhangM),
  ];
  return [
    working("overhang", "Overhang", ({ ground }) => ground?.aim?.overhangM),
    ...scenarioCases(model).flatMap((each) => (changesAim(each.outcome.scenario) ? ofScenario(each) : [])),
    working("hasShape", "Has a shape", (row) => Number(hasShape(row))),
    working("seal", "Seal", seal),
    working("writtenAntenna", "Antenna as written", ({ radio }) => radio.antenna || undefined),
    working("groundProblem", "Ground problem in the source", ({ radio }) => groundProblem(radio) || undefined),
    working("groundAdvice", "Ground advice", ({ radio }) => groundAdvice(radio) || undefined),
  ];
}

function roofOf({ extras }: Model, at: At): string {
  return extras.roof ? `N(${at.typed("roof")})` : "0";
}

/** The square of how far the limit is exceeded on the axis, over the ground. */
function onAxisM2(model: Model, at: At, each: Case): string {
  const { reflection } = caseCells(model, each);
  return `${at(caseId("squared", each))}*MAX(1,${REFLECTIONS.ground}/${reflection})`;
}

/** A radio's exposure, else the status that says why it has none, else "" if it does not count. */
function groundFormula(model: Model, at: At, each: Case): string {
  const { typed, aimed, key } = caseCells(model, each);
  const isScenario = each.scenario !== undefined;
  const squared = at(caseId("squared", each));
  const [gainDb = "", overhangM = ""] = aimIds(each).map((id) => (id === "downGain" ? at.typed(id) : at(id)));
  const heightM = `${at.typed("height")}${isScenario ? `+N(${typed("height")})` : ""}-${roofOf(model, at)}`;
  const clearanceM = `(${heightM}-${overhangM}-${BODY_M})`;
  const share = `IF(${clearanceM}>=${LEAST_GAP_M - HEIGHT_SLACK_M},10^(${gainDb}/10)/${clearanceM}^2,1/${LEAST_GAP_M}^2)`;
  const fault = at("groundFault");
  const ofScenario: [string, string][] = [
    [`NOT(${isChanged(model, at, each)})`, at("ground")],
    [`${aimed}<=${at("hasShape")}`, AGAIN],
  ];
  const ground = firstOf(
    [
      [`NOT(ISNUMBER(${squared}))`, `IF(${squared}="","",${INVALID})`],
      ...(isScenario ? ofScenario : []),
      [`AND(${fault}<>"",${fault}<>${NO_HEIGHT})`, fault],
      [`${gainDb}=""`, INVALID],
      [`${fault}<>""`, fault],
      [`${heightM}<0`, INVALID],
    ],
    `${onAxisM2(model, at, each)}*${share}`,
  );
  return isScenario ? `IF(ISERROR(${key}),${AGAIN},${ground})` : ground;
}

function caseWorkings(model: Model, each: Case): Column[] {
  const { ground } = each.outcome;
  const id = (name: string): string => caseId(name, each);
  const count = (at: At, criterion: string): string =>
    `COUNTIFS(${overSite(at).atSite},${overSite(at).span(id("ground"))},${criterion})`;
  const missing = (at: At): string =>
    `IF(${caseCells(model, each).groundMissing}=0,0,${NO_GROUND_FIGURE.map((word) => count(at, word)).join("+")})`;
  const own = ({ index, radio }: RadioResult): string | number | undefined =>
    radio.state === "skipped"
      ? undefined
      : (radioExposure(ground, index) ?? (ground?.lacksHeight[index] ? "No height" : "Invalid"));
  const status = (at: At): string => {
    const sum = at(id("groundSum"));
    const none = `IF(${count(at, INVALID)}>0,${INVALID},IF(${count(at, NO_HEIGHT)}>0,${NO_HEIGHT},"Skipped"))`;
    return firstOf(
      [
        [`${sum}>1`, '"Exceeds"'],
        [`${sum}>0`, '"OK"'],
        [`${count(at, AGAIN)}>0`, AGAIN],
        [`${sum}=0`, none],
        [`${sum}<-1`, '"Exceeds"'],
      ],
      '"Incomplete"',
    );
  };
  return [
    working(id("ground"), id("Ground"), own, (at) => groundFormula(model, at, each)),
    siteTotal(
      model,
      id("groundSum"),
      id("Ground sum"),
      (site) => signedSum(ground?.known[site], ground?.missing[site]),
      (at) => `SUMIF(${overSite(at).atSite},${overSite(at).span(id("ground"))})*IF(${missing(at)}>0,-1,1)`,
    ),
    siteTotal(
      model,
      id("siteGround"),
      id("Site ground status"),
      (site) => ground?.statuses[site],
      (at) => unlessDeleted(model, each, status(at)),
    ),
  ];
}

export function groundWorkings(model: Model): Column[] {
  const base = { outcome: model.assessment.base };
  const fault = (at: At): string => {
    const places = ["height", ...(model.extras.roof ? ["roof"] : [])];
    const unusable = [`${at.typed("downGain")}=""`, ...places.map((id) => isUnusable(at.typed(id), HEIGHT, true))];
    const faults = firstOf(
      [
        [isStale(model, at), AGAIN],
        [`OR(${unusable.join(",")})`, INVALID],
        [`${at.typed("height")}=""`, NO_HEIGHT],
      ],
      '""',
    );
    return `IFERROR(${faults},${INVALID})`;
  };
  const faultNow = ({ radio: { siting }, ground }: RadioResult): string | undefined =>
    !ground?.aim || siting?.problem !== "" ? "Invalid" : siting.heightM === undefined ? "No height" : undefined;
  const ifSound = (at: At, formula: string): string =>
    `IF(OR(ISNUMBER(${at("ground")}),${at("ground")}=${NO_HEIGHT}),${formula},"")`;
  return [
    working("groundFault", "Ground fault", faultNow, fault),
    ...allCases(model).flatMap((each) => caseWorkings(model, each)),
    working(
      "reach",
      "Reach down, squared",
      ({ ground }) => ground?.headroom?.reachM2,
      (at) => ifSound(at, `${onAxisM2(model, at, base)}*10^(${at.typed("downGain")}/10)`),
    ),
    working(
      "foot",
      "Roof and overhang",
      ({ ground }) => ground?.headroom?.footM,
      (at) => ifSound(at, `${roofOf(model, at)}+${at("overhang")}`),
    ),
  ];
}

export function minimumHeight(reachM2: string, footM: string): string {
  return `${BODY_M}+${footM}+MAX(${LEAST_GAP_M},SQRT(${reachM2}))+${HEIGHT_SLACK_M.toExponential().toUpperCase()}`;
}

export function groundStatusColumn(): Column {
  return statusColumn(
    "groundStatus",
    "Ground status",
    ({ ground }) => ground?.status,
    (at) => {
      const own = at.beside("ground");
      const status = `IF(ISNUMBER(${own}),${at.sheet.inRow("siteGround", at.beside("firstRow"))},IF(${own}="","Skipped",${own}))`;
      return unlessRerun(at.beside("rerun"), `IF(${at.beside("key")}="","",${status})`);
    },
  );
}

/** Not yellow: formulas cannot follow an edit of these. */
export function aimColumns(): Column[] {
  return [
    figure("tilt", "Tilt (°)", 7, "0.0", ({ radio }) => radio.siting?.tiltDeg),
    figure("downGain", "Gain toward ground (dB from peak)", 14, "0.0", ({ ground }) => ground?.aim?.gainDbi),
  ];
}

function exposureColumn(each: Case, heading: Column["heading"]): Column {
  return figure(
    caseId("groundExposure", each),
    heading,
    14,
    "0.0000",
    (row) => radioExposure(each.outcome.ground, row.index),
    (at) => `IF(ISNUMBER(${at(caseId("ground", each))}),${at(caseId("ground", each))},"")`,
  );
}

export function groundFigures(model: Model): Column[] {
  const { base } = model.assessment;
  return [
    { ...exposureColumn({ outcome: base }, "Ground exposure (1 = limit)"), kind: "result" },
    figure(
      "siteGroundExposure",
      "Site ground exposure (1 = limit)",
      14,
      "0.0000",
      ({ ground, site }) => ground?.exposure && siteExposure(base.ground, site.index),
      (at) => `IF(ISNUMBER(${at("ground")}),IF(${ofSite(at, "groundSum")}>0,${ofSite(at, "groundSum")},""),"")`,
    ),
    figure(
      "minimumHeight",
      "Minimum height (m)",
      12,
      "0.000",
      ({ ground }) => ground?.headroom && minimumHeightOf(ground.headroom),
      (at) => `IF(${at("reach")}="","",${minimumHeight(at("reach"), at("foot"))})`,
    ),
  ];
}

export function groundScenarioColumns(model: Model): Column[] {
  return scenarioCases(model).map((each) => exposureColumn(each, caseHeading(model, each, ": ground exposure")));
}

export function groundBasisColumn({ isLive, assessment }: Model): Column {
  // A CSV file has no banner to say it, and a live model's can be edited.
  const reflection = isLive ? "" : `; reflection ${groundReflection(assessment.baseline.reflection)}`;
  const value = ({ radio, ground }: RadioResult): string | undefined => {
    const basis = ground?.aim && radio.siting && groundBasis(radio, radio.siting);
    return basis && basis + reflection;
  };
  return { id: "groundBasis", heading: "Ground figures rest on", widthChars: 90, value };
}

/** The ground's part of the note of a radio that has a distance. `ofSource` gives a text that was written for the row. */
export function groundNoteFormula(model: Model, at: At, ofSource: (id: string) => string): string {
  const places = ["height", ...(model.extras.roof ? ["roof"] : [])];
  const isAsInSource = [`${at.typed("downGain")}=""`, ...places.map((id) => `LEFT(${at.typed(id)},1)="?"`)];
  const unusable = literal(`No ground verdict: ${places.join(" and ")} must be ${HEIGHT.allowed}.`);
  return firstOf(
    [
      [`${at("ground")}<>${INVALID}`, ofSource("groundAdvice")],
      [`${at("groundFault")}=""`, literal(UNDER_THE_SURFACE)],
      [`IFERROR(AND(${ofSource("groundProblem")}<>"",OR(${isAsInSource.join(",")})),FALSE)`, at("groundProblem")],
    ],
    unusable,
  );
}
