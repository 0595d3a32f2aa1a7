/**
 * D = ∫ (exp(r·y) − 1)·S(attachment + y) dy across a layer: what risk aversion adds to the expected
 * cost of one loss. It is Cozzolino's equation 14 integrated by parts, less E[Y]. Nothing is
 * subtracted, so the load keeps its digits however small r is.
 */
import { inaccurate, MOST_KINKS } from "../distributions/accuracy";
import { Lognormal } from "../distributions/families/lognormal";
import { expm1OverX, logAddExp } from "../numerics/elementary";
import { integrate } from "../numerics/quadrature";
import { lognormalLoad } from "./lognormal-series";
import { logWeight, type Stretch, survey, type WeightedTail } from "./survey";

/** The error to aim for, and the most to accept. The rule's estimate is far above its real error. */
const EXACT = { aim: 2e-10, accept: 1e-8 };
const ON_A_GRID = { aim: 1e-7, accept: 1e-5 };

/** ln D, for r above 0 and a layer whose cost is finite. `layerMean` is E[Y]. */
export function logLoadIntegral(tail: WeightedTail, limit: number, layerMean: number): number {
  const { severity, attachment, riskAversion: r } = tail;
  const width = Math.min(limit, severity.max - attachment);
  if (!(width > 0)) return -Infinity;
  const bySeries =
    severity instanceof Lognormal && lognormalLoad(severity, attachment, limit, r, layerMean);
  return bySeries ? Math.log(bySeries) : byQuadrature(tail, width, layerMean);
}

function byQuadrature(tail: WeightedTail, width: number, layerMean: number): number {
  const { severity, riskAversion: r } = tail;
  const { stretches, floor } = survey(tail, width, firstRung(tail, width, layerMean));
  const { aim, accept } = severity.isExact ? EXACT : ON_A_GRID;

  let [logTotal, logError, reach, visited] = [-Infinity, -Infinity, 0, 0];
  for (let index = stretches.length - 1; index >= 0; index--) {
    const stretch = stretches[index];
    const cuts = cutsOf(tail, stretch);
    visited += cuts.length;
    if (visited > MOST_KINKS) throw inaccurate("the severity has too many values to visit");
    const logAllowed = Math.log(aim) + Math.max(floor, logTotal);
    const part = integrateStretch(tail, stretch, cuts, aim, logAllowed);
    logTotal = logAddExp(logTotal, part.logValue);
    logError = logAddExp(logError, part.logError);
    reach = Math.max(reach, stretch.to);
  }
  // A cost out of range is only ever used through its logarithm, which needs fewer digits.
  const logCost = Math.max(logTotal, Math.log(layerMean));
  const rounding = (Number.EPSILON * r * reach) / 100;
  const error = Math.exp(logError - logCost) + rounding;
  if (logCost > -Infinity && !(error <= accept * Math.max(1, Math.abs(logCost) - 700))) {
    throw inaccurate("an integral does not settle");
  }
  return logTotal;
}

/** Somewhat short of the mean payment on a loss that reaches the layer. */
function firstRung({ severity, attachment }: WeightedTail, width: number, layerMean: number) {
  const meanPayment = layerMean / severity.sf(attachment);
  if (!(meanPayment > 1e-300 && meanPayment < Infinity)) return Math.min(width, attachment || 1);
  return Math.max(meanPayment / 16, Math.min(WIDEST_RATIO * attachment, 256 * meanPayment));
}

/** S is smooth in ln x, so from an attachment above 0 one rule can go this many times as far. */
const WIDEST_RATIO = 1000;

/** The ends of a stretch, and the kinks of S between them. */
function cutsOf({ severity, attachment }: WeightedTail, { from, to }: Stretch): number[] {
  const cuts = [from];
  for (const kink of severity.kinks(attachment + from, attachment + to)) {
    if (kink - attachment > from && kink - attachment < to) cuts.push(kink - attachment);
  }
  cuts.push(to);
  return cuts;
}

function integrateStretch(
  tail: WeightedTail,
  stretch: Stretch,
  cuts: readonly number[],
  aim: number,
  logAllowed: number,
) {
  const { severity, attachment, riskAversion: r } = tail;
  const { from, to, floor } = stretch;
  const start = attachment + from;
  const width = to - from;
  const rounding = Number.EPSILON * r * to;
  if (rounding > 0.01) return { logValue: floor, logError: -Infinity };
  if (!severity.hasDensityIn(start, attachment + to)) {
    return { logValue: logSumOfSteps(tail, cuts), logError: -Infinity };
  }
  const { height, logScale } = scaledIntegrand(tail, stretch);
  const logUnit = logScale + Math.log(width);
  const options = { relative: Math.max(aim, rounding), absolute: Math.exp(logAllowed - logUnit) };

  // Severities are smooth in ln x, so a stretch that spans a wide ratio is taken in logarithms.
  const ratio = width / start;
  const isWide = ratio > 1 && ratio < 10_000;
  const integrand = isWide
    ? (t: number) => {
        const growth = Math.exp(t);
        return (height(from + start * (growth - 1)) * growth) / ratio;
      }
    : (share: number) => height(from + width * share);
  const points = cuts.map((y) => (isWide ? Math.log1p((y - from) / start) : (y - from) / width));
  const { value, error } = integrate(integrand, points, options);
  return { logValue: logUnit + Math.log(value), logError: logUnit + Math.log(error) };
}

/** The integrand on a stretch, divided by exp(logScale) if it would otherwise leave the range. */
function scaledIntegrand(tail: WeightedTail, { from, to, atFrom, atMiddle, atTo }: Stretch) {
  const { severity, attachment, riskAversion: r } = tail;
  if (r * to < 100 && r * to > 1e-50 && atMiddle > -200) {
    return { logScale: 0, height: (y: number) => Math.expm1(r * y) * severity.sf(attachment + y) };
  }
  const peak = Math.max(r * from + atFrom, r * (from / 2 + to / 2) + atMiddle, r * to + atTo);
  const height = (y: number) =>
    Math.exp(r * y + severity.logSf(attachment + y) - peak) * expm1OverX(-r * y) * (y / to);
  return { logScale: peak + Math.log(r) + Math.log(to), height };
}

/** The integral where S is level between each cut and the next. */
function logSumOfSteps(tail: WeightedTail, cuts: readonly number[]): number {
  const { severity, attachment, riskAversion: r } = tail;
  let logSum = -Infinity;
  for (let index = 1; index < cuts.length; index++) {
    const width = cuts[index] - cuts[index - 1];
    const logSf = severity.logSf(attachment + (cuts[index - 1] + width / 2));
    const logMeanWeight = logWeight(r, cuts[index - 1] + width * balancePoint(r * width));
    logSum = logAddExp(logSum, Math.log(width) + logMeanWeight + logSf);
  }
  return logSum;
}

/** The share of the way from 0 to x at which exp takes its mean value: ln((eˣ − 1)/x)/x. */
function balancePoint(x: number): number {
  if (x < 1e-2) return 1 / 2 + x / 24 - x ** 3 / 2880;
  return 1 + Math.log(expm1OverX(-x)) / x;
}
