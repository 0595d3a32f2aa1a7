/**
 * Finds the large point masses near an amount, among more than could ever be listed. The claims'
 * amounts are parted in two, and the likeliest totals of each half are listed. A mass is then one
 * entry from each list, and those near the amount are met in one pass along both.
 */
import { firstPassing } from "../../../numerics/roots";
import type { ExactPart } from "../exact-part";
import type { Bands } from "../frames";
import type { Meter } from "../meter";
import { realLogPgf, type Term } from "../terms";
import { Gathered } from "./gathered";
import { DEEPEST, Likeliest, type Outcomes } from "./likeliest";
import type { Finder, Found, Neighbourhood } from "./sharpened";
import { blockOf, focusOn, halve } from "./stages";

/** At each level of effort: the grid's size, the length of a list, and the pairs to visit. */
const LEVELS = [
  { size: 2 ** 14, length: 2 ** 13, pairs: 1e5 },
  { size: 2 ** 16, length: 2 ** 16, pairs: 5e5 },
  { size: 2 ** 18, length: 2 ** 18, pairs: 1.5e6 },
  { size: 2 ** 19, length: 2 ** 18, pairs: 3e6 },
  { size: 2 ** 20, length: 2 ** 19, pairs: 3e6 },
];
/** Entries are ranked by weight, in this many classes. */
const RANKS = 16;
const COST = { option: 4, entry: 150, pair: 40, search: 60, blur: 2.5e6 };

/** Entries of like weight, in rising order to within `blur`. */
interface Rank extends Pick<Outcomes, "values" | "logWeights" | "claims"> {
  readonly blur: number;
}

/** What serves one narrow band of amounts. */
interface Search {
  readonly halves: readonly Likeliest[];
  readonly logFactors: readonly number[];
  readonly theta: number;
  readonly top: number;
  /** By their greatest length. */
  readonly lists: Map<number, { readonly ranks: readonly Rank[][]; readonly cost: number }>;
}

export class Jumps implements Finder {
  readonly sizes = LEVELS.map(({ size }) => size);
  private readonly searches = new Map<number, Search>();
  /** The number of claims from which the exact part leaves off, where that alone tells. */
  private readonly fewest: number | undefined;

  constructor(
    private readonly terms: readonly Term[],
    private readonly exact: ExactPart,
    private readonly bands: Bands,
    private readonly meter: Meter,
    private readonly retain: (bytes: number) => void,
  ) {
    const isCounted = terms.length === 1 && terms[0].count.parameters?.form !== "poisson";
    this.fewest = isCounted ? exact.counts?.[0].alone.length : undefined;
  }

  find(where: Neighbourhood, level: number): Found | undefined {
    const { exact, meter } = this;
    const { length, pairs } = LEVELS[level];
    const search = this.searchNear(where.y);
    meter.charge(search, COST.option * (search.halves[0].work + search.halves[1].work));
    const known = search.lists.get(length);
    if (!(known && meter.hasCharged(known)) && !meter.hasRoomFor(COST.entry * length)) return;
    if (meter.isSpent) return;
    const lists = known ?? this.list(search, length);
    search.lists.set(length, lists);
    meter.charge(lists, lists.cost);

    meter.spend(COST.blur);
    const gathered = new Gathered(where, exact.slack(where.y), pairs);
    const [firsts, seconds] = lists.ranks;
    // What is left out is no likelier than the pairs of the rank at which a list, or the room, ran out.
    const cut = Math.min(...lists.ranks.map(lastFilled));
    let largestLeft = Infinity;
    for (let sum = 0; sum < RANKS && !gathered.isFull; sum++) {
      gathered.largest = 0;
      for (let rank = 0; rank <= sum; rank++) {
        meter.spend(gather(firsts[rank], seconds[sum - rank], search.logFactors, gathered));
      }
      if (sum <= cut && gathered.largest > 0) largestLeft = gathered.largest;
    }
    const { values, probabilities } = exact.atoms;
    const end = this.fewest === undefined ? exact.atoms.rank(where.y + where.reach) : 0;
    for (let index = exact.atoms.rank(where.y - where.reach); index < end; index++) {
      gathered.add(values[index], -probabilities[index]);
    }
    // Small continuous claims hardly spread a mass, and so may leave a larger one.
    const logNoCurve = this.terms.reduce(
      (log, { count, claim }) => log + realLogPgf(count, -claim.continuous),
      0,
    );
    return { ...gathered.found(), largestLeft: largestLeft * Math.exp(-logNoCurve) };
  }

