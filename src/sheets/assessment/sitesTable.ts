// The Sites sheet. Each row finds its site's first radio by name, and shows the totals that are kept there.
import { keepOutM, LEAST_KEEP_OUT_M } from "../../engine/rules/keepOut";
import { minimumHeightOf, siteExposure, siteHeadrooms } from "../../assessment/groundResults";
import { siteResult, type SiteResult, siteSeparationM } from "../../assessment/results";
import type { Radio } from "../../lists/radio";
import { firstOf, keepOut } from "../formulas";
import type { Formula } from "../sheet";
import { fixed, literal, sentence } from "../textFormula";
import {
  asksForRun,
  bannerFormula,
  intactColumn,
  noteUnlessRerun,
  rerunColumn,
  runAgainBecause,
  unlessRerun,
} from "./checks";
import {
  AGAIN,
  type Case,
  caseHeading,
  caseId,
  distanceHeading,
  groundBanner,
  ifAssessed,
  type Model,
  scenarioCases,
  valuesBanner,
} from "./model";
import { lookupKey, lookupKeyFormula } from "./names";
import { minimumHeight, STALE_AIM } from "./radioGround";
import { IS_SKIPPED } from "./radioInputs";
import { type At, inThisRow, rangesOf, sheetRowOf } from "./references";
import { figure, statusColumn, type Table, type TableColumn, widthFor, working } from "./table";

type Column = TableColumn<SiteResult>;

const UNDER_THE_FLOOR = `Nearest access is inside the ${LEAST_KEEP_OUT_M.toFixed(2)} m minimum keep-out distance.`;
const NONE_ASSESSED = "No radio here could be assessed.";
const ALL_SKIPPED = "No radio here transmits.";

/** A cell in the row of the site's first radio. */
function total(model: Model, at: At, id: string): string {
  return model.radios().inRow(id, at("shownRow"));
}

function overRadios(model: Model, at: At): { span: (id: string) => string; atSite: string } {
  const span = (id: string): string => model.radios().span(id, at("shownRow"), at("lastRow"));
  return { span, atSite: `${span("firstRow")},${at("shownRow")}` };
}

function ifShown(at: At, formula: string): string {
  return `IF(${at("shownRow")}="","",${formula})`;
}

/** A total that is 0 or less where there is none. */
function ifPositive(model: Model, at: At, id: string, shown = (cell: string) => cell): string {
  const cell = total(model, at, id);
  return ifShown(at, `IF(${cell}>0,${shown(cell)},"")`);
}

function separationColumn(model: Model, each: Case, heading: Column["heading"]): Column {
  return figure(
    caseId("separation", each),
    heading,
    14,
    "0.000",
    (site) => siteSeparationM(each.outcome, site.index),
    (at) => ifPositive(model, at, caseId("sum", each), (sum) => `SQRT(${sum})`),
  );
}

function exposureColumn(model: Model, each: Case, heading: Column["heading"]): Column {
  return figure(
    caseId("groundExposure", each),
    heading,
    14,
    "0.0000",
    (site) => siteExposure(each.outcome.ground, site.index),
    (at) => ifPositive(model, at, caseId("groundSum", each)),
  );
}

function verdictColumn(model: Model, each: Case, id: "siteStatus" | "siteGround", heading: Column["heading"]): Column {
  const { statuses, ground } = each.outcome;
  return statusColumn(
    caseId(id, each),
    heading,
    ({ index }) => (id === "siteStatus" ? statuses : ground?.statuses)?.[index],
    (at) => unlessRerun(at.beside("rerun"), model.radios().inRow(caseId(id, each), at.beside("shownRow"))),
  );
}

function contributorColumns(model: Model): Column[] {
  const { radios, hasBothEnds } = model.assessment.list;
  const label = ({ antenna, sourceRow, end }: Radio): string =>
    `${antenna && `${antenna}, `}row ${sourceRow}${hasBothEnds ? `, end ${end}` : ""}`;
  const ofLargest = (at: At, id: string): string => model.radios().inRow(id, at("largestRow"));
  const labelFormula = (at: At): string => {
    const end = hasBothEnds ? `&", end "&${ofLargest(at, "end")}` : "";
    const antenna = `TRIM(${ofLargest(at, "antenna")})`;
    return `IF(${antenna}="","",${antenna}&", ")&"row "&${ofLargest(at, "row")}${end}`;
  };
  const share: Column = figure(
    "share",
    "Largest share",
    10,
    "0%",
    ({ separationM, largestM }) => separationM && largestM && (largestM / separationM) ** 2,
    (at) => ifAssessed(at, `(${ofLargest(at, "separation")}/${at("separation")})^2`),
  );
  return [
    { ...share, kind: "centred" },
    {
      id: "contributor",
      heading: "Largest contributor",
      widthChars: widthFor(radios, ({ antenna }) => antenna, 8) + (hasBothEnds ? 17 : 10),
      value: (site) => (site.separationM === undefined ? undefined : label(site.largest)),
      formula: (at) => ifAssessed(at, labelFormula(at)),
    },
  ];
}

