/** One ingredient of a total, measured from its floor and taken apart: zero, point masses, curve. */
import type { Distribution } from "../distribution";
import { Atoms, levelIntegral, type Slice } from "./atoms";
import { Curve } from "./curve";
import { PANEL_RULE } from "./panel";

const CANCELLATION = 2e-15;
/** A smaller probability counts for nothing, and the odds against it could overflow. */
export const LEAST_MASS = 1e-250;

export class Claim {
  /** The point masses above the floor, as distances from it. */
  readonly atoms: Atoms;
  /** The probability of the continuous part. */
  readonly continuous: number;
  /** The probability of being above the floor. */
  readonly positive: number;
  /** The survival function of the continuous part. */
  readonly curve?: Curve;
  private readonly masses: Atoms;

  constructor(
    readonly distribution: Distribution,
    readonly floor: number,
    onGrowth: (bytes: number) => void,
    /** The absolute error of the distribution's S, if it is not just its own rounding. */
    private readonly inheritedNoise: (x: number) => number = () => 0,
  ) {
    const least = LEAST_MASS * distribution.sf(floor);
    const masses = distribution
      .pointMasses(floor, Infinity)
      .filter(({ value, probability }) => value > floor && probability > least);
    this.masses = Atoms.of(
      masses.map(({ value }) => value),
      masses.map(({ probability }) => probability),
    );
    this.atoms = this.masses.mapValues((value) => value - floor);
    // An aggregate's point masses may be too many to list: the rest then count as continuous.
    const rest = distribution.sf(floor) - this.atoms.mass;
    const rounding = distribution.isDiscrete ? 1e-12 : 1e-15;
    this.continuous = rest > rounding * this.atoms.mass ? rest : 0;
    this.positive = this.atoms.mass + this.continuous;
    if (this.continuous === 0) return;

    const mean = distribution.mean() - floor;
    const size = mean > 0 && mean < Infinity ? mean : 1;
    // An aggregate's light tail is costly to follow, and soon stops mattering.
    const isFollowed = distribution.isExact || distribution.sf(floor + 1e12 * size) > 1e-100;
    const noiseFloor = isFollowed ? 1e-290 : 1e-30;
    const source = {
      at: (y: number) => this.continuousSf(y),
      kinks: (lower: number, upper: number) =>
        distribution.kinks(lower + floor, upper + floor).map((kink) => kink - floor),
      tolerance: distribution.isExact ? 2e-12 : 1e-9,
      noise: (y: number) => noiseFloor + this.noise(y),
      offset: floor,
      size,
      end: distribution.max - floor,
    };
    this.curve = new Curve(source, onGrowth);
  }

  /** The probability that it is in the continuous part and above y. */
  continuousSf(y: number): number {
    if (y <= 0) return this.continuous;
    const x = y + this.floor;
    const onMasses = this.masses.massFrom(this.masses.rank(x));
    const rest = this.distribution.sf(x) - onMasses;
    return rest > (CANCELLATION / 4) * onMasses ? rest : 0;
  }

  /** The same, from the curve if the distribution is costly to ask. */
  quickSf(y: number): number {
    return this.curve && this.distribution.cost > 8 && y > 0
      ? this.curve.at(y)
      : this.continuousSf(y);
  }

  /** The absolute error that taking off the point masses leaves in `continuousSf`. */
  noise(y: number): number {
    return (
      CANCELLATION * this.atoms.massFrom(this.atoms.rank(y)) + this.inheritedNoise(y + this.floor)
    );
  }

  continuousIntegral(slice: Slice): number {
    return this.continuous * levelIntegral(slice, 0) + (this.curve?.integral(slice) ?? 0);
  }

  /** E[min(Y, cap)]. */
  limitedMean(cap: number): number {
    const slice = { from: 0, to: cap, anchor: 0, order: 1 };
    return this.atoms.integral(slice) + this.continuousIntegral(slice);
  }

  /** θ ↦ E[exp(θ·min(Y, cap))] − 1, to the few digits that a bound needs. */
  generatingFunction(cap: number, isDeep: boolean): (theta: number) => number {
    const amounts: number[] = [];
    const logWeights: number[] = [];
    for (const panel of this.curve?.panels(cap, isDeep) ?? []) {
      const width = Math.min(panel.upper, cap) - panel.lower;
      for (let index = 0; index < PANEL_RULE.nodes.length && width > 0; index++) {
        const amount = panel.lower + width * PANEL_RULE.nodes[index];
        amounts.push(amount);
        logWeights.push(
          Math.log(width * PANEL_RULE.weights[index] * Math.max(panel.at(amount), 0)),
        );
      }
    }
    const { values, probabilities } = this.atoms;
    return (theta) => {
      let sum = 0;
      for (let index = 0; index < amounts.length; index++) {
        sum += theta * Math.exp(theta * amounts[index] + logWeights[index]);
      }
      for (let index = 0; index < values.length; index++) {
        sum += probabilities[index] * Math.expm1(theta * Math.min(values[index], cap));
      }
      return Math.max(sum, -this.positive);
    };
  }
}
