/** The other ways to an answer, for a total with detail that modest grids cannot follow. */
import type { Slice } from "./atoms";
import { stratifyByCurves } from "./by-curves";
import type { ExactPart } from "./exact-part";
import type { Bands } from "./frames";
import type { Estimate, Ladder } from "./ladder";
import { unitOf } from "./listing";
import { LowLattice } from "./low-lattice";
import type { Meter } from "./meter";
import { Cusps } from "./sharp/cusps";
import { Jumps } from "./sharp/jumps";
import { type Finder, Sharpened } from "./sharp/sharpened";
import { SteepSteps } from "./sharp/steep-steps";
import { FEW_AMOUNTS, leastOutlier, stratify } from "./strata";
import { type Inner, Stratified } from "./stratified";
import { areDiscrete, type Term } from "./terms";
import { MODEST_SIZE } from "./tolerances";
import { inUnits, type Unit } from "./unit";

export interface DetailSource {
  readonly terms: readonly Term[];
  readonly exact: ExactPart;
  readonly bands: Bands;
  /** The unit of a total that takes no other values. */
  readonly lattice: Unit | undefined;
  readonly meter: Meter;
  retain(bytes: number): void;
  /** y or, on a lattice, the amount half-way between its two points. */
  betweenPoints(y: number): number;
  solvePart(terms: readonly Term[], maySplit?: boolean): Inner;
}

/** The ladder that did not settle, what it gave, and the error that will do for a value. */
export interface Need {
  readonly ladder: Ladder;
  readonly guess: number;
  readonly limitAt: (value: number) => number;
}

const MOST_ROUND_UNITS = 5000;

type Way = () => Estimate | undefined;

interface Ways {
  readonly byLattice: Way;
  readonly byStrata: Way;
  readonly byJumps: Way;
  readonly byCusps: Way;
  /** For lumpy and continuous claims together. They take the place of `byJumps`. */
  readonly byBothKinds?: readonly Way[];
}

function once<T>(build: () => T): () => T {
  let known: { readonly value: T } | undefined;
  return () => (known ??= { value: build() }).value;
}

export class Detail {
  private readonly lowLattice?: LowLattice;
  private readonly isDiscrete: boolean;
  /** Lumpy claims and continuous ones. */
  private readonly hasBothKinds: boolean;

  constructor(
    private readonly source: DetailSource,
    private readonly maySplit: boolean,
  ) {
    const { terms, lattice, meter, retain } = source;
    this.isDiscrete = areDiscrete(terms);
    this.hasBothKinds = !this.isDiscrete && terms.some(({ claim }) => claim.atoms.length > 1);
    this.lowLattice =
      lattice && maySplit ? new LowLattice(terms, lattice, meter, retain) : undefined;
  }

  private readonly split = once(() => {
    const { source } = this;
    const { strata, cost } = stratify(source.terms, source.retain);
    strata?.forEach(({ bases }) => source.retain(500 + 24 * bases.length));
    return { strata: strata && new Stratified(strata, source), cost };
  });

  private strata(): Stratified | undefined {
    if (!this.maySplit) return undefined;
    const split = this.split();
    this.source.meter.charge(split, split.cost);
    return split.strata;
  }

  private readonly curveStrata = once(() => {
    const { source } = this;
    const suits = this.maySplit && this.hasBothKinds;
    const strata = suits ? stratifyByCurves(source.terms, source.retain) : undefined;
    return strata && new Stratified(strata, source, true);
  });

  private readonly jumps = once(() => {
    const { terms, exact } = this.source;
    const suits = !exact.hasAllAtoms && terms.some(({ claim }) => claim.atoms.length > 0);
    return this.sharpenedBy(suits ? new Jumps(this.source) : undefined);
  });

  private readonly cusps = once(() => {
    const { terms, exact, meter, retain } = this.source;
    return this.sharpenedBy(this.isDiscrete ? undefined : Cusps.of(terms, exact, meter, retain));
  });

  private readonly steps = once(() => this.sharpenedBy(SteepSteps.of(this.source)));

  private sharpenedBy(finder: Finder | undefined): Sharpened | undefined {
    return finder && new Sharpened(this.source.exact, finder);
  }

  private readonly outlier = once(
    () => (this.isDiscrete ? leastOutlier(this.source.terms) : undefined) ?? Infinity,
  );

  private get hasFewAmounts(): boolean {
    return this.source.terms.every(({ claim }) => claim.atoms.length <= FEW_AMOUNTS);
  }

