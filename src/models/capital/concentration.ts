/** Concentration by line of business: the covariance report's "Recommendation" and Exhibit 4a. */
import {
  ANY_NUMBER,
  ArgumentError,
  type Bounds,
  checkNumber,
  checkVector,
  show,
} from "../arguments";

/** The largest line over all lines, or the amounts by line from which to take it. */
export type Concentration = number | readonly number[];

const RATIO: Bounds = { above: 0, max: 1, hint: "give a decimal ratio, 1 for a monoline company" };
const TOTAL_ROW_TOLERANCE = 1e-9;

/** The credit for writing several lines, which stands in for √(ρ + (1 − ρ)·concentration). */
export function concentrationFactor(concentration: number): number {
  return 0.7 + 0.3 * concentration;
}

/** The ratio itself. Amounts by line are refused where they look like something else. */
export function concentrationRatio(argument: string, given: Concentration): number {
  if (typeof given === "number") return checkNumber(argument, given, RATIO);
  checkVector(argument, given, ANY_NUMBER);
  const lines = given.filter((amount) => amount !== 0);
  if (lines.length === 1 && lines[0] > 0 && lines[0] < 1) {
    throw new ArgumentError(
      argument,
      `${show(lines[0])} looks like a ratio: select that cell alone`,
    );
  }
  const total = lines.reduce((sum, amount) => sum + amount, 0);
  if (!(total > 0 && Number.isFinite(total))) {
    throw new ArgumentError(
      argument,
      `the amounts by line must add up to more than 0, not ${show(total)}`,
    );
  }
  const last = lines[lines.length - 1];
  if (lines.length >= 3 && Math.abs(total - last - last) <= TOTAL_ROW_TOLERANCE * Math.abs(last)) {
    throw new ArgumentError(
      argument,
      `the last amount, ${show(last)}, looks like a total row: leave it out, or give the ratio 0.5 if it is a line`,
    );
  }
  return Math.min(lines.reduce((largest, amount) => Math.max(largest, amount)) / total, 1);
}
