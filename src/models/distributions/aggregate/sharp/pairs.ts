/**
 * Finds the large point masses near an amount, among more than could ever be listed. The claims'
 * amounts are parted in two, and the likeliest totals of each half are listed. A mass is then one
 * entry from each list, and those near the amount are met in one pass along both.
 */
import { firstPassing } from "../../../numerics/roots";
import type { Atoms } from "../atoms";
import type { Bands } from "../frames";
import type { Meter } from "../meter";
import type { Term } from "../terms";
import { DEEPEST, Likeliest, type Outcomes } from "./likeliest";
import { blockOf, focusOn, halve } from "./stages";

/** At each level of effort: the grid's size, the length of a list, and the pairs to visit. */
const LEVELS = [
  { size: 2 ** 14, length: 2 ** 13, pairs: 1e5 },
  { size: 2 ** 16, length: 2 ** 16, pairs: 5e5 },
  { size: 2 ** 18, length: 2 ** 18, pairs: 1.5e6 },
  { size: 2 ** 19, length: 2 ** 18, pairs: 3e6 },
  { size: 2 ** 20, length: 2 ** 19, pairs: 3e6 },
];
export const GRID_SIZES = LEVELS.map(({ size }) => size);
/** Entries are ranked by weight, in this many classes. */
const RANKS = 16;
const COST = { option: 9, entry: 250, pair: 50, search: 80, blur: 2.5e6 };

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

/** Takes the masses from `lower` to `upper`, and ignores any a little outside. */
export interface Gatherer {
  readonly lower: number;
  readonly upper: number;
  add(value: number, probability: number): void;
}

export function takeAway(atoms: Atoms, from: Gatherer): void {
  for (let index = atoms.rank(from.lower), end = atoms.rank(from.upper); index < end; index++) {
    from.add(atoms.values[index], -atoms.probabilities[index]);
  }
}

/** How many more pairs may be visited, and the largest mass of late. */
interface Tally {
  room: number;
  largest: number;
}

export class Pairs {
  private readonly searches = new Map<number, Search>();

  /** Outcomes of fewer than `fewest` claims are left out, if claims are counted. */
  constructor(
    private readonly terms: readonly Term[],
    private readonly fewest: number,
    private readonly bands: Bands,
    private readonly meter: Meter,
    private readonly retain: (bytes: number) => void,
  ) {}

  /** Returns about the largest mass near y that it left out, or undefined if the work is too much. */
  gatherNear(y: number, level: number, into: Gatherer): number | undefined {
    const { meter } = this;
    const { length, pairs } = LEVELS[level];
    const search = this.searchNear(y);
    meter.charge(search, COST.option * (search.halves[0].work + search.halves[1].work));
    const known = search.lists.get(length);
    if (!(known && meter.hasCharged(known)) && !meter.hasRoomFor(COST.entry * length)) return;
    if (meter.isSpent) return;
    const lists = known ?? this.list(search, length);
    search.lists.set(length, lists);
    meter.charge(lists, lists.cost);

    meter.spend(COST.blur);
    const [firsts, seconds] = lists.ranks;
    // What is left out is no likelier than the pairs of the rank at which a list, or the room, ran out.
    const cut = Math.min(...lists.ranks.map(lastFilled));
    const tally = { room: pairs, largest: 0 };
    let largestLeft = Infinity;
    for (let sum = 0; sum < RANKS && tally.room > 0; sum++) {
      tally.largest = 0;
      for (let rank = 0; rank <= sum; rank++) {
        meter.spend(gather(firsts[rank], seconds[sum - rank], search, into, tally));
      }
      if (sum <= cut && tally.largest > 0) largestLeft = tally.largest;
    }
    return largestLeft;
  }

  private searchNear(y: number): Search {
    const { terms, bands } = this;
    const index = bands.tailIndexOf(y);
    let search = this.searches.get(index);
    if (!search) {
      const [lower, upper] = [bands.tailTop(index - 1), bands.tailTop(index)];
      const focus = focusOn(terms, (lower + upper) / 2, upper + (upper - lower) / 8);
      const blocks = terms.map((term) => blockOf(term, focus, this.fewest));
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

/** Adds each pair that is in range, and returns what that cost. */
function gather(first: Rank, second: Rank, { logFactors }: Search, into: Gatherer, tally: Tally) {
  const [few, many] =
    first.values.length < second.values.length ? [first, second] : [second, first];
  const { values, logWeights, claims } = many;
  const [lower, upper] = [into.lower - 2 * many.blur, into.upper + 2 * many.blur];
  const before = tally.room;
  for (let index = 0, start = values.length; index < few.values.length && tally.room > 0; index++) {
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
      const mass = Math.exp(log);
      into.add(value + values[other], mass);
      tally.room--;
      if (mass > tally.largest) tally.largest = mass;
    }
  }
  return COST.search * few.values.length + COST.pair * (before - tally.room);
}
