/** How a heavy tail ends: far enough out, a total is one large claim on top of an ordinary rest. */
import { logAddExp } from "../../numerics/elementary";
import { stackedMoment } from "../distribution";
import type { Slice } from "./atoms";
import type { Estimate } from "./ladder";
import type { Term } from "./terms";

export class OneClaimTail {
  /** `mean` is the total's, and may be infinite; `typical` is a size that it seldom passes by much. */
  constructor(
    private readonly terms: readonly Term[],
    private readonly mean: number,
    private readonly typical: number,
  ) {}

  /** Whether claims go on far beyond the typical total. */
  get isHeavy(): boolean {
    return this.expectedAbove(1e4 * this.typical) > 0;
  }

  /** What the other claims add to one that is near y. */
  private rest(y: number): number {
    return this.mean < y / 100 ? this.mean : 0;
  }

  private expectedAbove(y: number): number {
    let sum = 0;
    for (const { expectedCount, claim } of this.terms) {
      sum += expectedCount * claim.distribution.sf(y + claim.floor);
    }
    return sum;
  }

  /** The error allows for a rest that is twice the size, and for two large claims. */
  survival(y: number): Estimate {
    const value = this.expectedAbove(y - this.rest(y));
    const isFar = y > (value > 0 ? 100 : 1e9) * this.typical;
    if (!isFar) return { value, error: Infinity };
    const byTwo = this.expectedAbove(y / 30) ** 2;
    const moved = this.expectedAbove(y - this.rest(y) - Math.max(this.rest(y), this.typical));
    return { value, error: moved - value + byTwo };
  }

  /** The logarithm of that value, past the point at which it underflows. */
  logSurvival(y: number): number {
    return this.terms.reduce((sum, { expectedCount, claim }) => {
      const log = claim.distribution.logSf(y - this.rest(y) + claim.floor);
      return logAddExp(sum, Math.log(expectedCount) + log);
    }, -Infinity);
  }

  /** The error is judged by how well it gives `seen`, which is S at the slice's start. */
  integral({ from, to, anchor, order }: Slice, seen: number): Estimate {
    const attachment = from - this.rest(from);
    const value = this.terms.reduce((sum, { expectedCount, claim }) => {
      const moment = (power: number) =>
        claim.distribution.layerMoment(attachment + claim.floor, to - from, power);
      return sum + expectedCount * signedStack(from - anchor, order, moment);
    }, 0);
    const assumed = this.expectedAbove(attachment);
    const nextOctave = order * from * (Math.abs(from - anchor) + from) ** (order - 1);
    const weight = Math.max(nextOctave, Math.abs(value / assumed) || 0);
    return { value, error: Math.abs(seen - assumed) * Math.min(weight, Number.MAX_VALUE) };
  }
}

/** `stackedMoment`, for a base of either sign. */
function signedStack(base: number, order: number, moment: (power: number) => number): number {
  if (base >= 0) return stackedMoment(base, order, moment);
  return (-1) ** order * stackedMoment(-base, order, (power) => (-1) ** power * moment(power));
}