  private searchNear(y: number): Search {
    const { terms, bands } = this;
    const index = bands.tailIndexOf(y);
    let search = this.searches.get(index);
    if (!search) {
      const [lower, upper] = [bands.tailTop(index - 1), bands.tailTop(index)];
      const focus = focusOn(terms, (lower + upper) / 2, upper + (upper - lower) / 8);
      const blocks = terms.map((term) => blockOf(term, focus, this.fewest ?? 0));
      const { halves, logFactors } = halve(blocks);
      const likeliest = halves.map((half) => new Likeliest(half, focus.top));
      this.searches.set(
        index,
        (search = { ...focus, halves: likeliest, logFactors, lists: new Map() }),
      );
      for (const { stages, logFactors } of blocks) {
        for (const { values } of stages) this.retain(24 * values.length + 16 * logFactors.length);
      }
    }
    return search;
  }

  private list(search: Search, length: number) {
    let cost = 0;
    const ranks = search.halves.map((half) => {
      const outcomes = half.list(length);
      cost += COST.option * outcomes.work + COST.entry * outcomes.values.length;
      this.retain(18 * outcomes.values.length);
      return ranked(outcomes, search);
    });
    return { ranks, cost };
  }
}

const lastFilled = (ranks: readonly Rank[]) =>
  ranks.reduce((last, { values }, rank) => (values.length > 0 ? rank : last), 0);

/** Sorted by rank and then by value, with the tilt taken off. */
function ranked(outcomes: Outcomes, { theta, top }: Search): Rank[] {
  // Rank, rough value and index share one double, since numbers alone sort far faster.
  const [places, indexes] = [2 ** 29, 2 ** 20];
  const blur = top / (places - 1);
  const keys = outcomes.values.map((value, index) => {
    const rank = Math.min(
      Math.max(Math.floor((outcomes.depths[index] * RANKS) / DEEPEST), 0),
      RANKS - 1,
    );
    return (rank * places + Math.floor(value / blur)) * indexes + index;
  });
  keys.sort();
  const [values, logWeights] = [keys.slice(), keys.slice()];
  const claims = new Uint16Array(keys.length);
  keys.forEach((key, at) => {
    const index = key - Math.floor(key / indexes) * indexes;
    values[at] = outcomes.values[index];
    logWeights[at] = outcomes.logWeights[index] - theta * values[at];
    claims[at] = outcomes.claims[index];
  });
  const startOf = (rank: number) =>
    firstPassing((at) => keys[at] >= rank * places * indexes, 0, keys.length);
  return Array.from({ length: RANKS }, (_, rank) => {
    const [start, end] = [startOf(rank), startOf(rank + 1)];
    return {
      values: values.subarray(start, end),
      logWeights: logWeights.subarray(start, end),
      claims: claims.subarray(start, end),
      blur,
    };
  });
}

/** Adds each pair that is in the neighbourhood, and returns what that cost. */
function gather(first: Rank, second: Rank, logFactors: readonly number[], into: Gathered): number {
  const [few, many] =
    first.values.length < second.values.length ? [first, second] : [second, first];
  const { y, reach } = into.where;
  const { values, logWeights, claims } = many;
  const [lower, upper] = [y - reach - 2 * many.blur, y + reach + 2 * many.blur];
  const before = into.count;
  for (let index = 0, start = values.length; index < few.values.length && !into.isFull; index++) {
    const value = few.values[index];
    for (let stride = 1; stride > 0;) {
      // Back to the first that is far enough, in strides that grow and then shrink.
      const isFarEnough = stride <= start && values[start - stride] + value >= lower;
      if (isFarEnough) start -= stride;
      stride = isFarEnough ? 2 * stride : stride >> 1;
    }
    for (let other = start; other < values.length && values[other] + value <= upper; other++) {
      const total = few.claims[index] + claims[other];
      if (total >= logFactors.length) continue;
      const log = few.logWeights[index] + logWeights[other] + logFactors[total];
      into.add(value + values[other], Math.exp(log));
    }
  }
  return COST.search * few.values.length + COST.pair * (into.count - before);
}
