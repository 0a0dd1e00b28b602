import { type DateSystem, type Dress, readNumberFormat } from "../../lists/numberFormat";

function builtInFormat(id: number): string {
  if (id === 9 || id === 10) return "0%";
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return "h:mm";
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "yyyy-mm-dd" : "General";
}

/** The formats of Excel's own files, where a cell has a style's number, and a style a format's. */
export class StyleFormats {
  readonly codeById = new Map<number, string>();
  readonly idByStyle: number[] = [];
  dates: DateSystem = 1900;
  private readonly dressById = new Map<number, Dress | undefined>();

  dressOf(style: number): Dress | undefined {
    const id = this.idByStyle[style] ?? 0;
    if (!this.dressById.has(id))
      this.dressById.set(id, readNumberFormat(this.codeById.get(id) ?? builtInFormat(id), this.dates));
    return this.dressById.get(id);
  }
}
