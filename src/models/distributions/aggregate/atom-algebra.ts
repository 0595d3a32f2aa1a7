/** Sums of independent point masses, listed one by one for as long as a budget lasts. */
import { Atoms, ROUNDING } from "./atoms";

export const ONE_AT_ZERO = Atoms.of([0], [1]);

/** Rough cost of starting a merge, in entries. */
const OVERHEAD = 20;

export class AtomAlgebra {
  /** `budget` is how many entries may be written in all. */
  constructor(private budget: number) {}

  /** The masses of both. */
  merge(first: Atoms, second: Atoms): Atoms {
    if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
    const values = new Float64Array(first.length + second.length);
    const probabilities = new Float64Array(values.length);
    this.budget -= values.length + OVERHEAD;
    let size = 0;
    for (let i = 0, j = 0; i < first.length || j < second.length;) {
      const isFirst =
        j === second.length || (i < first.length && first.values[i] <= second.values[j]);
      const value = isFirst ? first.values[i] : second.values[j];
      if (size === 0 || value - values[size - 1] > ROUNDING * value) values[size++] = value;
      probabilities[size - 1] += isFirst ? first.probabilities[i++] : second.probabilities[j++];
    }
    return new Atoms(values.subarray(0, size), probabilities.subarray(0, size));
  }

  /** The distribution of the sum of two, or undefined if the budget runs out. */
  convolve(first: Atoms, second: Atoms): Atoms | undefined {
    const [few, many] = first.length <= second.length ? [first, second] : [second, first];
    if (few.length === 0 || few === ONE_AT_ZERO) return few.length === 0 ? few : many;
    if (few.length * many.length > this.budget) return undefined;
    return this.convolveRange(few, 0, few.length, many);
  }

  private convolveRange(few: Atoms, start: number, end: number, many: Atoms): Atoms | undefined {
    if (this.budget < 0) return undefined;
    if (end - start === 1) {
      this.budget -= many.length + OVERHEAD;
      return many
        .mapValues((value) => value + few.values[start])
        .weighted(few.probabilities[start]);
    }
    const middle = (start + end) >>> 1;
    const lower = this.convolveRange(few, start, middle, many);
    const upper = lower && this.convolveRange(few, middle, end, many);
    return lower && upper && this.merge(lower, upper);
  }

  mergeAll(lists: readonly Atoms[]): Atoms {
    if (lists.length < 2) return lists[0] ?? Atoms.NONE;
    const middle = lists.length >>> 1;
    return this.merge(this.mergeAll(lists.slice(0, middle)), this.mergeAll(lists.slice(middle)));
  }

  /** For each of `counts`, the total of so many draws from `draw`, without masses below `least`. */
  totals(draw: Atoms, counts: Atoms, least: number): Atoms[] | undefined {
    const totals: Atoms[] = [];
    let power: Atoms | undefined = ONE_AT_ZERO;
    for (let index = 0, draws = 0; index < counts.length; index++) {
      if (draw.length === 1) power = Atoms.of([(draws = counts.values[index]) * draw.last], [1]);
      for (; power && draws < counts.values[index]; draws++) {
        power = this.convolve(power, draw)?.weighted(1, least);
      }
      if (!power) return undefined;
      totals.push(power.weighted(counts.probabilities[index], least));
    }
    return totals;
  }

  /**
   * For each list of `weights`, the total of k draws from `draw` with weight weights[k]. Returns
   * also how many weights were used: all of them, unless the budget ran out.
   */
  compound(draw: Atoms, weights: readonly (readonly number[])[]) {
    const length = Math.max(...weights.map((list) => list.length));
    if (draw.length === 1) {
      const totals = weights.map((list) => {
        const multiples = list.map((_, draws) => draws * draw.last);
        return Atoms.of(multiples, list).weighted(1);
      });
      return { totals, used: length };
    }
    let totals = weights.map(() => Atoms.NONE);
    let used = 0;
    for (let power: Atoms | undefined = ONE_AT_ZERO; power;) {
      const draws: Atoms = power;
      totals = totals.map((total, list) => {
        return this.merge(total, draws.weighted(weights[list][used] ?? 0, LEAST_MASS));
      });
      power = ++used < length ? this.convolve(draws, draw)?.weighted(1, LEAST_MASS) : undefined;
    }
    return { totals, used };
  }
}

/** No result depends on a mass this small. */
export const LEAST_MASS = 1e-45;
