// The Sites sheet. It finds its radios by a site number: SUMIF would take "A*" as a pattern, and "00417" as 417.
import { keepOutM, LEAST_KEEP_OUT_M } from "../../engine/rules/keepOut";
import type { Outcome } from "../../assessment/outcome";
import { siteResult, type SiteResult, siteSeparationM } from "../../assessment/results";
import { firstOf, keepOut } from "../formulas";
import type { Formula } from "../sheet";
import { fixed, literal, sentence } from "../textFormula";
import { caseId, ifAssessed, MISSING, type Model, scenarioCells, valuesBanner } from "./model";
import { radioLabel } from "./radiosTable";
import { type At, type Span, type Table, type TableColumn, widthFor, working } from "./table";

type Column = TableColumn<SiteResult>;

const UNDER_THE_FLOOR = `Nearest access is inside the ${LEAST_KEEP_OUT_M.toFixed(2)} m minimum keep-out distance.`;
const NONE_ASSESSED = "No radio here could be assessed.";

function someMissing(atLeast: Formula): Formula<string> {
  return sentence`Not all radios could be assessed. The others alone need ${fixed(atLeast, 2)} m.`;
}

function noteOf({ status, separationM, atLeastM, accessM }: SiteResult): string | undefined {
  if (status === "Skipped") return "Receive-only.";
  if (status === "Invalid") return NONE_ASSESSED;
  if (separationM === undefined) return someMissing({ formula: "", value: keepOutM(atLeastM) }).value;
  return accessM !== undefined && accessM < LEAST_KEEP_OUT_M ? UNDER_THE_FLOOR : undefined;
}

function noteFormula(at: At): string {
  return firstOf(
    [
      [`${at("known")}=0`, literal(NONE_ASSESSED)],
      [`${at("separation")}=""`, someMissing({ formula: keepOut(`SQRT(${at("known")})`), value: 0 }).formula],
      [`AND(ISNUMBER(${at("access")}),${at("access")}<${LEAST_KEEP_OUT_M})`, literal(UNDER_THE_FLOOR)],
    ],
    '""',
  );
}

/** A formula over a site's radios, given the ranges to use and the criterion that picks the site. */
type OverRadios = (at: At, site: SiteResult, formula: (radios: At, atSite: string) => string) => string;

/** Until Radios is sorted, a site need only look at the rows from its first radio to its last. */
function overRadiosOf(model: Model): OverRadios {
  const spans: Span[] = [];
  if (model.isLive) {
    model.assessment.list.radios.forEach(({ siteIndex }, index) => {
      spans[siteIndex] = { first: spans[siteIndex]?.first ?? index, last: index };
    });
  }
  return (at, site, formula) => {
    const over = (span?: Span): string => {
      const radios: At = (id) => model.radios(id, span);
      return formula(radios, `${radios("siteNumber")},${at("number")}`);
    };
    return `IF(${model.cases().movedRadios}=0,${over(spans[site.index])},${over()})`;
  };
}

/** The columns that the baseline and each scenario have. */
function caseColumns(
  model: Model,
  overRadios: OverRadios,
  outcome: Outcome,
  scenario?: number,
): Record<"separation" | "status" | "known", Column> {
  const id = (name: string): string => caseId(name, scenario);
  const name = scenario === undefined ? undefined : scenarioCells(model, scenario).name;
  return {
    separation: {
      id: id("separation"),
      heading: name ? sentence`${name} (m)` : "Combined separation (m)",
      widthChars: 14,
      numberFormat: "0.000",
      value: (site) => siteSeparationM(outcome, site.index),
      formula: (at, site) => {
        const missing = overRadios(
          at,
          site,
          (radios, atSite) => `COUNTIFS(${atSite},${radios(id("squared"))},${literal(MISSING)})`,
        );
        return `IF(${missing}>0,"",SQRT(${at(id("known"))}))`;
      },
    },
    status: {
      id: id("status"),
      heading: name ? sentence`${name}: status` : "Status",
      widthChars: 18,
      kind: "status",
      value: (site) => outcome.statuses[site.index],
      formula: (at) =>
        firstOf(
          [
            [`${at(id("known"))}=0`, '"Invalid"'],
            [`AND(ISNUMBER(${at("access")}),${at("access")}<${keepOut(`SQRT(${at(id("known"))})`)})`, '"Exceeds"'],
            [`${at(id("separation"))}=""`, '"Incomplete"'],
            [`ISNUMBER(${at("access")})`, '"OK"'],
          ],
          '"No access distance"',
        ),
    },
    known: working(
      id("known"),
      `Sum of squares ${scenario === undefined ? "baseline" : scenario + 1}`,
      (site) => outcome.knownM2[site.index],
      (at, site) => overRadios(at, site, (radios, atSite) => `SUMIF(${atSite},${radios(id("squared"))})`),
    ),
  };
}

