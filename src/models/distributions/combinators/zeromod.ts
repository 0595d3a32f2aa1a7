import { type Count, fixedCount, mixedCount, requireCount } from "../count";
import type { Distribution } from "../distribution";
import { pointMass } from "../families/discrete";
import { defineForm, DISTRIBUTION, number } from "../form";
import { Mixture } from "./mixture";
import { truncated } from "./truncate";

/** A count whose chance of 0 is changed to p0, and its other probabilities in proportion. */
class ZeroModified extends Mixture {
  constructor(
    private readonly base: Distribution,
    private readonly count: Count,
    private readonly p0: number,
  ) {
    const positive = truncated(base, 0, Infinity, "count");
    super(p0 > 0 ? [p0, 1 - p0] : [1], p0 > 0 ? [pointMass(0), positive] : [positive]);
  }

  /** Its generating function is the count's own, stretched, plus a constant of either sign. */
  override asCount(): Count {
    const { base, count, p0 } = this;
    const [zero, positive] = [base.cdf(0), base.sf(0)];
    const constant = (zero < 0.5 ? p0 - zero : positive - (1 - p0)) / positive;
    if (constant === 0) return { logPgf: count.logPgf };
    return mixedCount([(1 - p0) / positive, constant], [count, fixedCount(0)]);
  }
}

export function zeroModified(count: Distribution, p0: number): Distribution {
  return new ZeroModified(count, requireCount(count, "count"), p0);
}

export const zeromod = defineForm({
  parameters: { count: DISTRIBUTION, p0: number({ min: 0, below: 1 }) },
  build: ({ count, p0 }) => zeroModified(count, p0),
});
