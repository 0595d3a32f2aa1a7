/**
 * When claims are nearly all multiples of one amount, so are their totals, and F rises in ripples
 * of that period. Grids with longer steps agree with one another on a smooth F, and are all wrong.
 * So the periods are looked for in the claims themselves, and count towards a grid's error.
 */
import type { Atoms } from "./atoms";
import type { Claim } from "./claim";
import type { ExactPart } from "./exact-part";
import { grainOf } from "./grain";
import { PANEL_RULE } from "./panel";
import { realLogPgf, type Term } from "./terms";

export interface Ripple {
  readonly period: number;
  /** F strays from its smooth course by this much times the grids' density. */
  readonly size: number;
  /** No coarser grid shows it. */
  readonly longestStep: number;
  /** Whether it is only the steps of single point masses, and so is no higher than they are. */
  readonly isGrain?: boolean;
  /** Whether all point masses are in step with it. */
  readonly isUnit?: boolean;
}

/** What the ripples too short for a grid add to its errors, per unit of density. */
export interface HiddenRipples {
  readonly ofSurvival: number;
  readonly ofDensity: number;
  readonly ofArea: number;
}

export function hiddenFrom(ripples: readonly Ripple[], step: number): HiddenRipples {
  const hidden = ripples.filter(({ longestStep }) => step > longestStep);
  const together = (sizeOf: (ripple: Ripple) => number) => Math.hypot(...hidden.map(sizeOf));
  return {
    ofSurvival: together(({ size }) => size),
    ofArea: together(({ size, period }) => (size * period) / 4),
    ofDensity: together(({ size, period }) => (2 * Math.PI * size) / period),
  };
}

/** A period, and for each term the size of its point masses' transform there: 1 if all are in step. */
export interface Resonance {
  readonly period: number;
  readonly coherences: readonly number[];
}

/** How many sines the search for periods may take. */
const SEARCH_BUDGET = 400_000;
const MOST_HARMONICS = 20_000;

/**
 * In each octave, the period that suits the point masses best. A longer one hides a shorter only
 * from grids that are too coarse for both, so it cannot stand in for it.
 */
export function resonancesOf(terms: readonly Term[], unit: number | undefined): Resonance[] {
  const lumpy = terms.filter(({ claim }) => claim.atoms.length > 0);
  const octaves = new Map<number, { period: number; frequency: number; misfit: number }>();
  for (const series of lumpy.length > 0 ? candidatePeriods(lumpy, unit) : []) {
    for (const period of series) {
      const { frequency, misfit } = bestFitNear(lumpy, (2 * Math.PI) / period);
      const octave = Math.floor(Math.log2(period));
      if (misfit < 0.99 * (octaves.get(octave)?.misfit ?? Infinity)) {
        octaves.set(octave, { period, frequency, misfit });
      }
      if (misfit < 1e-12) break;
    }
  }
  return Array.from(octaves.values(), ({ period, frequency }) => ({
    period,
    coherences: terms.map(({ claim }) => coherence(claim.atoms, frequency)),
  }));
}

/** Falling series: whole fractions of the amounts that matter most, and round numbers. */
function candidatePeriods(terms: readonly Term[], unit: number | undefined): number[][] {
  const atoms = terms.flatMap(({ claim: { atoms }, expectedCount }) =>
    Array.from(atoms.values, (value, at) => ({
      value,
      often: expectedCount * atoms.probabilities[at],
    })),
  );
  if (atoms.length === 1) return [[atoms[0].value]];
  const leading = (power: number) =>
    atoms.reduce((best, atom) =>
      atom.often * atom.value ** power >= best.often * best.value ** power ? atom : best,
    ).value;
  const anchors = [...new Set([leading(0), leading(1), leading(2)])];
  const harmonics = Math.min(SEARCH_BUDGET / 6 / atoms.length, MOST_HARMONICS);
  const fractions = anchors.map((anchor) => {
    const length = Math.max(Math.min(harmonics, anchor / (unit ?? 0)), 1);
    return Array.from({ length }, (_, index) => anchor / (index + 1));
  });
  const round = Array.from({ length: 7 }, (_, digits) => {
    const power = 10 ** (Math.floor(Math.log10(anchors[0])) - digits);
    return [power, power / 2, power / 4].filter((period) => period > (unit ?? 0));
  });
  return [...fractions, [...round.flat(), ...(unit ? [unit] : [])]];
}

/** One least-squares step towards the frequency at which the point masses are most in step. */
function bestFitNear(terms: readonly Term[], start: number) {
  const expected = (measure: (amount: number) => number) =>
    terms.reduce((total, { claim: { atoms }, expectedCount }) => {
      let sum = 0;
      for (let index = 0; index < atoms.length; index++) {
        sum += atoms.probabilities[index] * measure(atoms.values[index]);
      }
      return total + expectedCount * sum;
    }, 0);
  const frequency = start - expected((x) => x * Math.sin(start * x)) / expected((x) => x * x);
  return { frequency, misfit: expected((x) => Math.sin((frequency * x) / 2) ** 2) };
}

function coherence({ values, probabilities, mass }: Atoms, frequency: number): number {
  let [re, im] = [0, 0];
  values.forEach((value, index) => {
    re += probabilities[index] * Math.cos(frequency * value);
    im += probabilities[index] * Math.sin(frequency * value);
  });
  return mass > 0 ? Math.min(Math.hypot(re, im) / mass, 1) : 0;
}

