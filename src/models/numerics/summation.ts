import { type Integral, kronrodPanel, type QuadratureOptions, refine } from "./quadrature";

/** Over a run this long that one rule can follow, the cubic is smooth to 1e-11. */
const SHORT_RUN = 1000;

/**
 * The sum of `term` over the whole numbers from the first of `points` up to, but not including, the
 * last. There may be billions, if they change smoothly: a long run is summed as the integral of the
 * piecewise cubic through its terms, which differs from their sum only at the two ends.
 */
export function sumSmooth(
  term: (n: number) => number,
  points: readonly number[],
  options?: QuadratureOptions,
): Integral {
  const cubic = (x: number) => {
    const n = Math.floor(x);
    const t = x - n;
    const inner = (term(n) * (1 - t) + term(n + 1) * t) * (t + 1) * (2 - t);
    const outer = (term(n - 1) * (2 - t) + term(n + 2) * (t + 1)) * t * (1 - t);
    return inner / 2 - outer / 6;
  };
  // What the integral leaves out of the three outermost terms.
  const end = (n: number, inward: number) =>
    (25 * term(n) + 12 * term(n + inward) - term(n + 2 * inward)) / 24;

  const sumRun = (lower: number, upper: number) => {
    const [first, last] = [Math.ceil(lower), Math.ceil(upper) - 1];
    if (last - first > SHORT_RUN) {
      const { value, error } = kronrodPanel(cubic, first + 1, last - 1);
      return { lower, upper, value: value + end(first, 1) + end(last, -1), error };
    }
    let value = 0;
    for (let offset = 0; offset <= last - first; offset++) value += term(first + offset);
    return { lower, upper, value, error: 0 };
  };
  return refine(sumRun, points, options);
}
