/** The over-dispersed Poisson model of a triangle, and one trial of its bootstrap. */
import { gammasFrom } from "../numerics/gamma-draws";
import type { Uniforms } from "../numerics/random";
import { sumBy } from "../numerics/statistics";
import type { Development } from "./chain-ladder";
import { triangleFault } from "./triangle";

export interface PoissonFit {
  /** The fitted increments m, a row for each origin. */
  readonly fitted: readonly Float64Array[];
  /** The Pearson residuals of all the cells, enlarged for the degrees of freedom that the fit used. */
  readonly residuals: Float64Array;
  /** φ: an increment's variance over its mean. */
  readonly dispersion: number;
}

/**
 * Increments that cancel on paper can leave a factor this far from 1. Dividing by the root of the
 * fitted increment would then make a vast residual of what should be none.
 */
const ROUNDING = 1e-13;

/** `factors` must be the volume-weighted ones, which are the model's maximum-likelihood fit. */
export function fitPoisson({ triangle, factors }: Development): PoissonFit {
  const lost = triangle.locate((amount) => amount === null);
  if (lost) throw triangleFault(`${lost} is lost history, and the bootstrap needs every amount`);
  const rows = triangle.amounts as readonly (readonly number[])[];
  const cells = sumBy(rows, (row) => row.length);
  const parameters = rows.length + triangle.ages.length - 1;
  if (cells <= parameters) {
    throw triangleFault(`has ${cells} amounts, too few to bootstrap ${parameters} parameters`);
  }

  const settled = factors.map((factor) => (Math.abs(factor - 1) < ROUNDING ? 1 : factor));
  const residuals = new Float64Array(cells);
  let cell = 0;
  const fitted = rows.map((row, origin) => {
    const increments = new Float64Array(row.length);
    let cumulative = triangle.latest(origin);
    for (let age = row.length - 1; age >= 0; age--) {
      const before = age === 0 ? 0 : cumulative / settled[age - 1];
      const expected = (increments[age] = cumulative - before);
      const actual = row[age] - (age === 0 ? 0 : row[age - 1]);
      residuals[cell++] = expected === 0 ? 0 : (actual - expected) / Math.sqrt(Math.abs(expected));
      cumulative = before;
    }
    return increments;
  });
  const freedom = cells - parameters;
  return {
    fitted,
    residuals: residuals.map((residual) => residual * Math.sqrt(cells / freedom)),
    dispersion: residuals.reduce((squares, residual) => squares + residual ** 2, 0) / freedom,
  };
}

/** Each call runs a trial and returns the origins' reserves, in an array that the next overwrites. */
export function trialsOf(fit: PoissonFit, uniforms: Uniforms): () => Float64Array {
  const { fitted, residuals, dispersion } = fit;
  const spreads = fitted.map((row) => row.map((increment) => Math.sqrt(Math.abs(increment))));
  const ages = fitted[0].length;
  // By the age that a step leads to: the sums that it starts from and ends at, and its factor less 1.
  const [earlier, later, growth] = [1, 2, 3].map(() => new Float64Array(ages));
  const latest = new Float64Array(fitted.length);
  const reserves = new Float64Array(fitted.length);
  const gammas = gammasFrom(uniforms);

  function resample(origin: number): void {
    const increments = fitted[origin];
    const spread = spreads[origin];
    let amount = 0;
    for (let age = 0; age < increments.length; age++) {
      earlier[age] += amount;
      amount += increments[age] + spread[age] * residuals[(uniforms() * residuals.length) | 0];
      later[age] += amount;
    }
    latest[origin] = amount;
  }

  function withProcessRisk(mean: number): number {
    const shape = mean / dispersion;
    return shape > 0 && shape < Infinity ? dispersion * gammas(shape) : mean;
  }

  /** Gammas of one scale add up to a gamma, so all the rises take one draw, and the falls one. */
  function runOff(origin: number): number {
    let amount = latest[origin];
    let rises = 0;
    let falls = 0;
    for (let age = fitted[origin].length; age < ages; age++) {
      const increment = amount * growth[age];
      if (increment < 0) falls -= increment;
      else rises += increment;
      amount += increment;
    }
    return withProcessRisk(rises) - withProcessRisk(falls);
  }

  return () => {
    earlier.fill(0);
    later.fill(0);
    for (let origin = 0; origin < fitted.length; origin++) resample(origin);
    for (let age = 1; age < ages; age++) {
      growth[age] = earlier[age] === 0 ? 0 : later[age] / earlier[age] - 1;
    }
    for (let origin = 0; origin < fitted.length; origin++) reserves[origin] = runOff(origin);
    return reserves;
  };
}
