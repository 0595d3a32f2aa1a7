/** The other ways to an answer, for a total with detail that modest grids cannot follow. */
import type { Slice } from "./atoms";
import type { Listed } from "./exact-part";
import type { Estimate } from "./ladder";
import { LowLattice } from "./low-lattice";
import type { Meter } from "./meter";
import { pairedPartOf } from "./paired-part";
import { roundUnitOf, stratify } from "./strata";
import { type Inner, Stratified } from "./stratified";
import type { Term } from "./terms";
import { TwoClaimsApart } from "./two-claims";
import type { Unit } from "./unit";

export interface DetailSource {
  readonly terms: readonly Term[];
  /** The unit of a total that takes no other values. */
  readonly lattice: Unit | undefined;
  readonly meter: Meter;
  retain(bytes: number): void;
  /** How far from y an amount may be and still be y. */
  slack(y: number): number;
  solvePart(terms: readonly Term[], listed?: Listed): Inner;
}

export class Detail {
  private readonly lowLattice?: LowLattice;
  private readonly hasFewAmounts: boolean;
  private pairs?: { readonly inner: Inner | undefined };
  private twos?: { readonly apart: TwoClaimsApart | undefined };
  private split?: { readonly strata: Stratified | undefined; readonly cost: number };

  constructor(private readonly source: DetailSource) {
    const { terms, lattice, meter, retain } = source;
    this.hasFewAmounts = terms.every(
      ({ claim }) => claim.continuous === 0 && claim.atoms.length <= 4,
    );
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

  /** For a compound of many amounts, few of them round. */
  private get paired(): Inner | undefined {
    const { terms, meter } = this.source;
    if (!this.hasManyAmounts || meter.shareSpent > 0.9) return undefined;
    if (!this.pairs) {
      const listed = pairedPartOf(terms[0], meter);
      this.pairs = { inner: listed && this.source.solvePart(terms, listed) };
    }
    const { inner } = this.pairs;
    if (inner) meter.charge(inner, inner.cost);
    return inner;
  }

  private get twoClaims(): TwoClaimsApart | undefined {
    const { source } = this;
    this.twos ??= { apart: TwoClaimsApart.of(source.terms, (terms) => source.solvePart(terms)) };
    return this.twos.apart;
  }

  private get hasManyAmounts(): boolean {
    const [{ claim }, ...others] = this.source.terms;
    return others.length === 0 && claim.continuous === 0 && claim.atoms.length > 8;
  }

  get exists(): boolean {
    return this.lowLattice !== undefined || this.hasManyAmounts || this.strata !== undefined;
  }

  /** Totals of a few amounts fall in patterns that a grid judges badly, but their strata are exact. */
  get comesFirst(): boolean {
    return this.hasFewAmounts && this.strata !== undefined;
  }

  survival(y: number): Estimate | undefined {
    const byLattice = () => this.lowLattice?.survival(y + this.source.slack(y));
    const byStrata = () => (this.strata ?? this.twoClaims)?.survival(y);
    if (this.comesFirst) return byStrata() ?? byLattice();
    const isRound = this.hasManyAmounts && roundUnitOf(this.source.terms[0].claim.atoms);
    return byLattice() ?? (this.hasManyAmounts && !isRound ? this.paired?.survival(y) : byStrata());
  }

  integral(slice: Slice): Estimate | undefined {
    return this.strata?.integral(slice) ?? this.lowLattice?.integral(slice);
  }

  density(y: number): Estimate | undefined {
    return this.strata?.density(y);
  }
}