  /** Then a term's totals fall on a short lattice, and so make few bases. */
  private readonly hasRoundAmounts = once(() =>
    this.source.terms.every((term) => {
      const unit = unitOf([term]);
      return unit !== undefined && inUnits(term.claim.atoms.last, unit) <= MOST_ROUND_UNITS;
    }),
  );

  /** The other ways are tried before any larger grid. A continuous claim lets grids settle later. */
  get modestSize(): number {
    return this.hasBothKinds ? 4 * MODEST_SIZE : MODEST_SIZE;
  }

  /** Totals of a few amounts fall in patterns that a grid judges badly, but their strata are exact. */
  get comesFirst(): boolean {
    const isSimple = this.isDiscrete && this.source.terms.length <= 2;
    return isSimple && this.hasFewAmounts && this.strata() !== undefined;
  }

  survival(y: number, need: Need): Estimate | undefined {
    const { source } = this;
    const { ladder, guess, limitAt } = need;
    return this.firstWithin(y, limitAt, {
      byLattice: () => this.lowLattice?.survival(y + source.exact.slack(y)),
      byStrata: () => this.strata()?.survival(y, limitAt(guess)),
      byJumps: () => this.jumps()?.survival(source.betweenPoints(y), ladder, limitAt),
      byCusps: () => this.cusps()?.survival(y, ladder, limitAt),
      byBothKinds: this.forBothKinds(y, need),
    });
  }

  private forBothKinds(y: number, { ladder, guess, limitAt }: Need): Way[] | undefined {
    const [steps, strata] = [this.steps(), this.curveStrata()];
    const bySteps = () => steps?.survival(y, ladder, limitAt);
    const byCurves = () => strata?.survival(y, limitAt(guess));
    if (!strata) return steps && [bySteps];
    const byBlur = steps ? bySteps : () => this.jumps()?.survival(y, ladder, limitAt);
    // Only a discrete total is read between the points of its lattice, or has strata that are lists.
    const gainsMuch = this.hasFewAmounts || ladder.unitErrorAt(y) > limitAt(guess) / 3;
    if (gainsMuch) return [this.briefly(byBlur, 0.15), byCurves, byBlur];
    return steps ? [bySteps, byCurves] : [this.briefly(byBlur, 0.35), byCurves, byBlur];
  }

  integral(slice: Slice, { ladder, limitAt }: Need): Estimate | undefined {
    const steps = slice.order === 1 ? this.steps() : undefined;
    return this.firstWithin(slice.to, limitAt, {
      byLattice: () => this.lowLattice?.integral(slice),
      byStrata: () => this.strata()?.integral(slice),
      byJumps: () => this.jumps()?.integral(slice, ladder, limitAt),
      byCusps: () => this.cusps()?.integral(slice, ladder, limitAt),
      byBothKinds: steps && [() => steps.integral(slice, ladder, limitAt)],
    });
  }

  /** The first estimate with an error within its limit or, failing that, the best. */
  private firstWithin(y: number, limitAt: Need["limitAt"], ways: Ways) {
    let best: Estimate | undefined;
    for (const way of this.inOrder(y, ways)) {
      const estimate = way();
      if (estimate && estimate.error < (best?.error ?? Infinity)) best = estimate;
      if (best && best.error <= limitAt(best.value)) break;
    }
    return best;
  }

  private inOrder(y: number, { byLattice, byStrata, byJumps, byCusps, byBothKinds }: Ways): Way[] {
    if (this.comesFirst) return [byStrata, byLattice, byJumps];
    if (y >= this.outlier()) return [byLattice, this.briefly(byJumps, 0.15), byStrata, byJumps];
    const usual = [byLattice, this.briefly(byCusps), ...(byBothKinds ?? [byJumps]), byStrata];
    if (this.hasFewAmounts) {
      return this.strata()?.isShort ? [this.briefly(byStrata), ...usual] : usual;
    }
    const isRound = !this.isDiscrete && this.hasRoundAmounts();
    return isRound ? [this.briefly(byStrata, 0.5), ...usual] : usual;
  }

  /** A way that may turn out not to suit must leave work for the others, and for finer grids. */
  private briefly(way: Way, share = 0.3): Way {
    return () => this.source.meter.upTo(share, way);
  }

  /** For a slice that may cross bands. */
  wideIntegral(slice: Slice): Estimate | undefined {
    return this.strata()?.integral(slice) ?? this.lowLattice?.integral(slice);
  }

  density(y: number): Estimate | undefined {
    return this.strata()?.density(y);
  }
}
