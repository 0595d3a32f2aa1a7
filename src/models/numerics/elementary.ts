/** Elementary functions, in forms that keep their digits where the textbook forms cancel. */

/** (eˣ − 1)/x, which is 1 at 0. */
export function expm1OverX(x: number): number {
  if (x === Infinity) return x;
  return x === 0 ? 1 : Math.expm1(x) / x;
}

/** ln(1 + x)/x, which is 1 at 0. */
export function log1pOverX(x: number): number {
  return x === 0 ? 1 : Math.log1p(x) / x;
}

/** x − ln(1 + x). */
export function xMinusLog1p(x: number): number {
  if (!(Math.abs(x) < 0.25)) return x - Math.log1p(x);
  // ln(1 + x) = 2·atanh(v)
  const v = x / (2 + x);
  let series = 0;
  for (let odd = 21; odd > 1; odd -= 2) series = (series + 1 / odd) * v * v;
  return v * (x - 2 * series);
}

/** ln(1 + eˣ). */
export function log1pExp(x: number): number {
  return x > 0 ? x + Math.log1p(Math.exp(-x)) : Math.log1p(Math.exp(x));
}

/** ln(1 − eˣ) for x ≤ 0. */
export function log1mExp(x: number): number {
  return x > -Math.LN2 ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));
}

/** ln(eᵃ + eᵇ). */
export function logAddExp(a: number, b: number): number {
  const larger = Math.max(a, b);
  return Number.isFinite(larger) ? larger + log1pExp(-Math.abs(a - b)) : larger;
}

/** ln(x/y) for x ≥ 0 and y > 0, where the ratio may be near 1 or out of range. */
export function logRatio(x: number, y: number): number {
  const ratio = x / y;
  if (ratio > 0.5 && ratio < 2) return Math.log1p((x - y) / y);
  return ratio > 1e-300 && ratio < 1e300 ? Math.log(ratio) : Math.log(x) - Math.log(y);
}

/** ln p, given also its complement 1 − p. */
export function logProbability(p: number, complement: number): number {
  return p > 0.5 ? Math.log1p(-complement) : Math.log(p);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** The binomial coefficient, for small n. */
export function choose(n: number, k: number): number {
  let ways = 1;
  for (let taken = 1; taken <= k; taken++) ways = (ways * (n - k + taken)) / taken;
  return ways;
}
