/** The other ways to an answer, for a total with detail that modest grids cannot follow. */
import type { Slice } from "./atoms";
import type { ExactPart } from "./exact-part";
import type { Bands } from "./frames";
import type { Estimate, Ladder } from "./ladder";
import { LowLattice } from "./low-lattice";
import type { Meter } from "./meter";
import { Cusps } from "./sharp/cusps";
import { Jumps } from "./sharp/jumps";
import { Sharpened } from "./sharp/sharpened";
import { FEW_AMOUNTS, leastOutlier, stratify } from "./strata";
import { type Inner, Stratified } from "./stratified";
import type { Term } from "./terms";
import { commonUnit, inUnits, type Unit } from "./unit";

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
  solvePart(terms: readonly Term[]): Inner;
}

/** The ladder that did not settle, what it gave, and the error that will do for a value. */
export interface Need {
  readonly ladder: Ladder;
  readonly guess: number;
  readonly limitAt: (value: number) => number;
}

const MOST_ROUND_UNITS = 5000;

type Way = () => Estimate | undefined;
type Ways = Record<"byLattice" | "byStrata" | "byJumps" | "byCusps", Way>;

export class Detail {
  private readonly lowLattice?: LowLattice;
  private readonly isDiscrete: boolean;
  private split?: { readonly strata: Stratified | undefined; readonly cost: number };
  private knownOutlier?: number;
  private knownJumps?: Sharpened;
  private knownCusps?: { readonly sharpened: Sharpened | undefined };

  /** A stratum is not split again. */
  constructor(
    private readonly source: DetailSource,
    private readonly maySplit: boolean,
  ) {
    const { terms, lattice, meter, retain } = source;
    this.isDiscrete = terms.every(({ claim }) => claim.continuous === 0);
    this.lowLattice =
      lattice && maySplit ? new LowLattice(terms, lattice, meter, retain) : undefined;
  }

  private get strata(): Stratified | undefined {
    const { source } = this;
    if (!this.maySplit) return undefined;
    if (!this.split) {
      const { strata, cost } = stratify(source.terms, source.retain);
      strata?.forEach(({ bases }) => source.retain(500 + 24 * bases.length));
      this.split = { strata: strata && new Stratified(strata, source), cost };
    }
    source.meter.charge(this.split, this.split.cost);
    return this.split.strata;
  }

  private get jumps(): Sharpened | undefined {
    const { terms, exact, bands, meter, retain } = this.source;
    if (exact.hasAllAtoms || terms.every(({ claim }) => claim.atoms.length === 0)) return undefined;
    return (this.knownJumps ??= new Sharpened(
      exact,
      new Jumps(terms, exact, bands, meter, retain),
    ));
  }

  private get cusps(): Sharpened | undefined {
    const { terms, exact, meter, retain } = this.source;
    if (!this.knownCusps) {
      const finder = this.isDiscrete ? undefined : Cusps.of(terms, exact, meter, retain);
      this.knownCusps = { sharpened: finder && new Sharpened(exact, finder) };
    }
    return this.knownCusps.sharpened;
  }

  private get outlier(): number {
    this.knownOutlier ??=
      (this.isDiscrete ? leastOutlier(this.source.terms) : undefined) ?? Infinity;
    return this.knownOutlier;
  }

  private get hasFewAmounts(): boolean {
    return this.source.terms.every(({ claim }) => claim.atoms.length <= FEW_AMOUNTS);
  }

  /** Then a term's totals fall on a short lattice, and so make few bases. */
  private get hasRoundAmounts(): boolean {
    return this.source.terms.every(({ claim: { atoms, floor } }) => {
      const unit = commonUnit(Array.from(atoms.values), Math.abs(floor));
      return unit !== undefined && inUnits(atoms.last, unit) <= MOST_ROUND_UNITS;
    });
  }

  /** Totals of a few amounts fall in patterns that a grid judges badly, but their strata are exact. */
  get comesFirst(): boolean {
    const isSimple = this.isDiscrete && this.source.terms.length <= 2;
    return isSimple && this.hasFewAmounts && this.strata !== undefined;
  }

  survival(y: number, { ladder, guess, limitAt }: Need): Estimate | undefined {
    const { source } = this;
    return this.firstWithin(y, limitAt, {
      byLattice: () => this.lowLattice?.survival(y + source.exact.slack(y)),
      byStrata: () => this.strata?.survival(y, limitAt(guess)),
      byJumps: () => this.jumps?.survival(source.betweenPoints(y), ladder, limitAt),
      byCusps: () => this.cusps?.survival(y, ladder, limitAt),
    });
  }

  integral(slice: Slice, { ladder, limitAt }: Need): Estimate | undefined {
    return this.firstWithin(slice.to, limitAt, {
      byLattice: () => this.lowLattice?.integral(slice),
      byStrata: () => this.strata?.integral(slice),
      byJumps: () => this.jumps?.integral(slice, ladder, limitAt),
      byCusps: () => this.cusps?.integral(slice, ladder, limitAt),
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

  /** A way that may turn out not to suit must leave work for the others, and for finer grids. */
  private inOrder(y: number, { byLattice, byStrata, byJumps, byCusps }: Ways): Way[] {
    const briefly =
      (way: Way, share = 0.3) =>
      () =>
        this.source.meter.upTo(share, way);
    if (this.comesFirst) return [byStrata, byLattice, byJumps];
    if (y >= this.outlier) return [byLattice, briefly(byJumps, 0.15), byStrata, byJumps];
    const usual = [byLattice, briefly(byCusps), byJumps, byStrata];
    if (this.hasFewAmounts) return this.strata?.isShort ? [briefly(byStrata), ...usual] : usual;
    return !this.isDiscrete && this.hasRoundAmounts ? [briefly(byStrata, 0.5), ...usual] : usual;
  }

  /** For a slice that may cross bands. */
  wideIntegral(slice: Slice): Estimate | undefined {
    return this.strata?.integral(slice) ?? this.lowLattice?.integral(slice);
  }

  density(y: number): Estimate | undefined {
    return this.strata?.density(y);
  }
}
