/** Number formats for an example's cells, which come with none. */
import type { ExpectedCell } from "../../catalog/function-help";
import { AMOUNT, decimals, percent, SCIENTIFIC, WHOLE } from "../../catalog/plan";
import type { Value } from "../../catalog/plan/sheet-plan";

const numbersIn = (cells: readonly Value[]) => cells.filter((cell) => typeof cell === "number");

const MOST_PLACES = 8;

function placesOf(number: number): number {
  let places = 0;
  while (places < MOST_PLACES && Number(number.toFixed(places)) !== number) places++;
  return places;
}

/** Hides no digit that a user is likely to type over it. */
export function inputFormat(cells: readonly Value[], isPercent = false): string {
  const numbers = numbersIn(cells);
  const largest = Math.max(...numbers.map(Math.abs));
  const places = Math.max(0, ...numbers.map(placesOf));
  if (isPercent && largest < 10) return percent(places <= 4 ? 2 : 4);
  if (largest < 10_000 && places <= 4) return "General";
  return largest < 1e-4 ? SCIENTIFIC : decimals(places);
}

/** About six figures of the largest. */
export function resultFormat(cells: readonly Value[]): string {
  const numbers = numbersIn(cells);
  if (numbers.length === 0) return "General";
  const largest = Math.max(...numbers.map(Math.abs));
  if (largest >= 1e13 || (largest > 0 && largest < 1e-4)) return SCIENTIFIC;
  // Years take no separator.
  if (numbers.every(Number.isInteger)) return largest < 2200 ? WHOLE : AMOUNT;
  return decimals(largest >= 1000 ? 2 : largest >= 1 ? 4 : 6);
}

/** Shows as many digits as the documented value has. */
export function documentedFormat({ value, text }: ExpectedCell): string {
  if (typeof value !== "number") return "General";
  const places = /\.(\d+)/.exec(text)?.[1].length ?? 0;
  if (text.includes("e")) return `0.${"0".repeat(Math.max(1, places))}E+00`;
  return text.endsWith("%") ? percent(places) : decimals(places);
}
