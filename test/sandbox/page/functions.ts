// Registers the add-in's functions with the grid from functions.json, and calls them as Excel does.
import {
  ArrayValueObject,
  BaseFunction,
  ErrorValueObject,
  IFunctionService,
  StringValueObject,
  ValueObjectFactory,
} from "@univerjs/preset-sheets-core";
import { host } from "../adapter/host";
import { univer, univerAPI } from "./grid";

/** The grid's errors carry no message, so they are kept here, by "sheet id, row, column". */
export const errorMessages = new Map<string, string>();

function toArgument(value, runtime) {
  const cellOf = (cell) => {
    if (!cell || cell.isNull()) return host.emptyCell;
    return cell.isError() ? new runtime.Error(cell.getValue()) : cell.getValue();
  };
  if (value === undefined || (!value.isReferenceObject() && value.isNull())) return null;
  const array = value.isReferenceObject() ? value.toArrayValueObject(false) : value;
  if (!array.isArray()) return [[cellOf(array)]];
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => cellOf(array.getRealValue(row, column))),
  );
}

class AddInFunction extends BaseFunction {
  needsReferenceObject = true;

  constructor(
    name: string,
    private readonly metadata,
    private readonly paneWindow: () => Window,
  ) {
    super(name);
    this.minParams = metadata.parameters.filter((parameter) => !parameter.optional).length;
    this.maxParams = metadata.parameters.length;
  }

  private toCell(value, row: number, column: number) {
    if (value?.type === "Error") {
      errorMessages.set(`${this.subUnitId},${this.row + row},${this.column + column}`, value.message);
      return ErrorValueObject.create(value.code);
    }
    // Excel shows anything that JSON cannot carry as 0.
    return typeof value === "string"
      ? StringValueObject.create(value)
      : ValueObjectFactory.create(Number.isFinite(value) ? value : 0);
  }

  calculate(...values) {
    const runtime = this.paneWindow().CustomFunctions;
    const given = this.metadata.parameters.map((_, index) => toArgument(values[index], runtime));
    let result;
    try {
      result = runtime._association.mappings[this.metadata.id].apply(undefined, [...given, {}]);
    } catch (error) {
      if (error.type !== "Error") console.error(error);
      return error.type === "Error" ? this.toCell(error, 0, 0) : ErrorValueObject.create("#VALUE!");
    }
    const cells = [...result].map((row, rowIndex) =>
      [...row].map((value, column) => this.toCell(value, rowIndex, column)),
    );
    if (cells.length === 1 && cells[0].length === 1) return cells[0][0];
    return ArrayValueObject.create({
      calculateValueList: cells,
      rowCount: cells.length,
      columnCount: cells[0].length,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  }
}

export async function registerFunctions(addInFolder: string, paneWindow: () => Window) {
  const manifest = new DOMParser().parseFromString(
    await (await fetch(`${addInFolder}manifest.xml`)).text(),
    "text/xml",
  );
  const namespace = manifest
    .querySelector(`[id="${manifest.querySelector("Namespace").getAttribute("resid")}"]`)
    .getAttribute("DefaultValue");
  const { functions } = await (await fetch(`${addInFolder}functions.json`)).json();
  for (const metadata of functions) {
    const name = `${namespace}.${metadata.name}`;
    const functionParameter = metadata.parameters.map((each) => ({
      name: each.name,
      detail: each.description,
      example: "",
      require: Number(!each.optional),
      repeat: 0,
    }));
    // This gives the autocomplete. Its own way of calling has no errors and no empty cells, so it is replaced.
    univerAPI.getFormula().registerFunction(name, () => 0, {
      description: {
        functionName: name,
        functionType: 15,
        description: metadata.description,
        abstract: metadata.description,
        functionParameter,
      },
    });
    univer
      .__getInjector()
      .get(IFunctionService)
      .registerExecutors(new AddInFunction(name, metadata, paneWindow));
  }
}
