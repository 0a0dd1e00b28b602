// The Radios sheet's figures: the baseline's, and each scenario's distance.
import { LIGHT_M_PER_MICROSECOND } from "../../engine/physics/aperture";
import type { Outcome } from "../../assessment/outcome";
import { type RadioResult, radioSeparationM } from "../../assessment/results";
import { firstOf, keepOut, meanWatts, NA, orDefault, powerCap, separation } from "../formulas";
import { sentence } from "../textFormula";
import { lookUpLimit } from "./limitsSheet";
import { caseId, type CaseReferences, ifAssessed, type Model, scenarioCells } from "./model";
import type { Extras } from "./radioInputs";
import type { At, TableColumn } from "./table";

export type Column = TableColumn<RadioResult>;

export function ofSite(model: Model, at: At, id: string): string {
  return `INDEX(${model.sites(id)},${at("siteRow")})`;
}

function burstEirpDbm(at: At, extras: Extras, lossChange?: string): string {
  const loss = lossChange ? `MAX(0,N(${at("loss")})+${lossChange})` : `N(${at("loss")})`;
  const byPower = `${at("power")}+${at("gain")}-${loss}`;
  return extras.eirp ? `IF(${at("eirp")}="",${byPower},${at("eirp")}${lossChange ? `-${lossChange}` : ""})` : byPower;
}

export function figure(
  id: string,
  heading: Column["heading"],
  widthChars: number,
  numberFormat: string,
  value: Column["value"],
  formula: Column["formula"],
): Column {
  return { id, heading, widthChars, numberFormat, value, formula };
}

export function resultColumns(model: Model, extras: Extras): Column[] {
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
        "Separation (m)",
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

export function scenarioColumn(model: Model, extras: Extras, outcome: Outcome, scenario: number): Column {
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
