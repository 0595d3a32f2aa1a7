import {
  ArgumentError,
  type Bounds,
  checkChoice,
  checkNumber,
  checkVector,
  POSITIVE,
} from "../arguments";
import { fitLine } from "../numerics/statistics";
import { COUNT_FROM_ONE } from "./factors";

export const TAIL_CURVES = ["exponential", "inverse power"] as const;
export const FITTED_PERIODS: Bounds = { min: 1, max: 10_000, whole: true };

/** A factor this close to 1 would pull the logarithmic fit far down, so it is left out. */
const LEAST_FITTED_FACTOR = 1.00001;

export interface TailTerms {
  readonly factors: readonly number[];
  readonly curve?: (typeof TAIL_CURVES)[number];
  /** How many periods the curve runs on past the last factor. Default 100. */
  readonly periods?: number;
  /** The position of the first factor to fit, from 1. */
  readonly first?: number;
}

/** A tail factor from the least-squares line of ln(fₖ − 1) on k, or on ln k. */
export function fittedTail({
  factors,
  curve = "exponential",
  periods = 100,
  first = 1,
}: TailTerms): number {
  checkVector("factors", factors, POSITIVE);
  checkChoice("curve", curve, TAIL_CURVES);
  checkNumber("periods", periods, FITTED_PERIODS);
  checkNumber("first", first, COUNT_FROM_ONE);

  const scale = curve === "exponential" ? (position: number) => position : Math.log;
  const points = factors
    .map((factor, index) => ({ factor, position: index + 1 }))
    .filter(({ factor, position }) => position >= first && factor > LEAST_FITTED_FACTOR)
    .map(({ factor, position }) => ({ x: scale(position), y: Math.log(factor - 1) }));
  if (points.length < 2) {
    const wanted = `two factors above ${LEAST_FITTED_FACTOR} from entry ${first} on`;
    throw new ArgumentError("factors", `needs ${wanted} to fit a curve`);
  }
  // Equal factors are tested apart: rounding can tilt their line either way.
  const line = fitLine(points);
  if (line.slope >= 0 || points.every(({ y }) => y === points[0].y)) {
    throw new ArgumentError("factors", "do not fall toward 1, so the fitted tail has no end");
  }
  let tail = 1;
  for (let period = 1; period <= periods; period++) {
    tail *= 1 + Math.exp(line.at(scale(factors.length + period)));
  }
  return tail;
}
