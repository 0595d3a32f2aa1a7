const SERIAL_OF_1970 = 25_569;

/** A date from March 1900 on, as Excel's serial number. `month` is from 1. */
export function excelDate(year: number, month: number, day: number): number {
  return Date.UTC(year, month - 1, day) / 86_400_000 + SERIAL_OF_1970;
}
