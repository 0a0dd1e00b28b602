// The state of the stand-in for Excel that tests may set, and what they may read of its traffic.

export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function check(isSound: unknown, message: string, code = "InvalidArgument"): asserts isSound {
  if (!isSound) throw new ExcelError(code, message);
}

const query = new URLSearchParams(location.search);

export const host = {
  excelApi: query.get("excelApi") ?? "1.17",
  /** Builds of Excel differ in how they hand an empty cell to a function. */
  emptyCell: query.get("emptyCell") === "0" ? 0 : null,
  canDelay: !query.has("noDelay"),
  isDark: query.has("dark"),
  isEditingCell: false,
  isProtected: false,
  isReadOnly: false,
  calculationMode: "Automatic",
  protectedSheets: [] as string[],
  tables: [] as { sheet: string; name: string; address: string; showTotals?: boolean }[],
  settings: {} as Record<string, unknown>,
  /** By sheet: what the grid does not draw, such as page layout and validation. */
  undrawn: {} as Record<string, Record<string, unknown>[]>,
  /** Called with the member's name before each action. It may throw, or change the state above. */
  beforeAction: undefined as ((name: string) => void) | undefined,
  /** Milliseconds that each batch takes, on top of its work. */
  latencyMs: 0,
  traffic: { syncs: 0, largestRequestBytes: 0, largestResponseBytes: 0, totalBytes: 0 },
};