export function sitesTable(model: Model, name: string): Table<SiteResult> {
  const { assessment, isLive } = model;
  const { list } = assessment;
  const overRadios = overRadiosOf(model);
  const base = caseColumns(model, overRadios, assessment.base);
  const scenarios = assessment.scenarios.map((outcome, scenario) => caseColumns(model, overRadios, outcome, scenario));
  const columns: Column[] = [
    { id: "site", heading: "Site", widthChars: widthFor(list.siteNames, 14), value: (site) => site.name },
    base.status,
    { id: "radios", heading: "Radios", widthChars: 9, numberFormat: "0", value: (site) => site.radioCount },
    base.separation,
    {
      id: "keepOut",
      heading: "Keep-out (m)",
      widthChars: 11,
      numberFormat: "0.00",
      kind: "result",
      value: (site) => site.keepOutM,
      formula: (at) => ifAssessed(at, keepOut(at("separation"))),
    },
    {
      id: "access",
      heading: "Nearest access (m)",
      widthChars: 12,
      numberFormat: "0.00#",
      value: (site) => site.accessM,
      formula: (at, site) =>
        overRadios(at, site, (radios, atSite) => {
          const criteria = `${atSite},${radios("access")},">0"`;
          return `IF(COUNTIFS(${criteria})>0,MINIFS(${radios("access")},${criteria}),"")`;
        }),
    },
    {
      id: "exposure",
      heading: "Exposure (1 = limit)",
      widthChars: 12,
      numberFormat: "0.000",
      value: (site) => site.exposure,
      formula: (at) => ifAssessed(at, `IF(ISNUMBER(${at("access")}),(${at("separation")}/${at("access")})^2,"")`),
    },
    {
      id: "share",
      heading: "Largest share",
      widthChars: 10,
      numberFormat: "0%",
      kind: "centred",
      value: ({ separationM, largestM }) => separationM && largestM && (largestM / separationM) ** 2,
      formula: (at) => ifAssessed(at, `${at("largest")}^2/${at("known")}`),
    },
    {
      id: "contributor",
      heading: "Largest contributor",
      widthChars:
        widthFor(
          list.radios.map((radio) => radio.antenna),
          8,
        ) + (list.hasBothEnds ? 17 : 10),
      value: (site) => (site.separationM === undefined ? undefined : radioLabel(site.largest, list.hasBothEnds)),
      formula: (at) =>
        ifAssessed(at, `INDEX(${model.radios("label")},MATCH(${at("number")},${model.radios("largestOf")},0))`),
    },
    ...scenarios.flatMap(({ separation, status }) => [separation, status]),
    working("number", "Site number", (site) => site.index + 1),
    working(
      "largest",
      "Largest separation",
      (site) => site.largestM ?? 0,
      (at, site) => overRadios(at, site, (radios, atSite) => `MAXIFS(${radios("separation")},${atSite})`),
    ),
    ...[base, ...scenarios].map(({ known }) => known),
    { id: "note", heading: "Note", widthChars: 64, value: noteOf, formula: noteFormula },
  ];
  return {
    name,
    banner: isLive
      ? "Live: follows the radios and the scenarios. The order is worst first as written; sort again after an edit."
      : valuesBanner(model),
    columns,
    isFixed: ({ status }) => status === "Skipped",
    itemCount: list.siteNames.length,
    itemAt: (position) => siteResult(assessment, assessment.worstFirst()[position] ?? 0),
    isLive,
    frozenColumns: 2,
  };
}
