/** Dates are Excel's serial numbers, in the 1900 system. Months count from January of year 0. */
import type { Bounds } from "../arguments";

/** From 1 January 1900 to 31 December 9999. */
export const EXCEL_DATE: Bounds = { min: 1, below: 2_958_466 };

/** Excel counts a 29 February 1900, which never was, so earlier dates are a day out. */
const FALSE_LEAP_DAY = 60;
const SERIAL_OF_1970 = 25_569;
const DAYS_FROM_MARCH_OF_YEAR_0 = 693_899;
const DAYS_IN_4_YEARS = 1461;
const DAYS_IN_400_YEARS = 146_097;

/** `month` is from 1. A day past the month's end runs on into the next. */
export function serialOf(year: number, month: number, day: number): number {
  const serial = Date.UTC(year, month - 1, day) / 86_400_000 + SERIAL_OF_1970;
  return serial <= FALSE_LEAP_DAY ? serial - 1 : serial;
}

/** In whole-number arithmetic, with years that start in March: a listing can hold millions of dates. */
export function monthOf(serial: number): number {
  const days = Math.floor(serial) + DAYS_FROM_MARCH_OF_YEAR_0 + (serial < FALSE_LEAP_DAY ? 1 : 0);
  const century = Math.floor((4 * days + 3) / DAYS_IN_400_YEARS);
  const inCentury = days - Math.floor((DAYS_IN_400_YEARS * century) / 4);
  const year = Math.floor((4 * inCentury + 3) / DAYS_IN_4_YEARS);
  const inYear = inCentury - Math.floor((DAYS_IN_4_YEARS * year) / 4);
  // From March on, every five months hold 153 days.
  return 12 * (100 * century + year) + Math.floor((5 * inYear + 2) / 153) + 2;
}

export function isYear(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 1900 && (value as number) <= 2200;
}

export const PERIODS = ["year", "quarter", "month"] as const;
export type Period = (typeof PERIODS)[number];
export const MONTHS_IN: Readonly<Record<Period, number>> = { year: 12, quarter: 3, month: 1 };

/** 2021, "2021Q3" or "2021-07", for the period that holds `month`. */
export function periodLabel(month: number, period: Period): number | string {
  const year = Math.floor(month / 12);
  if (period === "year") return year;
  if (period === "quarter") return `${year}Q${Math.floor((month % 12) / 3) + 1}`;
  return `${year}-${String((month % 12) + 1).padStart(2, "0")}`;
}
