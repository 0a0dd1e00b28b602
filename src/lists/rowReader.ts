// Reads the cells of one end of one row, and collects what is wrong with them.
import { attempt, InputError, quote } from "../engine/input/inputError";
import { type Quantity, readQuantity } from "../engine/input/quantities";
import { type DecimalMark, splitNumber } from "../engine/input/typedText";
import { readUnit, type Unit, UNITS } from "../engine/input/units";
import { MAGNITUDES } from "./frequencyUnit";
import { CellError, type GridCell, isNothing } from "./grid";
import type { Column, Columns } from "./layout";
import { type Role, ROLE_RULES } from "./roles";

/**
 * Under a heading that says MHz, 5.8 is far more likely to be GHz. From here up, the slip only lengthens a distance;
 * below, the FCC limit is looser than at microwave frequencies.
 */
export const LOWEST_LABELLED_MHZ = 14;

const FREQUENCY = ROLE_RULES.frequency.quantity as Quantity;

const LABELLED_FREQUENCY: Quantity = {
  ...FREQUENCY,
  min: LOWEST_LABELLED_MHZ,
  allowed: `${LOWEST_LABELLED_MHZ} to ${FREQUENCY.max} MHz, unless the cell has its own unit`,
};

/** A number that does not fit the magnitudes of its column is in some other unit. */
const FREQUENCY_BY_MAGNITUDE = new Map(
  MAGNITUDES.map(({ unit, from, below }): [Unit, Quantity] => {
    const perMhz = UNITS.MHz.size / unit.size;
    const allowed = `in ${unit.symbol} like the rest of its column, or have its own unit`;
    return [unit, { ...FREQUENCY, min: from / perMhz, max: below / perMhz, allowed }];
  }),
);

export class RowReader {
  row: readonly GridCell[] = [];
  problems: string[] = [];
  notes: string[] = [];
  /** Duties of 1 or less under a heading that says %, over the whole list. */
  fractionsUnderPercent = 0;

  constructor(
    readonly columns: Columns,
    private readonly decimalMark: DecimalMark,
  ) {}

  start(row: readonly GridCell[]): void {
    this.row = row;
    this.problems.length = 0;
    this.notes.length = 0;
  }

  cell(role: Role): GridCell {
    const column = this.columns[role];
    return column && this.row[column.heading.index];
  }

  has(role: Role): boolean {
    return !isNothing(this.cell(role));
  }

  fail(role: Role, message: string, into = this.problems): void {
    into.push(`${this.columns[role]?.name ?? ROLE_RULES[role].label}: ${message}.`);
  }

  /** Undefined if the cell is empty or cannot be read. In the second case the cause goes to `into`. */
  number(role: Role, into = this.problems): number | undefined {
    const [column, cell] = [this.columns[role], this.cell(role)];
    if (!column || isNothing(cell)) return undefined;
    const value = attempt(() => this.read(role, column, cell));
    if (!(value instanceof InputError)) return value;
    this.fail(role, value.message, into);
    return undefined;
  }

  private read(role: Role, { unit: columnUnit }: Column, cell: GridCell): number {
    const { decimalMark } = this;
    if (cell instanceof CellError) throw new InputError(`the cell is ${cell.cause}`);
    const quantity = ROLE_RULES[role].quantity as Quantity;
    const unitCell = columnUnit?.unitIndex === undefined ? undefined : this.row[columnUnit.unitIndex];
    const hasUnitCell = !isNothing(unitCell);
    const typed =
      typeof cell === "string" && (hasUnitCell || role === "duty" || role === "frequency")
        ? splitNumber(cell, decimalMark)
        : undefined;
    if (typed?.unitText) return readQuantity(quantity, cell, { decimalMark });

    if (columnUnit?.unitIndex !== undefined && !hasUnitCell && columnUnit.source === "default") {
      this.notes.push(`The unit of ${quantity.name} is empty, so it is taken as ${quantity.unit.symbol}.`);
    }
    const unit = hasUnitCell ? readUnit(`the unit of ${quote(cell)}`, unitCell, quantity.units) : columnUnit?.unit;
    if (role === "duty") {
      const isPercentage = (typeof cell === "number" ? [cell] : (typed?.readings ?? [])).every((value) => value > 1);
      if (!isPercentage && unit === UNITS.percent) this.fractionsUnderPercent++;
      return readQuantity(quantity, cell, { unit: isPercentage ? UNITS.percent : UNITS.fraction, decimalMark });
    }
    if (role !== "frequency" || columnUnit?.source === "chosen")
      return readQuantity(quantity, cell, { unit, decimalMark });
    const byMagnitude =
      !hasUnitCell && columnUnit?.source === "magnitudes" && FREQUENCY_BY_MAGNITUDE.get(columnUnit.unit);
    return readQuantity(byMagnitude || LABELLED_FREQUENCY, cell, { unit, decimalMark });
  }
}
