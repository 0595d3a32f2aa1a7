/** A stretch of a curve, as a Chebyshev series. */
import type { Slice } from "./atoms";
import { gaussRule } from "./gauss";

const DEGREE = 16;
const COSINES = Float64Array.from({ length: 2 * DEGREE }, (_, k) =>
  Math.cos((Math.PI * k) / DEGREE),
);

/** Exact for a panel times a cubic. */
export const PANEL_RULE = gaussRule(10);

const partial: number[] = [];
const samples = new Float64Array(DEGREE + 1);

export class Panel {
  private readonly area: number;
  private knownHeights?: readonly number[];

  private constructor(
    readonly lower: number,
    readonly upper: number,
    private readonly coefficients: readonly number[],
    /** The curve at the two ends. */
    readonly first: number,
    readonly last: number,
    /** How far the series may be from the curve. */
    readonly error: number,
  ) {
    let average = 0;
    for (let degree = 0; degree < coefficients.length; degree += 2) {
      average += coefficients[degree] / (1 - degree * degree);
    }
    this.area = average * (upper - lower);
  }

  /** The series through `curve`, which is sampled `margin` inside each end, clear of any jump. */
  static fit(curve: (x: number) => number, lower: number, upper: number, margin: number): Panel {
    const radius = (upper - lower) / 2;
    // The curve may itself be made of panels, so the shared buffer is filled afterwards.
    const values = [curve(upper - margin)];
    for (let k = 1; k < DEGREE; k++) values.push(curve(lower + radius * (1 + COSINES[k])));
    values.push(curve(lower + margin));
    const [first, last] = [values[DEGREE], values[0]];
    for (let k = 0; k <= DEGREE; k++) samples[k] = values[k] - last;
    samples[DEGREE] /= 2;

    const coefficients: number[] = [];
    for (let degree = 0; degree <= DEGREE; degree++) {
      // The samples are symmetric about the middle one, in step for even degrees and against for odd.
      const mirror = degree % 2 === 0 ? 1 : -1;
      let sum = samples[DEGREE / 2] * COSINES[((degree * DEGREE) / 2) & (2 * DEGREE - 1)];
      for (let k = 0; k < DEGREE / 2; k++) {
        sum +=
          (samples[k] + mirror * samples[DEGREE - k]) * COSINES[(degree * k) & (2 * DEGREE - 1)];
      }
      coefficients.push(((degree % DEGREE === 0 ? 1 : 2) * sum) / DEGREE);
    }
    coefficients[0] += last;
    const error = Math.abs(coefficients[DEGREE]) + Math.abs(coefficients[DEGREE - 1]);
    let size = DEGREE + 1;
    while (size > 1 && Math.abs(coefficients[size - 1]) <= 4e-16 * Math.abs(first)) size--;
    coefficients.length = size;
    return new Panel(lower, upper, coefficients, first, last, error);
  }

  /** Clenshaw's recurrence. */
  at(x: number): number {
    const { coefficients, lower, upper } = this;
    const twice = (4 * (x - lower)) / (upper - lower) - 2;
    let next = 0;
    let current = 0;
    for (let degree = coefficients.length - 1; degree > 0; degree--) {
      const term = coefficients[degree] - next + twice * current;
      next = current;
      current = term;
    }
    return coefficients[0] - next + (twice / 2) * current;
  }

  /** `at` an even number of `nodes`, across `width` from `start`. Two at a time is twice as quick. */
  sample(start: number, width: number, nodes: Float64Array, heights: number[]): number[] {
    const { coefficients, lower, upper } = this;
    const scale = 4 / (upper - lower);
    for (let index = 0; index < nodes.length; index += 2) {
      const x = scale * (start - lower + width * nodes[index]) - 2;
      const y = scale * (start - lower + width * nodes[index + 1]) - 2;
      let xNext = 0;
      let xCurrent = 0;
      let yNext = 0;
      let yCurrent = 0;
      for (let degree = coefficients.length - 1; degree > 0; degree--) {
        const xTerm = coefficients[degree] - xNext + x * xCurrent;
        const yTerm = coefficients[degree] - yNext + y * yCurrent;
        xNext = xCurrent;
        xCurrent = xTerm;
        yNext = yCurrent;
        yCurrent = yTerm;
      }
      heights[index] = coefficients[0] - xNext + (x / 2) * xCurrent;
      heights[index + 1] = coefficients[0] - yNext + (y / 2) * yCurrent;
    }
    return heights;
  }

  /** The curve at the nodes of `PANEL_RULE`. */
  get heights(): readonly number[] {
    return (this.knownHeights ??= this.sample(
      this.lower,
      this.upper - this.lower,
      PANEL_RULE.nodes,
      [],
    ));
  }

  integral({ from, to, anchor, order }: Slice): number {
    if (order === 1 && from <= this.lower && to >= this.upper) return this.area;
    const start = Math.max(from, this.lower);
    const width = Math.min(to, this.upper) - start;
    if (!(width > 0)) return 0;
    const { nodes, weights } = PANEL_RULE;
    const heights =
      width === this.upper - this.lower ? this.heights : this.sample(start, width, nodes, partial);
    let sum = 0;
    for (let index = 0; index < nodes.length; index++) {
      const x = start + width * nodes[index];
      let term = order * width * weights[index] * heights[index];
      for (let power = 1; power < order; power++) term *= x - anchor;
      sum += term;
    }
    return sum;
  }
}
