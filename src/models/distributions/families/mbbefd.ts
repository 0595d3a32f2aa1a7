import { expm1OverX, log1pOverX } from "../../numerics/elementary";
import { Distribution } from "../distribution";
import { defineForm, number } from "../form";
import { pointMass } from "./discrete";

/**
 * A damage ratio of the MBBEFD class. Below 1, S = 1/(1 + (g − 1)·w) with
 * w = (b^(1−x) − b)/(1 − b), and a total loss has probability 1/g.
 */
class Mbbefd extends Distribution {
  /** w = (exp(rate·x) − 1)/(exp(rate) − 1), which stays accurate through b = 1. */
  private readonly rate: number;

  constructor(
    b: number,
    private readonly g: number,
  ) {
    super({ min: 0, max: 1, hasMasses: true });
    this.rate = -Math.log(b);
  }

  /** F/S. */
  private odds(x: number): number {
    if (x <= 0 || x >= 1) return x <= 0 ? 0 : Infinity;
    return (this.g - 1) * ((x * expm1OverX(this.rate * x)) / expm1OverX(this.rate));
  }

  cdf(x: number): number {
    return 1 / (1 + 1 / this.odds(x));
  }

  sf(x: number): number {
    return 1 / (1 + this.odds(x));
  }

  density(x: number): number {
    if (x < 0 || x >= 1) return 0;
    const slope = Math.exp(this.rate * x) / expm1OverX(this.rate);
    return (this.g - 1) * this.sf(x) * slope * this.sf(x);
  }

  override massAt(x: number): number {
    return x === 1 ? 1 / this.g : 0;
  }

  override invert(p: number, q: number): number {
    const w = p / q / (this.g - 1);
    if (w >= 1) return 1;
    return Math.min(w * expm1OverX(this.rate) * log1pOverX(w * Math.expm1(this.rate)), 1);
  }
}

function damageRatio(b: number, g: number): Distribution {
  return g === 1 ? pointMass(1) : new Mbbefd(b, g);
}

export const mbbefd = defineForm({
  parameters: { b: number({ above: 1e-300 }), g: number({ min: 1 }) },
  build: ({ b, g }) => damageRatio(b, g),
});

/** The one-parameter family through the Swiss Re and Lloyd's property curves. */
export const swissre = defineForm({
  parameters: { c: number({ min: 0, max: 10 }) },
  build: ({ c }) =>
    damageRatio(Math.exp(3.1 - 0.15 * c * (1 + c)), Math.exp(c * (0.78 + 0.12 * c))),
});
