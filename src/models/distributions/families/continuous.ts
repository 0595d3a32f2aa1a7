import { choose } from "../../numerics/elementary";
import { LEAST_SHARE_KEPT } from "../accuracy";
import { Distribution } from "../distribution";

/** A family whose F rises steadily, with no jump and no level stretch. */
export abstract class Continuous extends Distribution {
  override quantile(p: number): number {
    return p > 0 && p < 1 ? this.invert(p, 1 - p) : super.quantile(p);
  }
}

/** A continuous family that starts at 0 and has moments in closed form. */
export abstract class Severity extends Continuous {
  /** E[X^order], for an order below the tail index. */
  protected abstract rawMoment(order: number): number;

  /** E[X; X > x]/E[X], for x above 0, where the mean is finite. */
  protected abstract shareOfMeanAbove(x: number): number;

  protected override finiteMean(): number {
    return this.rawMoment(1);
  }

  protected override finiteCentralMoment(order: number): number {
    const mean = this.mean();
    const whole = this.rawMoment(order);
    if (whole === Infinity && this.rawMoment(2) > 2 * mean * mean) return whole;
    let moment = whole + (1 - order) * (-mean) ** order;
    for (let power = 2; power < order; power++) {
      moment += choose(order, power) * this.rawMoment(power) * (-mean) ** (order - power);
    }
    const keepsDigits = Math.abs(moment) > LEAST_SHARE_KEPT * whole;
    return keepsDigits ? moment : super.finiteCentralMoment(order);
  }

  protected override layerWithin(attachment: number, limit: number, order: number): number {
    if (attachment === 0 && limit === this.max) return this.rawMoment(order);
    if (order === 1 && this.tailIndex > 1) {
      const whole = this.mean() * (attachment > 0 ? this.shareOfMeanAbove(attachment) : 1);
      const layer = whole - attachment * this.sf(attachment) - this.excessOver(attachment + limit);
      if (layer > LEAST_SHARE_KEPT * whole && whole > 1e-250 * this.mean()) return layer;
    }
    return super.layerWithin(attachment, limit, order);
  }

  private excessOver(x: number): number {
    return x < this.max ? this.mean() * this.shareOfMeanAbove(x) - x * this.sf(x) : 0;
  }
}

/** The limit of factor·x^(power − 1) as x falls to 0: how most densities start. */
export function densityAtZero(power: number, factor: number): number {
  if (power === 1) return factor;
  return power < 1 ? Infinity : 0;
}
