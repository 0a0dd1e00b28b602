import type { Assessment } from "../../assessment/assessment";
import type { Sheet } from "../sheet";
import { limitsTable } from "./limitsSheet";
import type { Model } from "./model";
import { radiosTable } from "./radiosTable";
import { scenariosSheet } from "./scenariosSheet";
import { sitesTable } from "./sitesTable";
import { columnRanges, tableSheet } from "./table";

export const ASSESSMENT_SHEET_NAMES = ["Sites", "Radios", "Scenarios", "Limits"] as const;

/** A site may have to look through all radios, so a live model's cost can grow with the square of the list. */
export const MOST_LIVE_RADIOS = 5000;

export interface AssessmentSheetOptions {
  /** Where the list came from, in words. */
  source: string;
  valuesOnly?: boolean;
  /** Goes after each sheet's name. */
  suffix?: string;
}

export interface AssessmentSheets {
  sites: Sheet;
  radios: Sheet;
  /** In the order of their tabs. */
  all: Sheet[];
  isLive: boolean;
}

export function assessmentSheets(
  assessment: Assessment,
  { source, valuesOnly, suffix = "" }: AssessmentSheetOptions,
): AssessmentSheets {
  const [sitesName, radiosName, scenariosName, limitsName] = ASSESSMENT_SHEET_NAMES;
  const isLive = !valuesOnly && assessment.list.radios.length <= MOST_LIVE_RADIOS;
  const limits = limitsTable(limitsName + suffix);
  const model: Model = {
    assessment,
    isLive,
    scenariosSheetName: scenariosName + suffix,
    cases: () => scenarios.cases,
    radios: (id, span) => radioRanges(id, span),
    sites: (id) => siteRanges(id),
    limits: columnRanges(limits),
  };
  const scenarios = scenariosSheet(model, source);
  const tables = { radios: radiosTable(model, radiosName + suffix), sites: sitesTable(model, sitesName + suffix) };
  const radioRanges = columnRanges(tables.radios);
  const siteRanges = columnRanges(tables.sites);

  const [sites, radios] = [tableSheet(tables.sites), tableSheet(tables.radios)];
  // Sorting the limits would break their lookup, so that sheet has no filter buttons.
  const lookups = isLive ? [{ ...tableSheet(limits), filter: undefined }] : [];
  return { sites, radios, all: [sites, radios, scenarios.sheet, ...lookups], isLive };
}
