// The Radios sheet. Its formulas use their own row, or find their site by its number, so sorting cannot break them.
import { LIGHT_M_PER_MICROSECOND } from "../../engine/aperture";
import type { Outcome } from "../../sites/outcome";
import { radioResult, type RadioResult, radioSeparationM } from "../../sites/results";
import { firstOf, keepOut, meanWatts, NA, orDefault, powerCap, separation } from "../formulas";
import { literal, sentence } from "../textFormula";
import { lookUpLimit, NO_FREQUENCY_MHZ } from "./limitsSheet";
import { caseId, type CaseReferences, MISSING, type Model, scenarioCells, valuesBanner } from "./model";
import { type Extras, extrasOf, inputColumns, problemFormula } from "./radioInputs";
import { type At, FIRST_ITEM_ROW, type Table, type TableColumn, widthFor } from "./table";

type Column = TableColumn<RadioResult>;

export const SEPARATION_HEADING = "Separation (m)";

function ifAssessed(at: At, formula: string): string {
  return `IF(ISNUMBER(${at("separation")}),${formula},"")`;
}

function ofSite(model: Model, at: At, id: string): string {
  return `INDEX(${model.sites(id)},${at("siteRow")})`;
}

function burstEirpDbm(at: At, extras: Extras, lossChange?: string): string {
  const loss = lossChange ? `MAX(0,N(${at("loss")})+${lossChange})` : `N(${at("loss")})`;
  const byPower = `${at("power")}+${at("gain")}-${loss}`;
  return extras.eirp ? `IF(${at("eirp")}="",${byPower},${at("eirp")}${lossChange ? `-${lossChange}` : ""})` : byPower;
}

function figure(
  id: string,
  heading: Column["heading"],
  widthChars: number,
  numberFormat: string,
  value: Column["value"],
  formula: Column["formula"],
): Column {
  return { id, heading, widthChars, numberFormat, value, formula };
}

function working(id: string, heading: string, value: Column["value"], formula?: Column["formula"]): Column {
  return { id, heading, widthChars: 12, kind: "working", value, formula };
}

