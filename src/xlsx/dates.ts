import type { Cell, Workbook } from "./workbook";

const DAYS_FROM_1900_TO_1904 = 1462;
const DAY_MILLISECONDS = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/** The serial number of an ISO 8601 date, time or both. NaN if it is none. */
export function serialOfIsoDate(text: string, dateSystem: 1900 | 1904): number {
  const local = text.trim().replace(/Z$/, "");
  if (/^T?\d\d:/.test(local)) {
    return Date.parse(`1970-01-01T${local.replace("T", "")}Z`) / DAY_MILLISECONDS;
  }
  const serial =
    Date.parse(local.includes("T") ? `${local}Z` : local) / DAY_MILLISECONDS + SERIAL_OF_1970;
  if (dateSystem === 1904) return serial - DAYS_FROM_1900_TO_1904;
  // Excel counts a 29 February 1900 that never was.
  return serial < 61 ? serial - 1 : serial;
}

/** Whether a number format shows a day, a month or a year, and not just a time. */
function showsDate(format: string): boolean {
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|AM\/PM/gi, "");
  return /[dy]/i.test(codes) || (/m/i.test(codes) && !/[hs[]/i.test(codes));
}

/**
 * The workbook for a program that counts days only from 1900. Each cell formatted as a date keeps
 * the day that it shows. A serial number in any other cell, or in a formula, does not change.
 */
export function countingFrom1900(workbook: Workbook): Workbook {
  if (workbook.dateSystem !== 1904) return workbook;
  const converted = (cell: Cell): Cell =>
    typeof cell.value === "number" && showsDate(cell.style?.format ?? "")
      ? { ...cell, value: cell.value + DAYS_FROM_1900_TO_1904 }
      : cell;
  const sheets = workbook.sheets.map((sheet) => ({ ...sheet, cells: sheet.cells.map(converted) }));
  return { ...workbook, sheets, dateSystem: 1900 };
}
