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
import { stratify } from "./strata";
import { type Inner, Stratified } from "./stratified";
import type { Term } from "./terms";
import type { Unit } from "./unit";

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

/** The ladder that did not settle, and the error that will do. */
export interface Need {
  readonly ladder: Ladder;
  readonly limit: number;
}

type Way = () => Estimate | undefined;

export class Detail {
  private readonly lowLattice?: LowLattice;
  private readonly isDiscrete: boolean;
  private split?: { readonly strata: Stratified | undefined; readonly cost: number };
  private knownJumps?: Sharpened;
  private knownCusps?: { readonly sharpened: Sharpened | undefined };

  constructor(private readonly source: DetailSource) {
    const { terms, lattice, meter, retain } = source;
    this.isDiscrete = terms.every(({ claim }) => claim.continuous === 0);
    this.lowLattice = lattice && new LowLattice(terms, lattice, meter, retain);
  }

  private get strata(): Stratified | undefined {
    const { source } = this;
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
    if (exact.hasAllAtoms) return undefined;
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

  /** Totals of a few amounts fall in patterns that a grid judges badly, but their strata are exact. */
  get comesFirst(): boolean {
    const hasFewAmounts = this.source.terms.every(({ claim }) => claim.atoms.length <= 4);
    return (
      this.isDiscrete && hasFewAmounts && this.source.terms.length <= 2 && this.strata !== undefined
    );
  }

  survival(y: number, { ladder, limit }: Need): Estimate | undefined {
    const { source } = this;
    const byLattice = () => this.lowLattice?.survival(y + source.exact.slack(y));
    const byStrata = () => this.strata?.survival(y);
    const byJumps = () => this.jumps?.survival(source.betweenPoints(y), ladder, limit);
    const byCusps = () => this.cusps?.survival(y, ladder, limit);
    if (this.comesFirst) return firstWithin(limit, [byStrata, byLattice, byJumps]);
    return firstWithin(limit, [byLattice, byCusps, byJumps, byStrata]);
  }

  integral(slice: Slice, { ladder, limit }: Need): Estimate | undefined {
    const byStrata = () => this.strata?.integral(slice);
    const byLattice = () => this.lowLattice?.integral(slice);
    const byJumps = () => this.jumps?.integral(slice, ladder, limit);
    const byCusps = () => this.cusps?.integral(slice, ladder, limit);
    if (this.comesFirst) return firstWithin(limit, [byStrata, byLattice, byJumps]);
    return firstWithin(limit, [byCusps, byJumps, byStrata, byLattice]);
  }

  /** For a slice that may cross bands. */
  wideIntegral(slice: Slice): Estimate | undefined {
    return this.strata?.integral(slice) ?? this.lowLattice?.integral(slice);
  }

  density(y: number): Estimate | undefined {
    return this.strata?.density(y);
  }
}

/** The first estimate with an error within `limit` or, failing that, the best. */
function firstWithin(limit: number, ways: readonly Way[]): Estimate | undefined {
  let best: Estimate | undefined;
  for (const way of ways) {
    const estimate = way();
    if (estimate && estimate.error < (best?.error ?? Infinity)) best = estimate;
    if (best && best.error <= limit) break;
  }
  return best;
}
