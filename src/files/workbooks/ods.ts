// OpenDocument spreadsheets: the parts of an .ods file, or a flat .fods, which holds them all in one.
import { CellError, type GridCell } from "../../lists/grid";
import { asShown } from "../../lists/shownValue";
import { attribute, count, isTrue, type Visitor, walkXml } from "./markup";
import { Allowance, SheetCells, type WorkbookSheet } from "./workbook";

/** Other programs write formulas without calculating them. */
const SPREADSHEET = /office|excel|gnumeric|calligra/i;
const ERROR = /^(#[^ ]+|Err:\d+)$/;
const LONGEST_TEXT = 32_767;

interface Cell {
  attributes: string;
  /** Undefined if it has no paragraph. */
  shown?: string;
}

function valueOf({ attributes, shown }: Cell, hasFormula: boolean): GridCell {
  const type = attribute(attributes, "value-type");
  if (hasFormula && (attribute(attributes, "calcext:value-type") === "error" || ERROR.test(shown ?? "")))
    return new CellError(shown || "#N/A");
  if (type === "boolean") return isTrue(attribute(attributes, "boolean-value"));
  if (type === "date") return attribute(attributes, "date-value")?.slice(0, 10);
  if (type === "float" || type === "percentage" || type === "currency") {
    const saved = attribute(attributes, "value");
    if (saved) return hasFormula && Number(saved) === 0 ? 0 : asShown(Number(saved), shown ?? saved);
  }
  return shown || (attribute(attributes, "string-value") ?? shown);
}

class TableReader {
  readonly cells: SheetCells;
  private row = 0;
  private rowRepeats = 1;
  private column = 0;
  private cell: Cell | undefined;
  private isInParagraph = false;
  /** The depth inside a comment, a drawing or a phonetic guide, whose text is not the cell's. */
  private asideDepth = 0;

  constructor(private readonly allowance: Allowance) {
    this.cells = new SheetCells("made", allowance);
  }

  get isInAside(): boolean {
    return this.asideDepth > 0;
  }

  open(name: string, attributes: string): void {
    const { cell } = this;
    if (this.isInAside || name === "shapes" || name === "ruby-text" || (cell && !this.isInParagraph && name !== "p")) {
      this.asideDepth++;
    } else if (name === "table-row") {
      [this.column, this.rowRepeats] = [0, count(attributes, "number-rows-repeated")];
    } else if (name === "table-cell" || name === "covered-table-cell") {
      this.cell = { attributes };
    } else if (cell && name === "p") {
      cell.shown = cell.shown === undefined ? "" : `${cell.shown}\n`;
      this.isInParagraph = true;
    } else if (name === "s") {
      this.text(" ".repeat(Math.min(count(attributes, "c"), LONGEST_TEXT)));
    } else if (name === "tab" || name === "line-break") {
      this.text(name === "tab" ? "\t" : "\n");
    }
  }

  text(text: string): void {
    if (this.cell && this.isInParagraph && !this.isInAside) this.cell.shown += text;
  }

  close(name: string): void {
    if (this.isInAside) this.asideDepth--;
    else if (name === "p") this.isInParagraph = false;
    else if (name === "table-row") this.row += this.rowRepeats;
    else if (this.cell && name.endsWith("table-cell")) this.place(this.cell);
  }

  private place(cell: Cell): void {
    const { cells, row, column } = this;
    const { attributes } = cell;
    const repeats = count(attributes, "number-columns-repeated");
    const hasFormula = attribute(attributes, "formula") !== undefined;
    const read = valueOf(cell, hasFormula);
    const value = typeof read === "string" ? this.allowance.keep(read) : read;
    for (let y = row; (hasFormula || (value ?? "") !== "") && y < row + this.rowRepeats; y++) {
      for (let x = column; x < column + repeats; x++) {
        if (hasFormula) cells.setFormula(y, x, value);
        else cells.set(y, x, value);
      }
    }
    if (attributes.includes("spanned"))
      cells.merge(row, column, count(attributes, "number-rows-spanned"), count(attributes, "number-columns-spanned"));
    this.column += repeats;
    this.cell = undefined;
  }
}

export function odsSheets(parts: readonly Iterable<string>[]): WorkbookSheet[] {
  const allowance = new Allowance();
  const tables: { name: string; style?: string; cells: SheetCells }[] = [];
  const hiddenStyles = new Set<string | undefined>();
  const facts = new Map<string, string>();
  let table: TableReader | undefined;
  let style: string | undefined;
  let fact: string | undefined;
  const visitor: Visitor = {
    open: (name, attributes) => {
      if (table) return table.open(name, attributes);
      fact = name === "config-item" ? attribute(attributes, "name") : name;
      if (name === "style") style = attribute(attributes, "name");
      if (name === "table-properties" && attribute(attributes, "display") === "false") hiddenStyles.add(style);
      if (name !== "table") return;
      table = new TableReader(allowance);
      const tableName = attribute(attributes, "name") ?? `Sheet${tables.length + 1}`;
      tables.push({ name: tableName, style: attribute(attributes, "style-name"), cells: table.cells });
    },
    text: (text) => (table ? table.text(text) : fact && !facts.has(fact) && facts.set(fact, text)),
    close: (name) => (name === "table" && !table?.isInAside ? (table = undefined) : table?.close(name)),
  };
  for (const part of parts) walkXml(part, visitor);
  return tables.map(({ name, style, cells }) => {
    if (!SPREADSHEET.test(facts.get("generator") ?? "")) cells.calculation = "asked";
    const isActive = facts.get("ActiveTable") === name;
    return { name, isHidden: style !== undefined && hiddenStyles.has(style), isActive, read: () => cells };
  });
}