function axisColumns(model: Model): Column[] {
  const count = (at: At): string => {
    const { span, atSite } = overRadios(model, at);
    const skipped = model.extras.leftOut ? `-COUNTIFS(${atSite},${span("leftOut")},${IS_SKIPPED})` : "";
    return ifShown(at, `COUNTIF(${atSite})${skipped}`);
  };
  const keepOutColumn: Column = figure(
    "keepOut",
    "Keep-out (m)",
    11,
    "0.00",
    (site) => site.keepOutM,
    (at) => ifAssessed(at, keepOut(at("separation"))),
  );
  return [
    figure("radios", "Radios", 9, "0", (site) => site.radioCount, count),
    separationColumn(model, { outcome: model.assessment.base }, "Combined separation (m)"),
    { ...keepOutColumn, kind: "result" },
    figure(
      "access",
      "Nearest access (m)",
      12,
      "0.00#",
      (site) => site.accessM,
      (at) => ifPositive(model, at, "siteAccess"),
    ),
    figure(
      "exposure",
      "Exposure (1 = limit)",
      12,
      "0.000",
      (site) => site.exposure,
      (at) => ifAssessed(at, `IF(ISNUMBER(${at("access")}),(${at("separation")}/${at("access")})^2,"")`),
    ),
  ];
}

function groundColumns(model: Model): Column[] {
  const headrooms = siteHeadrooms(model.assessment);
  const heightFormula = (at: At): string => {
    const { span, atSite } = overRadios(model, at);
    const isKnown = `COUNTIFS(${atSite},${span("reach")},">0")=MAX(1,${at("radios")})`;
    const height = minimumHeight(`SUMIF(${atSite},${span("reach")})`, `MAXIFS(${span("foot")},${atSite})`);
    return ifShown(at, `IF(${isKnown},${height},"")`);
  };
  return [
    { ...exposureColumn(model, { outcome: model.assessment.base }, "Ground exposure (1 = limit)"), kind: "result" },
    figure(
      "minimumHeight",
      "Minimum height (m)",
      12,
      "0.000",
      ({ index }) => {
        const headroom = headrooms[index];
        return headroom && minimumHeightOf(headroom);
      },
      heightFormula,
    ),
  ];
}

function scenarioColumns(model: Model, each: Case): Column[] {
  const onAxis = [
    separationColumn(model, each, distanceHeading(model, each)),
    verdictColumn(model, each, "siteStatus", caseHeading(model, each, ": status")),
  ];
  if (!model.assessment.list.hasHeights) return onAxis;
  return [
    ...onAxis,
    exposureColumn(model, each, caseHeading(model, each, ": ground exposure")),
    verdictColumn(model, each, "siteGround", caseHeading(model, each, ": ground status")),
  ];
}

function workingColumns(model: Model): Column[] {
  const { largestRadios } = model.assessment;
  const firstRow = ({ index }: SiteResult): number => model.rowsOf(index).first;
  // The whole column would hold the banner, which depends on this.
  const key = ({ sheet }: At): string => lookupKeyFormula(inThisRow(sheet.searched("site")));
  const found = (at: At): string => {
    const { inRow, column } = model.radios();
    const isInPlace = `IF(${model.cases().checks.inPlace}=1,${inRow("key", at("writtenFirst"))}=${at("key")},FALSE)`;
    return `IFERROR(IF(${isInPlace},${at("writtenFirst")},MATCH(${at("key")},${column("key")},0)),"")`;
  };
  const damage = (at: At): string => model.radios().inRow("rerun", at("firstRow"));
  const largest = (at: At): string => {
    const { span, atSite } = overRadios(model, at);
    const isLargest = `(${span("firstRow")}=${at("shownRow")})*(${span("separation")}=MAXIFS(${span("separation")},${atSite}))`;
    // Counting up from below the site's last row makes MAX pick the first of equals.
    const below = `(${at("lastRow")}+1)`;
    return ifAssessed(at, `${below}-SUMPRODUCT(MAX(${isLargest}*(${below}-ROW(${span("firstRow")}))))`);
  };
  const noRadio = runAgainBecause(`no radio on ${model.names.radios} is at this site. Or delete this row.`);
  return [
    working("writtenFirst", "First radio's row as written", firstRow),
    intactColumn(),
    rerunColumn((at) => `IF(${at("firstRow")}="",${noRadio},${damage(at)}&"")`),
    working("key", "Site key", ({ name }) => lookupKey(name), key),
    working("firstRow", "First radio's row", firstRow, found),
    working(
      "shownRow",
      "The same, if sound",
      firstRow,
      (at) => `IFERROR(IF(${damage(at)}="",${at("firstRow")},""),"")`,
    ),
    working(
      "lastRow",
      "Last radio's row",
      ({ index }) => model.rowsOf(index).last,
      (at) => ifShown(at, total(model, at, "lastRow")),
    ),
    working(
      "largestRow",
      "Largest radio's row",
      ({ index, separationM }) => separationM && sheetRowOf(largestRadios[index] ?? 0),
      largest,
    ),
  ];
}

