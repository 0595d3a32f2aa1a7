/** The answers of a total that has been split into strata: see `strata.ts`. */
import { type Atoms, levelIntegral, type Slice } from "./atoms";
import type { DetailSource } from "./detail";
import type { ExactPart } from "./exact-part";
import type { Estimate } from "./ladder";
import { COST_OF_STEP } from "./meter";
import { type Outline, outlineOf } from "./outline";
import type { Stratum } from "./strata";
import { areDiscrete, type Term } from "./terms";
import type { Tolerance } from "./tolerances";

/** What is asked of each stratum's own total. */
export interface Inner {
  readonly exact: ExactPart;
  readonly cost: number;
  survival(y: number, tolerance: Tolerance): Estimate;
  density(y: number): Estimate;
  integral(slice: Slice, enough?: number): Estimate;
}

interface Question {
  /** The answer for a total that is above the amounts asked about. */
  readonly ifAbove: number;
  ask(inner: Inner, base: number, chance: number): Estimate;
  /** The weighted answers for all the bases, where the inner total is a list. */
  atOnce?(bases: Atoms, atoms: Atoms): number;
  /** The answer from its moments, for a total that is wholly among the amounts asked about. */
  byMoments?(mean: number, variance: number): number;
  /** Whether `ask` walks along the inner total, rather than looking up one place. */
  readonly walks?: boolean;
}

/** What a stratum's own total costs beside its lists and large grids, and what one look-up does. */
const COST_OF_LISTED = 100_000;
const COST_OF_GRIDS = 4_000_000;
const COST_OF_LOOK_UP = 250;
const COST_OF_GRID_LOOK_UP = 1000;
const FEW_BASES = 2000;
const MODEST_COST = 1e8;
/** The cost of strata to come is judged as if so many had been free, since the first may be the worst. */
const HOPED_CHEAP = 3;

export class Stratified {
  /** The number of bases in all. */
  private readonly size: number;
  private readonly inners: (Inner | undefined)[] = [];
  private readonly outlines: Outline[] = [];

  constructor(
    private readonly strata: readonly Stratum[],
    private readonly source: DetailSource,
    /** Whether a discrete stratum may be split in its turn. */
    private readonly splitsAgain = false,
  ) {
    this.size = strata.reduce((sum, { bases }) => sum + bases.length, 0);
  }

  /** Whether a question is sure to need few look-ups, or else few grids and not very many. */
  get isShort(): boolean {
    const cost = this.strata.length * COST_OF_GRIDS + this.size * COST_OF_GRID_LOOK_UP;
    return this.size <= FEW_BASES || cost <= MODEST_COST;
  }

  /** `limit` is the error that will do. An unlikely base may have more than its share of it. */
  survival(y: number, limit: number): Estimate | undefined {
    const shares = Math.min(4 * this.size, FEW_BASES);
    return this.combine(y, y, {
      ifAbove: 1,
      ask: (inner, base, chance) =>
        inner.survival(
          this.distance(y, base),
          () => (limit / 4) * Math.max(1, 1 / (shares * chance)),
        ),
      atOnce: (bases, atoms) => bases.massWithAbove(atoms, y + this.source.exact.slack(y)),
    });
  }

  density(y: number): Estimate | undefined {
    return this.combine(y, y, {
      ifAbove: 0,
      ask: (inner, base) => inner.density(this.distance(y, base)),
    });
  }

  integral(slice: Slice): Estimate | undefined {
    const { from, to, anchor, order } = slice;
    return this.combine(from, to, {
      ifAbove: levelIntegral(slice, Infinity),
      ask: (inner, base) =>
        inner.integral({ from: from - base, to: to - base, anchor: anchor - base, order }),
      byMoments:
        order > 2
          ? undefined
          : (mean, variance) => levelIntegral(slice, mean) + (order - 1) * variance,
      walks: order > 1,
    });
  }

