import { ANY_NUMBER, checkPaired } from "../../arguments";
import { firstPassing } from "../../numerics/roots";
import { type Count, fixedCount, mixedCount, tabledCount } from "../count";
import { Distribution } from "../distribution";
import { defineForm, number, numbers, WEIGHTS } from "../form";
import { countUpTo, normalised, runningTotals, sortedDistinct, valuesBetween } from "../weights";

/** A table of values and their probabilities. */
export class Discrete extends Distribution {
  private readonly before: Float64Array;
  private readonly after: Float64Array;

  /** `values` rise strictly, and `probabilities` are above 0 and add up to 1. */
  constructor(
    readonly values: readonly number[],
    readonly probabilities: readonly number[],
  ) {
    super({ min: values[0], max: values[values.length - 1], hasMasses: true });
    ({ before: this.before, after: this.after } = runningTotals(probabilities));
  }

  cdf(x: number): number {
    return this.before[countUpTo(this.values, x)];
  }

  sf(x: number): number {
    return this.after[countUpTo(this.values, x)];
  }

  density(): number {
    return 0;
  }

  override massAt(x: number): number {
    const index = countUpTo(this.values, x) - 1;
    return this.values[index] === x ? this.probabilities[index] : 0;
  }

  override hasDensityIn(): boolean {
    return false;
  }

  override kinks(lower: number, upper: number): number[] {
    return valuesBetween(this.values, lower, upper);
  }

  override invert(p: number, q: number): number {
    const reaches = (at: number) => (p <= q ? this.before[at + 1] >= p : this.after[at + 1] <= q);
    return this.values[firstPassing(reaches, 0, this.values.length - 1)];
  }

  override asCount(): Count | undefined {
    if (this.min < 0 || !this.values.every(Number.isInteger)) return undefined;
    if (this.min === this.max) return fixedCount(this.min);
    const span = this.max - this.min + 1;
    if (span < 10 * this.values.length && this.values.length > 4) {
      return tabledCount(
        this.min,
        Array.from({ length: span }, (_, k) => this.massAt(this.min + k)),
      );
    }
    return mixedCount(this.probabilities, this.values.map(fixedCount));
  }

  protected override layerWithin(attachment: number, limit: number, order: number): number {
    const { values, probabilities } = this;
    let total = 0;
    let index = countUpTo(values, attachment);
    for (; index < values.length && values[index] - attachment < limit; index++) {
      total += probabilities[index] * (values[index] - attachment) ** order;
    }
    return index < values.length ? total + this.after[index] * limit ** order : total;
  }

  protected override shortfallWithin(level: number, limit: number, order: number): number {
    const { values, probabilities } = this;
    let total = 0;
    let index = countUpTo(values, level) - 1;
    for (; index >= 0 && level - values[index] < limit; index--) {
      total += probabilities[index] * (level - values[index]) ** order;
    }
    return index >= 0 ? total + this.before[index + 1] * limit ** order : total;
  }
}

export function pointMass(value: number): Discrete {
  return new Discrete([value], [1]);
}

/** `values` in any order, repeats added up. They are equally likely unless `weights` are given. */
export function discreteOf(values: readonly number[], weights?: readonly number[]): Discrete {
  if (weights) checkPaired("weights", weights, "values", values.length);
  const shares = weights && normalised(weights);
  const totals = new Map<number, number>();
  values.forEach((value, index) => {
    const share = shares?.[index] ?? 1;
    if (share > 0) totals.set(value, (totals.get(value) ?? 0) + share);
  });
  const distinct = sortedDistinct([...totals.keys()]);
  const whole = shares ? 1 : values.length;
  return new Discrete(
    distinct,
    distinct.map((value) => Math.min((totals.get(value) ?? 0) / whole, 1)),
  );
}

export const discrete = defineForm({
  parameters: { values: numbers(ANY_NUMBER), weights: WEIGHTS },
  build: ({ values, weights }) => discreteOf(values, weights),
});

export const empirical = defineForm({
  parameters: { values: numbers(ANY_NUMBER) },
  build: ({ values }) => discreteOf(values),
});

export const fixed = defineForm({
  parameters: { value: number(ANY_NUMBER) },
  build: ({ value }) => pointMass(value),
});
