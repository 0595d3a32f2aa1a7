/**
 * M·A: a total A times one random factor, which is inverse gamma with mean 1. With G = 1/M, which
 * is gamma, S(x) = E[S_A(x·G)]: an average of A's survival function that is smooth in x.
 */
import { choose, clamp, xMinusLog1p } from "../../numerics/elementary";
import { logGammaKernel } from "../../numerics/gamma";
import { integrate } from "../../numerics/quadrature";
import { findRoot } from "../../numerics/roots";
import { Distribution } from "../distribution";
import { TransformedGamma } from "../families/transformed-gamma";
import { ONE_SIDED } from "../level-stretch";
import { searchQuantile } from "../quantile-search";
import type { Bin } from "./bin-moments";
import { Curve } from "./curve";
import { LogBins } from "./log-bins";
import { Held } from "./memory";
import { levelQuantile } from "./scenarios";
import { overFactor } from "./slight-mixing";
import { Total } from "./total";

/** A factor with less variance than this moves no result within its promised accuracy. */
const LEAST_MIXING = 1e-18;
/** With less mixing, S can have too many steps to be worth copying into a curve. */
const LEAST_SMOOTHING = 1e-4;
/** With less, a layer under THIN strides wide, each of STRIDE standard deviations, is integrated from S. */
const [THIN, STRIDE] = [5, 4];
/** S is good to a few digits down to here. */
const LEAST_SURVIVAL = 1e-25;
/** With a larger shape, G's density is too steep far out for a bin's polynomials. */
const GENTLE_SHAPE = 30;
/** So many times a typical total. */
const FAR = 1e6;
/** The relative error of an integral of S. */
const INTEGRAL_ERROR = 1e-10;

/** The inverse gamma with mean `mean` whose squared CV is `mixing`. */
const mixingFactor = (mixing: number, mean = 1) =>
  new TransformedGamma(2 + 1 / mixing, -1, mean * (1 + 1 / mixing));

/** `total` is a total or a fixed amount, and `mixing` is the factor's variance. */
export function mixedOf(total: Distribution, mixing: number): Distribution {
  if (mixing < LEAST_MIXING || total.max === 0) return total;
  return total instanceof Total ? new Mixed(total, mixing) : mixingFactor(mixing, total.max);
}

class Mixed extends Distribution {
  private readonly factor: Distribution;
  private readonly shape: number;
  /** G/E[G] is below these with a chance of about e^−650 and e^−35, and above the last, e^−40. */
  private readonly least: number;
  private readonly low: number;
  private readonly high: number;
  private readonly tables = new Held((retain) => this.tabulate(retain));

  constructor(
    private readonly base: Total,
    private readonly mixing: number,
  ) {
    const shape = 2 + 1 / mixing;
    super({
      min: 0,
      max: Infinity,
      tailIndex: Math.min(base.tailIndex, shape),
      isExact: false,
      cost: mixing < LEAST_SMOOTHING ? 300 : 10,
      hasMasses: base.min === 0 && base.hasMasses,
    });
    this.shape = shape;
    this.factor = mixingFactor(mixing);
    const reach = (rarity: number, end: number) =>
      Math.exp(findRoot((t) => shape * (Math.expm1(t) - t) - rarity, 0, end));
    [this.least, this.low, this.high] = [reach(650, -400), reach(35, -40), reach(40, 5)];
  }

  /** A typical total. */
  private get size(): number {
    return this.mean() < Infinity ? this.mean() : 1;
  }

  private tabulate(retain: (bytes: number) => void) {
    const { base, size } = this;
    // A light tail is costly to follow, and soon stops mattering.
    const isHeavy = base.sf(1e12 * size) > 1e-100;
    const least = isHeavy ? 1e-290 : 1e-30;
    const noise = isHeavy || this.shape <= GENTLE_SHAPE ? 1e-260 : 1e-36;
    const momentsOf = (bin: Bin) => {
      const moments = base.momentsAcross(bin);
      return moments[0] > least ? moments : undefined;
    };
    const bins = new LogBins(momentsOf, Math.min(0.5 / Math.sqrt(this.shape), 0.25), retain);
    const source = {
      at: (x: number) => (x > 0 ? this.average(bins, x, false) : base.sf(0)),
      kinks: () => [],
      tolerance: 1e-11,
      noise: () => noise,
      offset: 0,
      size: this.size,
      end: Infinity,
    };
    return { bins, curve: new Curve(source, retain) };
  }

  /** S(x) or, with `isSlope`, −x·S′(x). */
  private average(bins: LogBins, x: number, isSlope: boolean): number {
    const { shape } = this;
    const centre = (x * shape) / (shape - 1);
    const peak = Math.exp(logGammaKernel(shape, shape));
    const kernel = (y: number) => {
      const excess = (y - centre) / centre;
      const deviance = excess > -0.5 ? xMinusLog1p(excess) : excess - Math.log(y / centre);
      return (peak * Math.exp(-shape * deviance) * (isSlope ? -shape * excess : 1)) / y;
    };
    // Far out, S comes from a small G with an ordinary total.
    const lower = Math.max(centre * this.least, Math.min(centre, this.size) * this.low);
    return bins.integrate(kernel, lower, centre * this.high);
  }

  sf(x: number): number {
    if (x < 1e-280) return x < 0 ? 1 : this.base.sf(x);
    if (x > 1e280) return 0;
    const { bins, curve } = this.tables.get();
    const survival = this.mixing < LEAST_SMOOTHING ? this.average(bins, x, false) : curve.at(x);
    return clamp(survival, 0, curve.start);
  }