function someMissing(atLeast: Formula): Formula<string> {
  return sentence`Not all radios could be assessed. The others alone need ${fixed(atLeast, 2)} m.`;
}

function noteOf({ status, separationM, atLeastM, accessM }: SiteResult): string | undefined {
  if (status === "Skipped") return ALL_SKIPPED;
  if (status === "Invalid") return NONE_ASSESSED;
  if (separationM === undefined) return someMissing({ formula: "", value: keepOutM(atLeastM) }).value;
  return accessM !== undefined && accessM < LEAST_KEEP_OUT_M ? UNDER_THE_FLOOR : undefined;
}

function noteFormula(model: Model, at: At): string {
  const sum = total(model, at, "sum");
  const stale: [string, string][] = model.assessment.list.hasHeights
    ? [[`${at("siteGround")}=${AGAIN}`, STALE_AIM]]
    : [];
  const note = firstOf(
    [
      ...stale,
      [`${sum}=0`, `IF(${at("radios")}=0,${literal(ALL_SKIPPED)},${literal(NONE_ASSESSED)})`],
      [`${sum}<0`, someMissing({ formula: keepOut(`SQRT(-${sum})`), value: 0 }).formula],
      [`AND(ISNUMBER(${at("access")}),${at("access")}<${LEAST_KEEP_OUT_M})`, literal(UNDER_THE_FLOOR)],
    ],
    '""',
  );
  return noteUnlessRerun(at, note);
}

export function sitesTable(model: Model): Table<SiteResult> {
  const { assessment, isLive, names } = model;
  const { siteNames, hasHeights } = assessment.list;
  const base = { outcome: assessment.base };
  const columns: Column[] = [
    {
      id: "site",
      heading: "Site",
      widthChars: widthFor(siteNames, (name) => name, 14),
      kind: "text",
      value: (site) => site.name,
    },
    verdictColumn(model, base, "siteStatus", "Status"),
    ...(hasHeights ? [verdictColumn(model, base, "siteGround", "Ground status")] : []),
    ...axisColumns(model),
    ...(hasHeights ? groundColumns(model) : []),
    ...contributorColumns(model),
    ...scenarioCases(model).flatMap((each) => scenarioColumns(model, each)),
    ...(isLive ? workingColumns(model) : []),
    {
      id: "note",
      heading: "Note",
      widthChars: 64,
      value: noteOf,
      formula: (at) => noteFormula(model, at),
      followsCheck: true,
    },
  ];
  const orWarning = (banner: string): string => {
    const { checks } = model.cases();
    const unlisted = `these are no longer the sites of ${names.radios}, one to a row. Or copy a whole row here, and type a new site's name.`;
    const notes = rangesOf(columns, siteNames.length).column("note");
    return bannerFormula(
      checks,
      [
        [`${checks.allListed}<>1`, unlisted],
        [asksForRun(notes), "the Note column says where, and why."],
      ],
      banner,
    );
  };
  const liveBanner =
    "Live: follows the radios and the scenarios. The order is worst first as written; sort again after an edit.";
  return {
    name: names.sites,
    banner: (isLive ? liveBanner : valuesBanner(model)) + groundBanner(model),
    orWarning,
    columns,
    itemCount: siteNames.length,
    itemAt: (position) => siteResult(assessment, assessment.worstFirst()[position] ?? 0),
    isLive,
    frozenColumns: hasHeights ? 3 : 2,
  };
}
