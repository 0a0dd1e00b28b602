import { columnLetters } from "../lists/columnLetters";
import type { Area } from "./sheet";

export function area(row: number, column: number, rows = 1, columns = 1): Area {
  return { row, column, rows, columns };
}

export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function fixedAddress(row: number, column: number): string {
  return `$${columnLetters(column)}$${row + 1}`;
}

export function areaAddress({ row, column, rows, columns }: Area, spell = cellAddress): string {
  return `${spell(row, column)}:${spell(row + rows - 1, column + columns - 1)}`;
}

export function onSheet(sheetName: string, address: string): string {
  return `'${sheetName.replace(/'/g, "''")}'!${address}`;
}
