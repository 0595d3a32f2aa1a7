import { gammaP, gammaQ, logGammaKernel, logGammaP } from "../../numerics/gamma";
import type { Count } from "../count";
import type { Distribution } from "../distribution";
import { defineForm, number } from "../form";
import { Counting, MOST_CLAIMS } from "./counting";
import { pointMass } from "./discrete";

class Poisson extends Counting {
  constructor(private readonly rate: number) {
    super(Infinity);
  }

  protected probabilityOf(n: number): number {
    return n === 0 ? Math.exp(-this.rate) : Math.exp(logGammaKernel(n, this.rate)) / n;
  }

  protected atMost(n: number): number {
    return gammaQ(n + 1, this.rate);
  }

  protected moreThan(n: number): number {
    return gammaP(n + 1, this.rate);
  }

  protected logMoreThan(n: number): number {
    return logGammaP(n + 1, this.rate);
  }

  protected cumulants(): number[] {
    return Array(4).fill(this.rate);
  }

  override hasExponentialMoment(): boolean {
    return true;
  }

  asCount(): Count {
    const mean = this.rate;
    return {
      parameters: { form: "poisson", mean },
      logPgf(re, im, result) {
        result.re = mean * re;
        result.im = mean * im;
      },
    };
  }
}

export const COUNT_MEAN = { min: 0, max: MOST_CLAIMS };

export function poissonOf(mean: number): Distribution {
  return mean === 0 ? pointMass(0) : new Poisson(mean);
}

export const poisson = defineForm({
  parameters: { mean: number(COUNT_MEAN) },
  build: ({ mean }) => poissonOf(mean),
});
