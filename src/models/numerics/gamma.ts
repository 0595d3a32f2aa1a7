/** The gamma function and its regularised incomplete forms, P and Q = 1 − P. */
import gammainc from "@stdlib/math-base-special-gammainc";
import gammaincinv from "@stdlib/math-base-special-gammaincinv";
import gammaln from "@stdlib/math-base-special-gammaln";
import { continuedFraction } from "./continued-fraction";
import { logRatio, xMinusLog1p } from "./elementary";
import { LOG_ROOT_TWO_PI, millsRatio } from "./normal";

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

/** Above this shape stdlib's error passes 1e-11 (it is 7e-8 at 1e9), and Temme's expansion serves. */
const LARGE_SHAPE = 1e5;
const NEAR_UNDERFLOW = 1e-280;

export function gammaP(shape: number, x: number): number {
  return gammaTail(shape, x, false);
}

export function gammaQ(shape: number, x: number): number {
  return gammaTail(shape, x, true);
}

/** ln P, far past the point at which P underflows. */
export function logGammaP(shape: number, x: number): number {
  return logGammaTail(shape, x, false);
}

/** ln Q, far past the point at which Q underflows. */
export function logGammaQ(shape: number, x: number): number {
  return logGammaTail(shape, x, true);
}

function gammaTail(shape: number, x: number, isUpper: boolean): number {
  if (x === 0 || x === Infinity) return Number(isUpper === (x === 0));
  const isRemote = x > 2 * shape + 700;
  if (shape <= LARGE_SHAPE && !isRemote) return gammainc(x, shape, true, isUpper);
  const logOuter = logOuterTail(shape, x);
  return isUpper === x > shape ? Math.exp(logOuter) : -Math.expm1(logOuter);
}

function logGammaTail(shape: number, x: number, isUpper: boolean): number {
  const tail = gammaTail(shape, x, isUpper);
  if (tail > 0.5) return Math.log1p(-gammaTail(shape, x, !isUpper));
  const isPlain = tail > NEAR_UNDERFLOW || x === 0 || x === Infinity || (isUpper && x < shape + 1);
  return isPlain ? Math.log(tail) : logOuterTail(shape, x);
}

/** ln Q if x is above the shape, and otherwise ln P. For a large shape, or far into a tail. */
function logOuterTail(shape: number, x: number): number {
  if (shape > LARGE_SHAPE && Math.abs(x - shape) < shape / 4) return logTemmeTail(shape, x);
  const fraction =
    x > shape
      ? continuedFraction(
          (n) => (n / x) * ((shape - n) / x),
          (n) => (x - shape + 2 * n + 1) / x,
        )
      : continuedFraction(
          (n) => ((n % 2 === 0 ? n / 2 : -(shape + (n - 1) / 2)) / shape) * (x / shape),
          (n) => 1 + n / shape,
        );
  return logGammaKernel(shape, x) - Math.log(fraction) - Math.log(Math.max(x, shape));
}

/** Temme's uniform expansion, to two terms. Each is a series where its closed form would cancel. */
function logTemmeTail(shape: number, x: number): number {
  const side = x > shape ? 1 : -1;
  const m = (x - shape) / shape;
  const exponent = xMinusLog1p(m);
  const eta = side * Math.sqrt(2 * exponent);
  const isCentral = Math.abs(eta) < 0.01;
  const first = isCentral
    ? -1 / 3 + eta * (1 / 12 + eta * (-2 / 135 + eta * (1 / 864 + eta / 2835)))
    : 1 / m - 1 / eta;
  const second = isCentral
    ? -1 / 540 + eta * (-1 / 288 + eta / 378)
    : 1 / eta ** 3 - 1 / m ** 3 - 1 / m ** 2 - 1 / (12 * m);
  const root = Math.sqrt(shape);
  const ratio = millsRatio(Math.abs(eta) * root) + (side * (first + second / shape)) / root;
  return Math.log(ratio) - shape * exponent - LOG_ROOT_TWO_PI;
}

/** The x at which P is p and Q is q, or `undefined` outside the range where stdlib is reliable. */
export function inverseGamma(shape: number, p: number, q: number): number | undefined {
  if (shape < 0.05 || shape > 1e4 || Math.min(p, q) < 1e-10) return undefined;
  return gammaincinv(Math.min(p, q), shape, q < p);
}
