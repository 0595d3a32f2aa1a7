import { SHARE } from "../../arguments";
import { betaI, logBetaI, logBetaKernel } from "../../numerics/beta";
import { type Count, scaledLog1p } from "../count";
import type { Distribution } from "../distribution";
import { defineForm, number } from "../form";
import { Counting, MOST_CLAIMS } from "./counting";
import { pointMass } from "./discrete";

/** The successes in `max` trials, each of chance p. */
class Binomial extends Counting {
  private readonly q: number;

  constructor(
    trials: number,
    private readonly p: number,
  ) {
    super(trials);
    this.q = 1 - p;
  }

  protected probabilityOf(n: number): number {
    const { max, p, q } = this;
    if (n === 0 || n === max) return n === 0 ? Math.exp(max * Math.log1p(-p)) : p ** max;
    return Math.exp(logBetaKernel(n, max - n, p, q)) * (max / n / (max - n));
  }

  protected atMost(n: number): number {
    return betaI(this.max - n, n + 1, this.q, this.p);
  }

  protected moreThan(n: number): number {
    return betaI(n + 1, this.max - n, this.p, this.q);
  }

  protected logMoreThan(n: number): number {
    return logBetaI(n + 1, this.max - n, this.p, this.q);
  }

  protected cumulants(): number[] {
    const { max, p, q } = this;
    const variance = max * p * q;
    return [max * p, variance, variance * (q - p), variance * (1 - 6 * p * q)];
  }

  asCount(): Count {
    const { max: n, p } = this;
    return {
      parameters: { form: "binomial", n, p },
      logPgf: (re, im, result) => scaledLog1p(n, p * re, p * im, result),
    };
  }
}

export function binomialOf(n: number, p: number): Distribution {
  return n === 0 || p === 0 || p === 1 ? pointMass(n * p) : new Binomial(n, p);
}

export const binomial = defineForm({
  parameters: { n: number({ min: 0, max: MOST_CLAIMS, whole: true }), p: number(SHARE) },
  build: ({ n, p }) => binomialOf(n, p),
});
