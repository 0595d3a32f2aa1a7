/** The cusps of one term: one for each way of sharing its claims among their ends. */
import { logGamma } from "../../../numerics/gamma";
import { type Complex, polynomial } from "../../count";
import type { Atoms } from "../atoms";
import type { Meter } from "../meter";
import type { Term } from "../terms";
import { type End, levelWave, NEGLIGIBLE, RUN, type Wave } from "./ends";
import type { Neighbourhood } from "./sharpened";

const MOST_CLAIMS = 1000;
/** Of the terms that are summed in looking for cusps. */
const MOST_TERMS = 1e6;
const COST_OF_TERM = 60;

export interface Part {
  readonly term: Term;
  readonly ends: readonly End[];
  /** The chances of each number of claims above the floor. */
  readonly counts: Atoms;
}

/** The outcomes with so many claims at each end, whatever the number at each floor. */
export interface Cusp {
  readonly place: number;
  /** About the size of its transform where the blur sets in. */
  readonly size: number;
  /** Its transform is a product of polynomials, each in the factor of one end. */
  readonly factors: readonly Factor[];
}

/** g^power·Σ coefficients[n]·g^n, where g is the end's factor. */
interface Factor {
  readonly end: End;
  readonly power: number;
  readonly coefficients: readonly number[];
}

/** So many claims at some of the ends. */
interface Draft {
  readonly claims: number;
  readonly place: number;
  /** Of the product of the ends' sizes, and of 1 over the factorial of each end's claims. */
  readonly logSize: number;
  readonly logWays: number;
  readonly factors: readonly Factor[];
}

/** Those up to the neighbourhood's top. Undefined if they are too many, or are not where they seem. */
export function cuspsOf({ ends, counts }: Part, { y, width, reach }: Neighbourhood, meter: Meter) {
  const outlines = ends.map((end) => end.outlineAt(1 / width));
  const sizes = outlines.map(({ size }) => size);
  const all = sizes.reduce((sum, size) => sum + size);
  const fewEnough = counts.rank(MOST_CLAIMS);
  if (counts.massFrom(fewEnough) * all ** MOST_CLAIMS > NEGLIGIBLE) return undefined;
  const likely = Array.from(counts.values.subarray(0, fewEnough), (n, index) => ({
    n,
    logChance: Math.log(counts.probabilities[index]),
  })).filter(({ n, logChance }) => logChance + n * Math.log(all) > Math.log(NEGLIGIBLE / 100));
  const most = likely.at(-1)?.n ?? 0;
  const offset = outlines.reduce((sum, { size, delay }) => sum + (size / all) * Math.abs(delay), 0);
  if (most * offset > reach) return undefined;
  const logFactorials = Array.from({ length: most + 1 }, (_, n) => logGamma(n + 1));

  const cusps: Cusp[] = [];
  let work = 5 * fewEnough;
  /** The ends after this one have their claims. */
  const visit = (end: number, draft: Draft): void => {
    const logRest = Math.log(sizes.slice(0, end + 1).reduce((sum, size) => sum + size));
    const terms = likely
      .filter(({ n }) => n >= draft.claims)
      .map(({ n, logChance }) => {
        const others = n - draft.claims;
        const log = logChance + draft.logWays + logFactorials[n] - logFactorials[others];
        return { others, log, size: Math.exp(log + draft.logSize + others * logRest) };
      });
    const size = terms.reduce((sum, term) => sum + term.size, 0);
    work += likely.length + 20;
    if (!(size > NEGLIGIBLE)) return;
    if (end === 0) {
      const atFloor = factorOf(
        ends[0],
        terms.filter((term) => term.size > size * 1e-12),
      );
      return void cusps.push({ place: draft.place, size, factors: [...draft.factors, atFloor] });
    }
    const room = Math.min(most - draft.claims, (y + reach - draft.place) / ends[end].place);
    for (let power = 0; power <= room && work <= MOST_TERMS; power++) {
      const own = power > 0 ? [{ end: ends[end], power, coefficients: [1] }] : [];
      visit(end - 1, {
        claims: draft.claims + power,
        place: draft.place + power * ends[end].place,
        logSize: draft.logSize + power * Math.log(sizes[end]),
        logWays: draft.logWays - logFactorials[power],
        factors: [...draft.factors, ...own],
      });
    }
  };
  visit(ends.length - 1, { claims: 0, place: 0, logSize: 0, logWays: 0, factors: [] });
  meter.spend(COST_OF_TERM * work);
  return work > MOST_TERMS ? undefined : cusps;
}

/** Σ exp(log)·g^others. The terms rise in their powers. */
function factorOf(end: End, terms: readonly { others: number; log: number }[]): Factor {
  const power = terms[0].others;
  const coefficients = Array<number>(terms[terms.length - 1].others - power + 1).fill(0);
  for (const { others, log } of terms) coefficients[others - power] = Math.exp(log);
  return { end, power, coefficients };
}

/** The point mass at a cusp. */
export function massOf(factors: readonly Factor[]): number {
  return factors.reduce((product, { end: { mass }, power, coefficients }) => {
    const series = coefficients.reduceRight((sum, coefficient) => sum * mass + coefficient, 0);
    return product * mass ** power * series;
  }, 1);
}

/** A cusp's transform over one run, less its point mass. */
export function productOf(factors: readonly Factor[], run: number, mass: number): Wave {
  const product = levelWave(1);
  const value: Complex = { re: 0, im: 0 };
  for (const { end, power, coefficients } of factors) {
    const { re, im } = end.wave(run);
    for (let at = 0; at < RUN; at++) {
      polynomial(coefficients, re[at], im[at], value);
      const modulus = Math.hypot(value.re, value.im) * Math.hypot(re[at], im[at]) ** power;
      const angle = Math.atan2(value.im, value.re) + power * Math.atan2(im[at], re[at]);
      const [real, imaginary] = [modulus * Math.cos(angle), modulus * Math.sin(angle)];
      const next = product.re[at] * real - product.im[at] * imaginary;
      product.im[at] = product.re[at] * imaginary + product.im[at] * real;
      product.re[at] = next;
    }
  }
  return { re: product.re.map((real) => real - mass), im: product.im };
}
