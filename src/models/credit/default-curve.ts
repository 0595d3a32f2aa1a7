import { ArgumentError, type Bounds, checkVector, show } from "../arguments";

const PROBABILITY: Bounds = { min: 0, max: 1, hint: "give decimals, 0.07 for 7%" };

/** Refuses cumulative default rates that leave 0 to 1, or fall. */
export function checkCumulative(argument: string, cumulative: readonly number[]): void {
  checkVector(argument, cumulative, PROBABILITY, 0);
  const fall = cumulative.findIndex((probability, year) => probability < cumulative[year - 1]);
  if (fall < 0) return;
  const from = `${show(cumulative[fall - 1])} to ${show(cumulative[fall])}`;
  throw new ArgumentError(
    argument,
    `must be cumulative, but falls from ${from} in year ${fall + 1}`,
  );
}

/**
 * P(t), the chance of default within t years, from its values at whole years. The hazard is level
 * within a year, and the last year's goes on past the end. Brown is silent on both.
 */
export function defaultProbability(cumulative: readonly number[], years: number): number {
  if (years === 0) return 0;
  const year = Math.min(Math.ceil(years), cumulative.length);
  if (years === year || cumulative[year - 1] === 1) return cumulative[year - 1];
  const logSurvivalBefore = year > 1 ? Math.log1p(-cumulative[year - 2]) : 0;
  const logSurvivalInYear = Math.log1p(-cumulative[year - 1]) - logSurvivalBefore;
  return -Math.expm1(logSurvivalBefore + logSurvivalInYear * (years - year + 1));
}
