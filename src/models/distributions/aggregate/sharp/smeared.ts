/** The point masses near an amount, each with the continuous claims added to it: for S, or a mean. */
import type { Meter } from "../meter";
import { Masses } from "./blur";
import type { Gatherer } from "./pairs";
import type { Found, Neighbourhood } from "./sharpened";
import { POINTS_IN_STEP, type Smear, SPILL } from "./smear";

/** Sharing a mass among four points, and reading S from them, moves S by up to this share of it. */
const SHARE_MOVED = 2e-7;
const COST = { share: 40, product: 2 };

export class Smeared implements Gatherer {
  readonly lower: number;
  readonly upper: number;
  /** Entry `first` + k is at k points of the table below the amount. */
  private readonly pooled: Float64Array;
  private readonly first: number;
  /** What the answer takes from the masses where the table is rough, beyond what their shares give. */
  private extra = 0;
  private doubt = 0;

  /** A mass within `slack` of the amount is on it. */
  constructor(
    private readonly where: Neighbourhood,
    private readonly smear: Smear,
    private readonly slack: number,
    private readonly meter: Meter,
  ) {
    const { y, reach } = where;
    [this.lower, this.upper] = [y - reach - smear.extent, y + reach];
    this.first = Math.ceil(reach / smear.spacing) + 2;
    this.pooled = new Float64Array(2 * this.first + Math.ceil(smear.extent / smear.spacing) + 1);
  }

  add(value: number, probability: number): void {
    if (value < this.lower || value > this.upper) return;
    const { smear, pooled, meter } = this;
    const distance = Math.abs(this.where.y - value) > this.slack ? this.where.y - value : 0;
    const point = Math.floor(distance / smear.spacing);
    const u = distance / smear.spacing - point;
    const before = (-u * (u - 1) * (u - 2)) / 6;
    const start = ((u + 1) * (u - 1) * (u - 2)) / 2;
    const end = (-(u + 1) * u * (u - 2)) / 2;
    const after = ((u + 1) * u * (u - 1)) / 6;
    const index = this.first + point;
    pooled[index - 1] += probability * before;
    pooled[index] += probability * start;
    pooled[index + 1] += probability * end;
    pooled[index + 2] += probability * after;
    meter.spend(COST.share);
    if (!smear.isRoughAfter(point)) return;

    if (meter.isSpent) return void (this.doubt = Infinity);
    meter.spend(smear.costOfLookUp);
    const amount = distance && distance + this.slack / 2;
    const { value: exact, error } = this.where.order
      ? smear.excess(point, amount)
      : smear.survival(amount);
    const shared =
      before * this.rampAt(point - 1) +
      start * this.rampAt(point) +
      end * this.rampAt(point + 1) +
      after * this.rampAt(point + 2);
    this.extra += probability * (exact - shared);
    this.doubt += (Math.abs(probability) * error) / (this.where.order ? smear.spacing : 1);
  }

  /** What a mass at this point adds to S, or to its integral. */
  private rampAt(point: number): number {
    return this.where.order ? this.smear.excessAt(point) : this.smear.at(point);
  }

  found(): Found {
    const { smear, pooled, first } = this;
    const { order, width } = this.where;
    // Entry `first` + k is at k points above the amount.
    const near = new Float64Array(2 * first + 1);
    let [missed, total, squares] = [this.extra, 0, 0];
    pooled.forEach((mass, index) => {
      if (mass === 0) return;
      let [notAbove, shortfall] = [0, first - index];
      let at = 2 * first - index - SPILL * POINTS_IN_STEP;
      for (let step = 0; at < near.length && step < smear.masses.length; step++) {
        if (at <= first) {
          notAbove += smear.masses[step];
          shortfall += smear.masses[step] * (first - at);
        }
        if (at >= 0) near[at] += mass * smear.masses[step];
        at += POINTS_IN_STEP;
      }
      const onPoints = order ? shortfall * smear.spacing : 1 - notAbove;
      missed += mass * (this.rampAt(index - first) - onPoints);
      [total, squares] = [total + Math.abs(mass), squares + mass * mass];
    });
    this.meter.spend(COST.product * pooled.length * smear.masses.length);
    const distances = near.map((_, index) => (index - first) * smear.spacing);
    const masses = new Masses(distances, near);
    return {
      lostBy: (ramp) =>
        masses.lostBy(ramp) + (ramp.offset === 0 && ramp.power === order ? missed : 0),
      doubt: this.doubt + smear.error * total + SHARE_MOVED * Math.sqrt(squares),
      density: masses.density(width),
    };
  }
}
