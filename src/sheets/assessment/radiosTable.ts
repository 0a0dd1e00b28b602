// The Radios sheet. Its formulas use their own row, or find their site by its number, so sorting cannot break them.
import type { Outcome } from "../../assessment/outcome";
import { radioResult, type RadioResult, radioSeparationM } from "../../assessment/results";
import { firstOf, orDefault } from "../formulas";
import { literal } from "../textFormula";
import { NO_FREQUENCY_MHZ } from "./limitsSheet";
import { caseId, ifAssessed, MISSING, type Model, valuesBanner } from "./model";
import { type Column, figure, ofSite, resultColumns, scenarioColumn } from "./radioFigures";
import { type Extras, extrasOf, inputColumns, problemFormula } from "./radioInputs";
import { type At, FIRST_ITEM_ROW, type Table, widthFor, working } from "./table";

function squaredColumn(outcome: Outcome, scenario?: number): Column {
  const value: Column["value"] = ({ index, radio }) => {
    const distanceM = radioSeparationM(outcome, index);
    return radio.state === "skipped" ? undefined : distanceM === undefined ? MISSING : distanceM ** 2;
  };
  return working(
    caseId("squared", scenario),
    `Squared ${scenario === undefined ? "baseline" : scenario + 1}`,
    value,
    (at) => {
      const distance = at(caseId("separation", scenario));
      return `IF(ISNUMBER(${distance}),${distance}^2,${literal(MISSING)})`;
    },
  );
}

export function radioLabel({ antenna, sourceRow, end }: RadioResult["radio"], hasBothEnds: boolean): string {
  return `${antenna && `${antenna}, `}row ${sourceRow}${hasBothEnds ? `, end ${end}` : ""}`;
}

function workingColumns(model: Model, extras: Extras): Column[] {
  const { base, scenarios, list } = model.assessment;
  const worstFirst = model.isLive ? model.assessment.worstFirst() : new Uint32Array();
  const siteRows = new Uint32Array(model.isLive ? worstFirst.length : 0);
  if (model.isLive) worstFirst.forEach((site, position) => (siteRows[site] = position + 1));
  return [
    working("writtenRow", "Row as written", ({ index }) => FIRST_ITEM_ROW + index + 1),
    working("siteNumber", "Site number", ({ radio }) => radio.siteIndex + 1),
    working(
      "siteRow",
      "Place on Sites",
      ({ radio }) => siteRows[radio.siteIndex],
      (at) => `MATCH(${at("siteNumber")},${model.sites("number")},0)`,
    ),
    working(
      "problem",
      "Input problem",
      () => undefined,
      (at, { radio }) => problemFormula(at, radio, extras),
    ),
    working(
      "lookupMhz",
      "Lookup frequency",
      ({ radio }) => radio.frequencyMhz ?? NO_FREQUENCY_MHZ,
      (at) => orDefault(at("frequency"), NO_FREQUENCY_MHZ),
    ),
    squaredColumn(base),
    ...scenarios.map((outcome, scenario) => squaredColumn(outcome, scenario)),
    working(
      "largestOf",
      "Largest at site",
      ({ separationM, site }) =>
        separationM !== undefined && separationM === site.largestM ? site.index + 1 : undefined,
      (at) => ifAssessed(at, `IF(${at("separation")}>=${ofSite(model, at, "largest")},${at("siteNumber")},"")`),
    ),
    working("label", "Label", ({ radio }) => radioLabel(radio, list.hasBothEnds)),
    working("sourceNote", "Note on the source", ({ radio }) => radio.note || undefined),
  ];
}

function noteFormula(model: Model, at: At): string {
  const { key, range } = model.cases().baseline;
  const cause = firstOf(
    [
      [`${at("problem")}<>""`, `${at("problem")}&" "`],
      [`${key}=""`, literal(`See the baseline's check on ${model.scenariosSheetName}. `)],
      [
        `${at("limit")}=""`,
        `"Frequency is "&IF(${at("frequency")}="","empty",${at("frequency")}&" MHz")&"; it must be "&${range}&". "`,
      ],
    ],
    '""',
  );
  return `TRIM(${cause}&${at("sourceNote")})`;
}

export function radiosTable(model: Model, name: string): Table<RadioResult> {
  const { assessment, isLive } = model;
  const { radios, hasBothEnds, siteNames } = assessment.list;
  const extras = extrasOf(radios);
  const columns: Column[] = [
    { id: "row", heading: "Source row", widthChars: 9, kind: "centred", value: ({ radio }) => radio.sourceRow },
    { id: "site", heading: "Site", widthChars: widthFor(siteNames, 12), value: ({ radio }) => radio.site || undefined },
    {
      id: "status",
      heading: "Status",
      widthChars: 18,
      kind: "status",
      value: (row) => row.status,
      formula: (at) => `IF(ISNUMBER(${at("separation")}),${ofSite(model, at, "status")},"Invalid")`,
    },
    ...(hasBothEnds
      ? [{ id: "end", heading: "Link end", widthChars: 7, value: ({ radio }) => radio.end } satisfies Column]
      : []),
    {
      id: "antenna",
      heading: "Antenna",
      widthChars: widthFor(
        radios.map((radio) => radio.antenna),
        11,
      ),
      value: ({ radio }) => radio.antenna || undefined,
    },
    ...inputColumns(extras),
    ...resultColumns(model, extras),
    ...(assessment.scenarios.length > 0
      ? [
          {
            ...figure(
              "baseline",
              "Baseline (m)",
              12,
              "0.000",
              (row) => row.separationM,
              (at) => at("separation"),
            ),
            kind: "result" as const,
          },
        ]
      : []),
    ...assessment.scenarios.map((outcome, scenario) => scenarioColumn(model, extras, outcome, scenario)),
    ...workingColumns(model, extras),
    {
      id: "note",
      heading: "Note",
      widthChars: 90,
      value: (row) => row.note || undefined,
      formula: (at) => noteFormula(model, at),
    },
  ];
  return {
    name,
    banner: isLive
      ? "Live: edit a yellow cell and all sheets follow. To add a radio, move it to another site or mend a row that could not be read, change the source and run again."
      : valuesBanner(model),
    columns,
    // A row that could not be read stays as it is: half its inputs would give a distance that looks right.
    isFixed: ({ radio }) => radio.state !== "read",
    itemCount: radios.length,
    itemAt: (index) => radioResult(assessment, index),
    isLive,
    frozenColumns: 3,
    inertItems: isLive ? radios.flatMap(({ state }, index) => (state === "read" ? [] : [index])) : [],
  };
}