  override logSf(x: number): number {
    const { base, size, tailIndex } = this;
    if (tailIndex > 10) return super.logSf(x);
    // Far out, a slight factor only multiplies a power tail by a constant (Breiman's lemma).
    const isSlight = this.shape > GENTLE_SHAPE && tailIndex > 1;
    // Otherwise, before the tail underflows it has long been a pure power.
    const remote = size * (isSlight ? FAR : 10 ** (200 / tailIndex));
    if (x <= remote) return super.logSf(x);
    const fall = isSlight ? base.logSf(remote) - base.logSf(x) : tailIndex * Math.log(x / remote);
    return Math.log(this.sf(remote)) - fall;
  }

  cdf(x: number): number {
    if (x <= 0) return this.base.cdf(x);
    const below = 1 - this.sf(x);
    return Math.max(below > 1e-12 ? below : 0, this.base.cdf(0));
  }

  density(x: number): number {
    if (x < 0 || x > 1e280) return 0;
    if (x < 1e-280) return (this.base.density(0) * this.shape) / (this.shape - 1);
    return Math.max(this.average(this.tables.get().bins, x, true) / x, 0);
  }

  override invert(p: number, q: number): number {
    if (this.base.cdf(0) >= p * (1 - 1e-12)) return 0;
    const x = searchQuantile(this, p, q, this.size);
    const error = 1e-10 * q + LEAST_SURVIVAL * 1e-4;
    const isProved = this.sf(x * (1 - 5e-6)) - error > q && this.sf(x * (1 + 5e-6)) + error < q;
    if (isProved) return x;
    const scenarios = (Math.min(p, q) > ONE_SIDED ? this.base.scenariosAt(x) : []).map(
      ({ weight, distribution }) => ({ weight, distribution: mixedOf(distribution, this.mixing) }),
    );
    return levelQuantile(scenarios, x, p, q);
  }

  protected override layerWithin(attachment: number, limit: number, order: number): number {
    if (this.mixing < LEAST_SMOOTHING) return this.slightLayer(attachment, limit, order);
    const to = attachment + limit;
    if (limit < 1e-6 * attachment) return this.sf(attachment + limit / 2) * limit ** order;
    if (to <= FAR * this.size) {
      return this.tables.get().curve.integral({ from: attachment, to, anchor: attachment, order });
    }
    if (limit === Infinity && attachment <= FAR * this.size) {
      const whole = this.momentAround(attachment, order);
      const value = whole - (-1) ** order * this.shortfallMoment(attachment, attachment, order);
      const largestTerm = Math.abs(whole) + attachment ** (order - 1) * this.mean();
      if (attachment === 0 || 1e-6 * value > INTEGRAL_ERROR * largestTerm) return value;
    }
    return super.layerWithin(attachment, limit, order);
  }

  private slightLayer(attachment: number, limit: number, order: number): number {
    const { base, shape } = this;
    const stride = (STRIDE * attachment) / Math.sqrt(shape);
    if (limit < THIN * stride) {
      const weighted = (y: number) => order * y ** (order - 1) * this.sf(attachment + y);
      const points = Array.from({ length: THIN + 1 }, (_, at) => Math.min(at * stride, limit));
      return integrate(weighted, points, { relative: 1e-7, mostSplits: 20 }).value;
    }
    const enough = order === 1 ? 1e-10 * base.limitedMoment(attachment) : 0;
    const moment = (scale: number) => base.layerMoment(attachment * scale, limit * scale, order);
    return base.asOneQuestion(() => overFactor(shape, order, moment, enough));
  }

  protected override shortfallWithin(level: number, limit: number, order: number): number {
    const { base } = this;
    if (this.mixing < LEAST_SMOOTHING) {
      const moment = (scale: number) => base.shortfallMoment(level * scale, limit * scale, order);
      const enough = INTEGRAL_ERROR * limit ** order;
      return base.asOneQuestion(() => overFactor(this.shape, order, moment, enough));
    }
    const slice = { from: level - limit, to: level, anchor: level, order };
    return Math.max(limit ** order + (-1) ** order * this.tables.get().curve.integral(slice), 0);
  }

  /** E[(X − centre)^order], from the central moments. */
  private momentAround(centre: number, order: number): number {
    const offset = this.mean() - centre;
    let moment = offset ** order;
    for (let power = 2; power <= order; power++) {
      moment += choose(order, power) * this.centralMoment(power) * offset ** (order - power);
    }
    return moment;
  }

  protected override finiteMean(): number {
    return this.base.mean();
  }

  /** M·A − μ = (A − μ)·M + μ·(M − 1), expanded in the central moments of A and of M. */
  protected override finiteCentralMoment(order: number): number {
    const central = (distribution: Distribution, power: number) =>
      power < 2 ? 1 - power : distribution.centralMoment(power);
    const ofFactor = (power: number) => (power === 2 ? this.mixing : central(this.factor, power));
    let moment = 0;
    for (let power = 0; power <= order; power++) {
      let joint = 0;
      for (let taken = 0; taken <= power; taken++) {
        joint += choose(power, taken) * ofFactor(order - power + taken);
      }
      moment +=
        choose(order, power) * central(this.base, power) * this.mean() ** (order - power) * joint;
    }
    return moment;
  }
}
