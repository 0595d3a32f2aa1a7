/** Plain summaries of a list of numbers. */

type Numbers = ArrayLike<number>;

export function sum(values: Numbers): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

export function sumBy<T>(items: readonly T[], term: (item: T, index: number) => number): number {
  return items.reduce((total, item, index) => total + term(item, index), 0);
}

export function mean(values: Numbers): number {
  return sum(values) / values.length;
}

/** With n − 1 as the divisor, as STDEV.S. */
export function standardDeviation(values: Numbers): number {
  const centre = mean(values);
  let squares = 0;
  for (let index = 0; index < values.length; index++) squares += (values[index] - centre) ** 2;
  return Math.sqrt(squares / (values.length - 1));
}

/** PERCENTILE.INC of values that are already in rising order. */
export function percentile(sorted: Numbers, probability: number): number {
  const place = probability * (sorted.length - 1);
  const below = Math.floor(place);
  return sorted[below] + (place - below) * (sorted[Math.ceil(place)] - sorted[below]);
}

export function median(values: Numbers): number {
  return percentile(Float64Array.from(values).sort(), 0.5);
}

/** The least-squares line through two or more points. */
export function fitLine(points: readonly { readonly x: number; readonly y: number }[]) {
  const centreX = mean(points.map(({ x }) => x));
  const centreY = mean(points.map(({ y }) => y));
  const slope =
    sumBy(points, ({ x, y }) => (x - centreX) * (y - centreY)) /
    sumBy(points, ({ x }) => (x - centreX) ** 2);
  return { slope, at: (x: number) => centreY + slope * (x - centreX) };
}
