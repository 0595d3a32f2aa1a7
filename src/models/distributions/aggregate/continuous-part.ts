import { Distribution } from "../distribution";
import { Claim } from "./claim";

/** A claim's distance from its floor, given that it is on none of its point masses. */
export class ContinuousPart extends Distribution {
  constructor(private readonly claim: Claim) {
    const { min, max, tailIndex, isExact } = claim.distribution;
    super({ min: Math.max(min - claim.floor, 0), max: max - claim.floor, tailIndex, isExact });
  }

  /** As a claim in its own right. */
  asClaim(floor: number, retain: (bytes: number) => void): Claim {
    return new Claim(this, floor, retain, (y) => this.claim.noise(y) / this.claim.continuous);
  }

  sf(y: number): number {
    return Math.min(this.claim.continuousSf(y) / this.claim.continuous, 1);
  }

  cdf(y: number): number {
    const { distribution, floor, atoms, continuous } = this.claim;
    const below = distribution.probabilityIn(floor, y + floor) - atoms.massBefore(atoms.rank(y));
    return Math.max(below, 0) / continuous;
  }

  density(y: number): number {
    return this.claim.distribution.density(y + this.claim.floor) / this.claim.continuous;
  }

  override kinks(lower: number, upper: number): number[] {
    const { distribution, floor } = this.claim;
    return distribution.kinks(lower + floor, upper + floor).map((kink) => kink - floor);
  }

  protected override layerWithin(from: number, limit: number, order: number): number {
    const { distribution, floor, atoms, continuous } = this.claim;
    const slice = { from, to: from + limit, anchor: from, order };
    const moment =
      slice.to < Infinity
        ? this.claim.continuousIntegral(slice)
        : distribution.layerMoment(from + floor, limit, order) - atoms.integral(slice);
    return Math.max(moment, 0) / continuous;
  }
}
