import type { End } from "./heading";
import type { Role } from "./roles";

/** A role, or a role at the second end of a link. */
export type ColumnKey = Role | `${Role}:b`;

/** What the user has said about a list, over what was guessed. */
export interface ListChoices {
  /** A row number of the sheet or file; 0 for no header. */
  headerRow?: number;
  /** Index among the list's columns; null for none. */
  columns?: Partial<Record<ColumnKey, number | null>>;
  /** A unit's symbol, for the cells that have no unit of their own. */
  units?: Partial<Record<ColumnKey, string>>;
  bothEnds?: boolean;
  perPolarisation?: boolean;
  /** For radios that have no frequency. */
  frequencyMhz?: number;
  /** An empty site cell means the site above, as under merged cells. */
  fillSitesDown?: boolean;
  decimalMark?: "point" | "comma";
}

export function columnKey(role: Role, end: End): ColumnKey {
  return end === "A" ? role : `${role}:b`;
}
