/** The timing that development factors imply: the share reached at each age, and future payments. */
import {
  ANY_NUMBER,
  ArgumentError,
  type Bounds,
  checkChoice,
  checkNumber,
  checkVector,
  POSITIVE,
  show,
} from "../arguments";
import {
  chainLadder,
  checkByOrigin,
  type Development,
  type DevelopmentTerms,
  factorsToUltimate,
  selectDevelopment,
} from "./chain-ladder";
import { countingFromOne } from "./triangle";

export const BASES = ["cumulative", "incremental"] as const;
export const TAIL_PERIODS: Bounds = { min: 1, max: 200, whole: true };

/** An origin whose CDF is this close to 1 has no pattern left to spread a reserve over. */
const FULLY_DEVELOPED = 1e-12;

export interface PatternTerms {
  readonly factors: readonly number[];
  readonly tail?: number;
  /** The periods over which the tail is spread evenly. Default 1. */
  readonly tailPeriods?: number;
  readonly basis?: (typeof BASES)[number];
}

export interface CashFlowTerms extends DevelopmentTerms {
  readonly tailPeriods?: number;
  /** One for each origin, to spread in place of the chain ladder's. */
  readonly reserves?: readonly number[];
}

/** The share of ultimate at each age, 1/CDF, and then in each period of the tail. */
export function developmentPattern(terms: PatternTerms): number[] {
  const { factors, tail = 1, tailPeriods = 1, basis = "cumulative" } = terms;
  checkVector("factors", factors, POSITIVE);
  checkNumber("tail", tail, POSITIVE);
  checkNumber("tail_periods", tailPeriods, TAIL_PERIODS);
  checkChoice("basis", basis, BASES);
  const inTail = countingFromOne(tail === 1 ? 0 : tailPeriods).map(
    (period) => 1 - (1 - 1 / tail) * (1 - period / tailPeriods),
  );
  const shares = [...factorsToUltimate(factors, tail).map((cdf) => 1 / cdf), ...inTail];
  if (basis === "cumulative") return shares;
  return shares.map((share, age) => share - (age === 0 ? 0 : shares[age - 1]));
}

/** The reserve by future period, until the youngest origin has run off. */
export function reserveCashFlow(terms: CashFlowTerms): number[] {
  const development = selectDevelopment(terms);
  const { triangle } = development;
  const { tailPeriods, reserves } = terms;
  if (reserves) checkSpreading(reserves, development);
  const pattern = developmentPattern({ ...development, tailPeriods, basis: "incremental" });
  const periods = pattern.length - 1 - triangle.latestAge(triangle.origins.length - 1);
  const payments: number[] = Array(Math.max(periods, 1)).fill(0);

  chainLadder(development).origins.forEach(({ ultimate, cdf }, origin) => {
    if (reserves && cdf - 1 <= FULLY_DEVELOPED) {
      payments[0] += reserves[origin];
      return;
    }
    const base = reserves ? reserves[origin] / (1 - 1 / cdf) : ultimate;
    const toCome = pattern.slice(triangle.latestAge(origin) + 1);
    toCome.forEach((share, period) => (payments[period] += base * share));
  });
  return payments;
}

/** Shares of both signs can nearly cancel, and a reserve spread by them would swing without bound. */
function checkSpreading(reserves: readonly number[], { triangle, factors, tail }: Development) {
  checkByOrigin("reserves", reserves, triangle.origins.length);
  checkVector("reserves", reserves, ANY_NUMBER);
  const rule = "must be 1 or more to spread given reserves";
  const step = factors.findIndex((factor) => factor < 1);
  if (step >= 0) {
    const fault = `ages ${triangle.steps[step]} have ${show(factors[step])}`;
    throw new ArgumentError("factors", `${rule}, but ${fault}`);
  }
  if (tail < 1) throw new ArgumentError("tail", `${rule}, not ${show(tail)}`);
}
