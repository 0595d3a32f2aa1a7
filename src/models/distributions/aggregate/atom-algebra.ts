/** Sums of independent point masses, listed one by one for as long as a budget lasts. */
import { Atoms, ROUNDING } from "./atoms";
import { COST_OF_ENTRY } from "./meter";

export const ONE_AT_ZERO = Atoms.of([0], [1]);

/** Rough cost of starting a merge, in entries. */
const OVERHEAD = 20;
/** Adding two lists writes each pair about this many times. */
const ENTRIES_FOR_A_PAIR = 12;

/** Where the list of a compound stops. */
interface Limits {
  /** Smaller masses are left out. */
  readonly least: number;
  readonly longest: number;
  /** For any one number of draws. */
  readonly longestPiece: number;
}

export class AtomAlgebra {
  private budget: number;
  private otherCost = 0;

  /** `allowance` is how many entries may be written in all. */
  constructor(private readonly allowance: number) {
    this.budget = allowance;
  }

  get cost(): number {
    return COST_OF_ENTRY * (this.allowance - this.budget) + this.otherCost;
  }

  /** Counts the work of a list that was found another way. */
  addCost(cost: number): void {
    this.otherCost += cost;
  }

  /** Does `work` with only this share of the budget that is left. */
  upTo<T>(share: number, work: () => T): T {
    const kept = (1 - share) * this.budget;
    this.budget -= kept;
    const result = work();
    this.budget += kept;
    return result;
  }

  /** The longest list that half of what is left can add to this one. */
  roomBeside({ length }: Atoms): number {
    return Math.max(this.budget / (2 * ENTRIES_FOR_A_PAIR * length), 1);
  }

  /** The masses of both. */
  merge(first: Atoms, second: Atoms): Atoms {
    if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
    const values = new Float64Array(first.length + second.length);
    const probabilities = new Float64Array(values.length);
    this.budget -= values.length + OVERHEAD;
    const [ones, others] = [first.values, second.values];
    let [size, last] = [0, -Infinity];
    for (let i = 0, j = 0; i < ones.length || j < others.length;) {
      const isFirst = j === others.length || (i < ones.length && ones[i] <= others[j]);
      const value = isFirst ? ones[i] : others[j];
      const probability = isFirst ? first.probabilities[i++] : second.probabilities[j++];
      if (value - last > ROUNDING * value) {
        values[size] = last = value;
        probabilities[size++] = probability;
      } else probabilities[size - 1] += probability;
    }
    return new Atoms(values.subarray(0, size), probabilities.subarray(0, size));
  }

  /** The distribution of the sum of two, or undefined if the budget runs out. */
  convolve(first: Atoms, second: Atoms): Atoms | undefined {
    if (first === ONE_AT_ZERO) return second;
    const [few, many] = first.length <= second.length ? [first, second] : [second, first];
    if (few.length === 0) return few;
    if (few.length * many.length > this.budget) return undefined;
    return this.convolveRange(few, 0, few.length, many);
  }

  private convolveRange(few: Atoms, start: number, end: number, many: Atoms): Atoms | undefined {
    if (this.budget < 0) return undefined;
    if (end - start === 1) {
      this.budget -= many.length + OVERHEAD;
      return many.weighted(few.probabilities[start], 0, few.values[start]);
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
   * The total of k draws from `draw` with probability chances[k]. Returns also the chances that it
   * took in: all, unless the list grew too long.
   */
  compound(draw: Atoms, chances: readonly number[], { least, longest, longestPiece }: Limits) {
    if (draw.length === 1) {
      const taken = chances.slice(0, Math.max(chances.findIndex(Boolean), 0) + longest);
      const multiples = taken.map((_, draws) => draws * draw.last);
      return { total: Atoms.of(multiples, taken).weighted(1), chances: taken };
    }
    const isWhole = draw.values.every(Number.isInteger);
    const pieces: Atoms[] = [];
    let entries = 0;
    for (let power: Atoms | undefined = ONE_AT_ZERO; power && pieces.length < chances.length;) {
      const piece = power.weighted(chances[pieces.length], least);
      entries += piece.length;
      // Whole totals of different counts fall on one another.
      const length = Math.min(entries, isWhole ? piece.last + 1 : Infinity);
      if (piece.length > longestPiece || length > longest) break;
      const used = pieces.push(piece);
      const isLast = used === chances.length || 2 * entries > this.budget;
      const goesOn: boolean = !isLast && isWorthGoingOn(power, chances.slice(used, used + 3));
      power = goesOn ? this.convolve(power, draw)?.weighted(1, least) : undefined;
    }
    return { total: this.mergeAll(pieces), chances: chances.slice(0, pieces.length) };
  }
}

/** A long list of tiny masses is smooth enough for a grid. */
function isWorthGoingOn({ probabilities }: Atoms, nextChances: readonly number[]): boolean {
  if (probabilities.length < 4000) return true;
  const largest = probabilities.reduce((most, probability) => Math.max(most, probability));
  return largest * Math.max(...nextChances) > 1e-11;
}