function resultColumns(model: Model, extras: Extras): Column[] {
  const baseline = (): CaseReferences["baseline"] => model.cases().baseline;
  const eirpW = (at: At): string => meanWatts(burstEirpDbm(at, extras), orDefault(at("duty"), 1));
  const limitAt = (at: At, key: string): string => lookUpLimit(model.limits, key, at("lookupMhz"));
  const ifSiteKnown = (at: At, formula: string): string =>
    ifAssessed(
      at,
      `IF(AND(ISNUMBER(${ofSite(model, at, "separation")}),ISNUMBER(${ofSite(model, at, "access")})),${formula},"")`,
    );
  return [
    figure(
      "meanEirp",
      "Mean EIRP (dBm)",
      9,
      "0.00",
      (row) => row.meanEirpDbm,
      (at) => ifAssessed(at, `${burstEirpDbm(at, extras)}+10*LOG10(${orDefault(at("duty"), 1)})`),
    ),
    figure(
      "limit",
      "Limit (W/m²)",
      9,
      "0.00",
      (row) => row.limitWm2,
      (at) => `IF(AND(${at("problem")}="",ISNUMBER(${baseline().key})),IFERROR(${limitAt(at, baseline().key)},""),"")`,
    ),
    {
      ...figure(
        "separation",
        SEPARATION_HEADING,
        12,
        "0.000",
        (row) => row.separationM,
        (at) => `IF(ISNUMBER(${at("limit")}),${separation(eirpW(at), at("limit"), baseline().reflection)},"")`,
      ),
      kind: "result",
    },
    figure(
      "keepOut",
      "Keep-out (m)",
      11,
      "0.00",
      (row) => row.keepOutM,
      (at) => ifAssessed(at, keepOut(at("separation"))),
    ),
    figure(
      "siteKeepOut",
      "Site keep-out (m)",
      11,
      "0.00",
      (row) => row.separationM && row.site.keepOutM,
      (at) => ifAssessed(at, ofSite(model, at, "keepOut")),
    ),
    figure(
      "occupational",
      "Occupational distance (m)",
      14,
      "0.000",
      (row) => row.occupationalM,
      (at) => {
        const { occupationalKey, reflection } = baseline();
        const distance = separation(eirpW(at), limitAt(at, occupationalKey), reflection);
        return ifAssessed(at, `IF(ISNUMBER(${occupationalKey}),${distance},"")`);
      },
    ),
    figure(
      "exposure",
      "Exposure at access (1 = limit)",
      13,
      "0.000",
      (row) => row.exposure,
      (at) => {
        const access = ofSite(model, at, "access");
        return ifAssessed(at, `IF(ISNUMBER(${access}),(${at("separation")}/${access})^2,"")`);
      },
    ),
    figure(
      "highestPower",
      "Highest power (dBm)",
      10,
      "0.00",
      (row) => row.highestPowerDbm,
      (at) =>
        `IF(ISNUMBER(${at("power")}),IF(ISNUMBER(${at("margin")}),${at("power")}+${at("margin")},${at("margin")}),"")`,
    ),
    figure(
      "margin",
      "Power margin (dB)",
      10,
      "0.00",
      (row) => row.marginDb,
      (at) => {
        const room = `(${ofSite(model, at, "access")}^2-(${ofSite(model, at, "known")}-${at("squared")}))`;
        return ifSiteKnown(at, `IF(${room}>0,10*LOG10(${room}/${at("squared")}),"none")`);
      },
    ),
    figure(
      "part15",
      "Part 15 headroom (dB)",
      12,
      "0.00",
      (row) => row.part15HeadroomDb,
      (at) => {
        const bandwidth = extras.bandwidth ? at("bandwidth") : undefined;
        const cap = powerCap(at("lookupMhz"), `${at("gain")}-N(${at("loss")})`, at("link"), bandwidth).replaceAll(
          NA,
          "NA()",
        );
        return ifAssessed(at, `IF(ISNUMBER(${at("power")}),IFERROR(${cap}-${at("power")},""),"")`);
      },
    ),
    ...(extras.diameter
      ? [
          figure(
            "nearField",
            "Near field ends (m)",
            10,
            "0.0",
            (row) => row.nearFieldEndM,
            (at) => {
              const [diameter, frequency] = [at("diameter"), at("frequency")];
              return ifAssessed(
                at,
                `IF(COUNT(${diameter},${frequency})=2,${diameter}^2*${frequency}/(4*${LIGHT_M_PER_MICROSECOND}),"")`,
              );
            },
          ),
        ]
      : []),
  ];
}

function scenarioColumn(model: Model, extras: Extras, outcome: Outcome, scenario: number): Column {
  const heading = sentence`${scenarioCells(model, scenario).name} (m)`;
  return figure(
    caseId("separation", scenario),
    heading,
    14,
    "0.000",
    (row) => radioSeparationM(outcome, row.index),
    (at) => {
      const { antenna, powerDb, gainDb, lossDb, duty, key, reflection } = scenarioCells(model, scenario);
      const burstDbm = `${burstEirpDbm(at, extras, `N(${lossDb})`)}+N(${powerDb})+N(${gainDb})`;
      const eirpW = meanWatts(burstDbm, orDefault(duty, orDefault(at("duty"), 1)));
      const distance = separation(eirpW, lookUpLimit(model.limits, key, at("lookupMhz")), reflection);
      return firstOf(
        [
          [`OR(${at("problem")}<>"",${key}="")`, '""'],
          [`OR(TRIM(${antenna})="",LOWER(TRIM(${antenna}))=LOWER(${at("antenna")}))`, `IFERROR(${distance},"")`],
        ],
        at("separation"),
      );
    },
  );
}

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
  const { base, scenarios, worstFirst, list } = model.assessment;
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
    // A row that could not be read stays as it is: half its inputs would give a distance that looks right.
    columns: columns.map((column) => ({
      ...column,
      formula: (at, row) => (row.radio.state === "read" ? column.formula?.(at, row) : undefined),
    })),
    itemCount: radios.length,
    itemAt: (index) => radioResult(assessment, index),
    isLive,
    frozenColumns: 3,
    inertItems: isLive ? radios.flatMap(({ state }, index) => (state === "read" ? [] : [index])) : [],
  };
}
