/** The gamma function and its regularised incomplete forms, P and Q = 1 − P. */
import gammainc from "@stdlib/math-base-special-gammainc";
import gammaincinv from "@stdlib/math-base-special-gammaincinv";
import gammaln from "@stdlib/math-base-special-gammaln";
import { continuedFraction } from "./continued-fraction";
import { logRatio, xMinusLog1p } from "./elementary";
import { LOG_ROOT_TWO_PI } from "./normal";

export function logGamma(x: number): number {
  return gammaln(x);
}

/** What ln Γ(x) exceeds Stirling's (x − ½)·ln x − x + ln √(2π) by. */
export function stirlingError(x: number): number {
  if (x < 15) return gammaln(x) - (x - 0.5) * Math.log(x) + x - LOG_ROOT_TWO_PI;
  const s = 1 / (x * x);
  return (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188)))) / x;
}

/** ln(Γ(x + step)/Γ(x)), which keeps its digits however large x is. */
export function logGammaRatio(x: number, step: number): number {
  const end = x + step;
  if (Math.min(x, end) < 15) return gammaln(end) - gammaln(x);
  const leading = (x - 0.5) * Math.log1p(step / x) + step * (Math.log(end) - 1);
  return leading + stirlingError(end) - stirlingError(x);
}

/** count·ln(count/mean) + mean − count, where `excess` is mean − count. */
export function deviance(count: number, mean: number, excess = mean - count): number {
  if (Math.abs(excess) < count / 4) return count * xMinusLog1p(excess / count);
  return mean === Infinity ? mean : excess - count * logRatio(mean, count);
}

/** ln(x^shape·e^−x/Γ(shape)): x times the gamma density. */
export function logGammaKernel(shape: number, x: number): number {
  return 0.5 * Math.log(shape) - LOG_ROOT_TWO_PI - stirlingError(shape) - deviance(shape, x);
}

export function gammaP(shape: number, x: number): number {
  return x === Infinity ? 1 : gammainc(x, shape, true, false);
}

export function gammaQ(shape: number, x: number): number {
  return x === Infinity ? 0 : gammainc(x, shape, true, true);
}

const NEAR_UNDERFLOW = 1e-280;

/** ln P, far past the point at which P underflows. */
export function logGammaP(shape: number, x: number): number {
  const p = gammaP(shape, x);
  if (p > 0.5) return Math.log1p(-gammaQ(shape, x));
  if (p > NEAR_UNDERFLOW || x === 0) return Math.log(p);
  const fraction = continuedFraction(
    (n) => (n % 2 === 0 ? n / 2 : -(shape + (n - 1) / 2)) * x,
    (n) => shape + n,
  );
  return logGammaKernel(shape, x) - Math.log(fraction);
}

/** ln Q, far past the point at which Q underflows. */
export function logGammaQ(shape: number, x: number): number {
  const q = gammaQ(shape, x);
  if (q > 0.5) return Math.log1p(-gammaP(shape, x));
  if (q > NEAR_UNDERFLOW || x === Infinity) return Math.log(q);
  const fraction = continuedFraction(
    (n) => n * (shape - n),
    (n) => x - shape + 2 * n + 1,
  );
  return logGammaKernel(shape, x) - Math.log(fraction);
}

/** The x at which P is p and Q is q, or `undefined` outside the range where stdlib is reliable. */
export function inverseGamma(shape: number, p: number, q: number): number | undefined {
  if (shape < 0.05 || shape > 1e4 || Math.min(p, q) < 1e-10) return undefined;
  return gammaincinv(Math.min(p, q), shape, q < p);
}