  /** Rounded up, so that an inner point mass at y itself is not missed. */
  private distance(y: number, base: number): number {
    const slack = this.source.exact.slack(y);
    return y - base > slack ? y - base + slack / 2 : 0;
  }

  /** Only the bases from which a total can land between `lower` and `upper` need to be asked about. */
  private combine(lower: number, upper: number, question: Question): Estimate | undefined {
    const { ifAbove, ask, atOnce, byMoments, walks } = question;
    const { meter, exact, terms } = this.source;
    let [value, error] = [0, 0];
    const reaches = this.strata.map(({ bases, terms }, index) => {
      const outline = (this.outlines[index] ??= outlineOf(terms()));
      const end = bases.rank(upper - outline.least + exact.slack(upper));
      const first = bases.rank(lower - outline.most - exact.slack(lower));
      const isInside =
        bases.values[first] + outline.least >= lower &&
        bases.values[end - 1] + outline.most <= upper;
      return {
        bases,
        outline,
        first,
        end,
        isByMoments: isInside && byMoments && Number.isFinite(outline.variance),
      };
    });
    const isNew = (index: number) => !meter.hasCharged(this.inners[index] ?? this);
    const needed = reaches.filter(
      ({ first, end, isByMoments }, index) => first < end && !isByMoments && isNew(index),
    );
    if (!meter.hasRoomFor(needed.length * (areDiscrete(terms) ? COST_OF_LISTED : COST_OF_GRIDS)))
      return undefined;

    let [solved, solving, unsolved] = [0, 0, needed.length];
    for (const [index, { bases, outline, first, end, isByMoments }] of reaches.entries()) {
      const above = end < bases.length ? ifAbove * bases.massFrom(end) : 0;
      value += above;
      if (first >= end) continue;
      if (isByMoments && byMoments) {
        for (let at = first; at < end; at++) {
          value +=
            bases.probabilities[at] * byMoments(bases.values[at] + outline.mean, outline.variance);
        }
        continue;
      }
      if (isNew(index)) {
        // It stops as soon as the rest are plainly too costly, to leave work for other ways.
        const rest = (unsolved-- * solving) / (solved + HOPED_CHEAP);
        if (!meter.hasRoomFor(0.8 * rest)) return undefined;
      }
      const inner = this.innerOf(index);
      if (!inner || meter.isSpent) return undefined;
      [solved, solving] = [solved + 1, solving + inner.cost];
      const { atoms, isAllAtoms, isWhole } = inner.exact;
      if (atOnce && isAllAtoms && end - first > 16) {
        meter.spend(COST_OF_STEP * (bases.length + atoms.length));
        value += atOnce(bases, atoms) - above;
        continue;
      }
      const walk = walks ? 4 * COST_OF_STEP * (inner.exact.size + (isWhole ? 0 : 2000)) : 0;
      meter.spend((end - first) * (walk + (isWhole ? COST_OF_LOOK_UP : COST_OF_GRID_LOOK_UP)));
      if (meter.isSpent) return undefined;
      for (let at = first; at < end; at++) {
        const part = ask(inner, bases.values[at], bases.probabilities[at]);
        value += bases.probabilities[at] * part.value;
        error += bases.probabilities[at] * part.error;
      }
    }
    return { value, error };
  }

  private solve(terms: readonly Term[]): Inner {
    return this.source.solvePart(terms, this.splitsAgain && areDiscrete(terms));
  }

  private innerOf(index: number): Inner | undefined {
    const { meter } = this.source;
    const known = this.inners[index];
    if (known && meter.hasCharged(known)) return known;
    if (!meter.hasRoomFor(COST_OF_GRIDS)) return undefined;
    const inner = (this.inners[index] ??= this.solve(this.strata[index].terms()));
    meter.charge(inner, inner.cost + (inner.exact.isWhole ? COST_OF_LISTED : COST_OF_GRIDS));
    return inner;
  }
}
