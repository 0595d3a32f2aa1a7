import { ArgumentError, NON_NEGATIVE } from "../../arguments";
import { betaI, logBetaI, logBetaKernel } from "../../numerics/beta";
import { type Count, scaledLog1p } from "../count";
import type { Distribution } from "../distribution";
import { defineForm, number } from "../form";
import { Counting } from "./counting";
import { COUNT_MEAN, poissonOf } from "./poisson";

/** The negative binomial, with variance mean + contagion·mean². */
class NegativeBinomial extends Counting {
  /** In the textbook's terms: the failures, each of chance q, before `size` successes of chance p. */
  private readonly size: number;
  private readonly odds: number;
  private readonly p: number;
  private readonly q: number;

  constructor(
    private readonly expected: number,
    private readonly contagion: number,
  ) {
    super(Infinity);
    this.size = 1 / contagion;
    this.odds = contagion * expected;
    this.p = 1 / (1 + this.odds);
    this.q = this.odds / (1 + this.odds);
  }

  protected probabilityOf(n: number): number {
    if (n === 0) return Math.exp(-this.size * Math.log1p(this.odds));
    return Math.exp(logBetaKernel(this.size, n, this.p, this.q)) / n;
  }

  protected atMost(n: number): number {
    return betaI(this.size, n + 1, this.p, this.q);
  }

  protected moreThan(n: number): number {
    return betaI(n + 1, this.size, this.q, this.p);
  }

  protected logMoreThan(n: number): number {
    return logBetaI(n + 1, this.size, this.q, this.p);
  }

  protected cumulants(): number[] {
    const { expected, odds } = this;
    const variance = expected * (1 + odds);
    return [expected, variance, variance * (1 + 2 * odds), variance * (1 + 6 * odds * (1 + odds))];
  }

  override hasExponentialMoment(r: number): boolean {
    return this.odds * Math.expm1(r) < 1;
  }

  asCount(): Count {
    const { expected: mean, contagion, size, odds } = this;
    return {
      parameters: { form: "negbin", mean, contagion },
      logPgf(re, im, result) {
        scaledLog1p(-size, -odds * re, -odds * im, result);
        if (odds * re >= 1) result.re = Infinity;
      },
    };
  }
}

/** Below this, the contagion moves no digit of any probability that a double can hold. */
const NEGLIGIBLE_CONTAGION = 1e-30;

export function negbinOf(mean: number, contagion: number): Distribution {
  const odds = contagion * mean;
  if (odds === Infinity) throw new ArgumentError("contagion", "is too large for this mean");
  const isPoisson = contagion < NEGLIGIBLE_CONTAGION || odds === 0;
  return isPoisson ? poissonOf(mean) : new NegativeBinomial(mean, contagion);
}

export const negbin = defineForm({
  parameters: { mean: number(COUNT_MEAN), contagion: number(NON_NEGATIVE) },
  build: ({ mean, contagion }) => negbinOf(mean, contagion),
});
