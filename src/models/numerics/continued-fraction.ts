const TINY = 1e-300;
const MOST_TERMS = 20_000;

/** b(0) + a(1)/(b(1) + a(2)/(b(2) + …)) by Lentz's method, or NaN if it does not settle. */
export function continuedFraction(a: (n: number) => number, b: (n: number) => number): number {
  let value = b(0) || TINY;
  let numerators = value;
  let denominators = 0;
  for (let n = 1; n <= MOST_TERMS; n++) {
    const above = a(n);
    const beside = b(n);
    denominators = 1 / (beside + above * denominators || TINY);
    numerators = beside + above / numerators || TINY;
    const change = numerators * denominators;
    value *= change;
    if (Math.abs(change - 1) <= 2 * Number.EPSILON) return value;
  }
  return NaN;
}
