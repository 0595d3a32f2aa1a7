/** The loss development method of Delta Holdings v. National Distillers, Background, part 1. */
import { ArgumentError, checkNumber, checkVector, plural, POSITIVE, show } from "../arguments";
import { sumBy } from "../numerics/statistics";
import { developmentFactors } from "./factors";
import { CheckedTriangle, type Label, type Triangle, triangleFault } from "./triangle";

/** What every reserving method takes. */
export interface DevelopmentTerms {
  readonly triangle: Triangle;
  /** One for each step from an age to the next. Default: the volume-weighted averages. */
  readonly factors?: readonly number[];
  /** From the last age to ultimate. Default 1. */
  readonly tail?: number;
}

export interface Development {
  readonly triangle: CheckedTriangle;
  readonly factors: readonly number[];
  readonly tail: number;
}

export interface Estimate {
  readonly latest: number;
  readonly ultimate: number;
  readonly reserve: number;
}

export interface OriginEstimate extends Estimate {
  readonly origin: Label;
  /** The cumulative development factor, from the origin's latest age to ultimate. */
  readonly cdf: number;
}

export interface Projection<Origin = OriginEstimate, Total = Estimate> {
  readonly origins: readonly Origin[];
  readonly total: Total;
}

/** The terms, checked and with their defaults. */
export function selectDevelopment(terms: DevelopmentTerms): Development {
  const triangle = CheckedTriangle.from(terms.triangle);
  const { factors = defaultFactors(triangle), tail = 1 } = terms;
  const ages = triangle.ages.length;
  if (factors.length !== ages - 1) {
    const need = `the triangle's ${ages} ages need ${ages - 1}`;
    const given = plural(factors.length, "entry", "entries");
    throw new ArgumentError("factors", `has ${given}, but ${need} (a tail goes in tail)`);
  }
  checkVector("factors", factors, POSITIVE);
  return { triangle, factors, tail: checkNumber("tail", tail, POSITIVE) };
}

function defaultFactors(triangle: CheckedTriangle): number[] {
  const factors = developmentFactors({ triangle });
  const step = factors.findIndex((factor) => !(factor > 0 && factor < Infinity));
  if (step < 0) return factors;
  const factor = `a volume-weighted factor of ${show(factors[step])}`;
  throw triangleFault(`ages ${triangle.steps[step]} have ${factor}; a factor must be above 0`);
}

/** The factor from each age to ultimate. */
export function factorsToUltimate(factors: readonly number[], tail: number): number[] {
  const cdfs = [...factors, tail];
  for (let age = factors.length - 1; age >= 0; age--) cdfs[age] *= cdfs[age + 1];
  return cdfs;
}

export function totalEstimate(origins: readonly Estimate[]): Estimate {
  return {
    latest: sumBy(origins, ({ latest }) => latest),
    ultimate: sumBy(origins, ({ ultimate }) => ultimate),
    reserve: sumBy(origins, ({ reserve }) => reserve),
  };
}

/** Each origin's ultimate is its latest amount times the factors still to come. */
export function chainLadder(terms: DevelopmentTerms): Projection {
  const { triangle, factors, tail } = selectDevelopment(terms);
  const cdfs = factorsToUltimate(factors, tail);
  const origins = triangle.origins.map((origin, index) => {
    const latest = triangle.latest(index);
    const cdf = cdfs[triangle.latestAge(index)];
    return { origin, latest, cdf, ultimate: latest * cdf, reserve: latest * (cdf - 1) };
  });
  return { origins, total: totalEstimate(origins) };
}

/** Refuses a vector that has not one entry for each origin. */
export function checkByOrigin(argument: string, values: readonly number[], origins: number): void {
  if (values.length === origins) return;
  const given = plural(values.length, "entry", "entries");
  const advice = values.length === origins + 1 ? " (leave out any total)" : "";
  throw new ArgumentError(
    argument,
    `has ${given}, but the triangle has ${origins} origins${advice}`,
  );
}
