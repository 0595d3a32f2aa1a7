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
  const [before, after] = [year > 1 ? cumulative[year - 2] : 0, cumulative[year - 1]];
  // A level stretch must stay exactly level: full security covers any year with a chance above 0.
  if (years === year || after === 1 || after === before) return after;
  const logSurvivalBefore = Math.log1p(-before);
  const logSurvivalInYear = Math.log1p(-after) - logSurvivalBefore;
  return -Math.expm1(logSurvivalBefore + logSurvivalInYear * (years - year + 1));
}