/** A bunch of claims suits a range of periods, so the point masses may take the one that suits them. */
function resonanceNear(period: number, terms: readonly Term[], others: readonly Resonance[]) {
  const near = others.filter((other) => Math.abs(Math.log2(other.period / period)) < 1.5);
  const coherences = terms.map(({ claim: { atoms } }, index) =>
    Math.max(
      ...[0.75, 1].map((share) => coherence(atoms, (2 * Math.PI * share) / period)),
      ...near.map((other) => other.coherences[index]),
    ),
  );
  return { period, coherences };
}

/** A smaller share is lost in the rounding. */
const LEAST_HELD = 1e-12;

/** The ripples in what the grids hold of the totals up to `top`. */
export function ripplesOf(
  terms: readonly Term[],
  exact: ExactPart,
  resonances: readonly Resonance[],
  top: number,
): Ripple[] {
  const peaks = terms.flatMap(({ claim }) => sharpPeak(claim, top) ?? []);
  const ofPeaks = peaks.flatMap((peak) =>
    [1, 2, 4, 8].map((parts) => resonanceNear(peak / parts, terms, resonances)),
  );
  if (resonances.length + peaks.length === 0) return [];
  // Sharing a claim among grid points blurs a short period a little, and the blur adds up.
  const claims = terms.reduce((sum, term) => sum + term.expectedCount * term.claim.positive, 0);
  const stepsToShow = Math.max(4, 2 * Math.PI * (claims / 200) ** (1 / 8));
  // The typical total may be far above `top`. Those that are not have fewer claims to blur them.
  const discounts = terms.map(({ claim }) =>
    Math.exp(-claim.limitedMean(top) / claim.positive / top || 0),
  );
  // A ripple is set against the grids' own density, and they may hold little of the total.
  const whole = terms.map(() => 1);
  const held = Math.max(shareInStep(terms, exact, discounts, whole, whole), LEAST_HELD);
  const rippleOf = ({ period, coherences }: Resonance): Ripple => {
    const kept = terms.map(({ claim }) => unblurred(claim, period, top));
    const share = Math.min(shareInStep(terms, exact, discounts, coherences, kept) / held, 1);
    return { period, size: (share * period) / 2, longestStep: period / stepsToShow };
  };
  const isUnit = ({ coherences }: Resonance) =>
    terms.every(({ claim }, index) => claim.atoms.length === 0 || coherences[index] > 1 - 1e-9);
  const ripples = [
    ...resonances.map((each) => ({ ...rippleOf(each), isUnit: isUnit(each) })),
    ...ofPeaks.map(rippleOf),
  ];
  const period = exact.hasAllAtoms ? 0 : 3 * grainOf(terms, exact, top);
  if (!(period > 1e-15 * top)) return ripples;
  return [...ripples, { ...rippleOf({ period, coherences: whole }), isGrain: true }];
}

/** Where the continuous part is bunched up, if it is: a normal with a cv of 0.3 just counts. */
function sharpPeak({ curve, positive }: Claim, top: number): number | undefined {
  let [peak, sharpest] = [0, positive];
  for (const { lower, upper, first, last } of curve?.panels(top) ?? []) {
    const sharpness = ((first - last) * lower) / (upper - lower);
    if (sharpness > sharpest) [peak, sharpest] = [(lower + upper) / 2, sharpness];
  }
  return peak || undefined;
}

/**
 * A generous estimate of the size of the continuous part's transform at this period: as if all its
 * bunches were in step. Where it is spread over a whole period or more, it adds nothing.
 */
function unblurred({ curve, continuous }: Claim, period: number, top: number): number {
  const frequency = (2 * Math.PI) / period;
  let [total, re, im, bunch] = [0, 0, 0, 0];
  for (const panel of curve?.panels(top) ?? []) {
    const { lower, upper, first, last } = panel;
    if (upper - lower > period || first - last < 1e-9 * continuous) continue;
    if (Math.round((2 * lower) / period) !== bunch) {
      [total, re, im] = [total + Math.hypot(re, im), 0, 0];
      bunch = Math.round((2 * lower) / period);
    }
    // By parts, with S measured from its value at the panel's end.
    re += (first - last) * Math.cos(frequency * lower);
    im += (first - last) * Math.sin(frequency * lower);
    PANEL_RULE.nodes.forEach((node, index) => {
      const x = lower + (upper - lower) * node;
      const weight =
        frequency * (upper - lower) * PANEL_RULE.weights[index] * (panel.heights[index] - last);
      re -= weight * Math.sin(frequency * x);
      im += weight * Math.cos(frequency * x);
    });
  }
  return curve ? Math.min((total + Math.hypot(re, im)) / continuous, 1) : 0;
}

/** The size of the transform of what the grids hold, given those of each term's two parts. */
function shareInStep(
  terms: readonly Term[],
  { counts }: ExactPart,
  discounts: readonly number[],
  ofAtoms: readonly number[],
  ofCurves: readonly number[],
): number {
  let [logAll, logWhole, alone, beside, withOne] = [0, 0, 1, 1, 0];
  terms.forEach(({ count, claim }, index) => {
    const [u, v] = [discounts[index] * ofAtoms[index], discounts[index] * ofCurves[index]];
    logAll += realLogPgf(count, claim.atoms.mass * (u - 1) + claim.continuous * (v - 1));
    logWhole += realLogPgf(count, claim.positive * (discounts[index] - 1));
    const series = (chances: readonly number[] = []) =>
      chances.reduceRight((sum, chance) => sum * u + chance, 0);
    const own = series(counts?.[index].beside);
    withOne = withOne * own + beside * series(counts?.[index].withOne) * v;
    beside *= own;
    alone *= series(counts?.[index].alone);
  });
  const listed = counts ? (alone + withOne) * Math.exp(-logWhole) : 0;
  return Math.max(Math.exp(logAll - logWhole) - listed, 0) || 0;
}
