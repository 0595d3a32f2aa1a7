/** A quantile of a total, with proof that the true one is near. Amounts here start from 0. */
import { findPositiveRoot, findRoot, firstPassing } from "../../numerics/roots";
import { stepSlack } from "../accuracy";
import { ONE_SIDED } from "../level-stretch";
import { type Crossing, proveCrossing, type Question } from "./crossing";
import type { ExactPart } from "./exact-part";
import type { Grid } from "./grid";
import type { Estimate } from "./ladder";
import type { Solver } from "./solver";
import {
  beside,
  FARTHEST,
  MODEST_SIZE,
  NEAREST,
  NOISE_ALLOWANCE,
  survivalAim,
  survivalTolerance,
} from "./tolerances";
import { fromUnits, inUnits } from "./unit";

/** Half the relative error that is promised. */
const TOLERANCE = 5e-6;
/** A bracket is a bound and not an estimate, so it needs less margin within the promise. */
const REACH_OF_BRACKET = 1.8;
const ROUGHLY = 1e-4;
/** The last digits are looked for only if one S takes less than this share of a question's work. */
const SHARE_FOR_A_DIGIT = 0.002;
const SHARE_FOR_DIGITS = 0.12;
/** A quantile with less than this above it is searched for on the tilted grids. */
const LEAST_IN_BODY = 1e-6;

/**
 * The smallest y with S(y) ≤ q, or undefined if it cannot be had. The caller adds `shift` to it.
 * With `mayBeFlat`, any y at which S is q will do.
 */
export function quantileOf(solver: Solver, p: number, q: number, shift: number, mayBeFlat = false) {
  const { exact } = solver;
  if (exact.isAllAtoms) return listedQuantile(exact, p, q);
  const reach = (y: number) => TOLERANCE * Math.max(Math.abs(y + shift), 1e-4 * y);
  const question = {
    q,
    slack: q < 1e-14 ? 0 : stepSlack(p),
    reach,
    leastFall: mayBeFlat || Math.min(p, q) <= ONE_SIDED ? -Infinity : 10 * stepSlack(p),
    doubt: mayBeFlat ? 1.5 * survivalAim(q) : 0,
  };
  if (exact.atoms.values[0] === 0 && exact.atoms.probabilities[0] >= p - question.slack) return 0;
  const gap = solver.gaps.find(
    ({ below, above }) => Math.abs(p <= q ? below - p : above - q) <= question.slack,
  );
  if (gap && q >= LEAST_IN_BODY) return gap.start;
  const isInBody = !exact.isWhole && q >= LEAST_IN_BODY;
  const inBody = (largest: number) =>
    isInBody ? quantileInBody(solver, question, largest) : NOT_FOUND;
  const modest = inBody(solver.detail.comesFirst ? 0 : MODEST_SIZE);
  const searched = () => searchedQuantile(solver, question, modest.value);
  const finest = () => provedValue(inBody(Infinity));
  const y = (solver.detail.comesFirst ? undefined : provedValue(modest)) ?? searched() ?? finest();
  if (y === undefined) return undefined;
  if (exact.hasAllAtoms) return y;
  // A search stops just short of a point mass that is not on the list.
  return solver.lattice
    ? fromUnits(inUnits(y, solver.lattice), solver.lattice)
    : y + exact.slack(y);
}

function listedQuantile({ atoms }: ExactPart, p: number, q: number): number | undefined {
  // Beyond these, masses may have been left out.
  if (q < 1e-30 || (p < 1e-13 && atoms.values[0] > 0 && atoms.probabilities[0] < 1e-15)) return;
  const slack = q < 1e-14 ? 0 : stepSlack(p) + 2e-16;
  const reaches = (index: number) =>
    p <= q ? atoms.massBefore(index + 1) >= p - slack : atoms.massFrom(index + 1) <= q + slack;
  return atoms.values[firstPassing(reaches, 0, atoms.length - 1)];
}

interface Candidate {
  readonly value: number;
  readonly isProved: boolean;
}

const NOT_FOUND: Candidate = { value: NaN, isProved: false };
const provedValue = ({ value, isProved }: Candidate) => (isProved ? value : undefined);

function quantileInBody(solver: Solver, question: Question, largest: number): Candidate {
  const { bands, exact } = solver;
  const { q } = question;
  const index = bandOf(solver, q);
  if (index === undefined) return NOT_FOUND;
  const span = bands.top(index) - bands.base;
  const lower = bands.base + 0.1875 * span;
  const upper = bands.base + 1.0625 * span;

  const attempt = (grid: Grid) => {
    const sf = (y: number) => exact.sf(y) + grid.sf(solver.onGrid(y, grid));
    const start = grid.cellReaching(q + question.slack, lower, upper, (y) => exact.sf(y));
    const y =
      crossing(exact, sf, question, start, start + grid.step) ??
      crossing(exact, sf, question, lower, upper);
    if (y === undefined) return { value: NaN, error: 1, aim: 0, limit: 1, isProved: false };
    const reach = question.reach(y);
    const margin =
      question.doubt +
      Math.min(sf(Math.max(y - reach, lower)) - q, q - sf(Math.min(y + reach, upper)));
    const noise = grid.noiseAt(y);
    const error = grid.errorAt(y) + noise;
    const aim = Math.min(survivalAim(q) + NOISE_ALLOWANCE * noise, survivalTolerance(q), margin);
    // No finer grid gets below the noise.
    const limit = Math.max(margin, NOISE_ALLOWANCE * noise);
    return { value: y, error, aim, limit, isProved: Math.max(error, question.leastFall) <= margin };
  };
  return solver.ladders.body(index).climb(attempt, largest);
}

/** The band whose top is the first with S ≤ q. */
function bandOf(solver: Solver, q: number): number | undefined {
  const { bands, exact } = solver;
  const isReached = (index: number) => {
    const top = bands.top(index);
    const grid = solver.ladders.body(index).lowest;
    const rough = exact.sf(top) + grid.sf(top);
    return (
      (Math.abs(rough - q) > 4 * grid.errorAt(top)
        ? rough
        : solver.survival(top, beside(q)).value) <= q
    );
  };
  let index = 0;
  if (isReached(0)) {
    while (bands.top(index - 1) > Math.max(bands.start, NEAREST) && isReachedBelow(index)) index--;
    return index;
  }
  do if (bands.top(++index) > FARTHEST) return undefined;
  while (!isReached(index));
  return index;

  /** A band's own grid can usually tell that the one below falls short, which spares building it. */
  function isReachedBelow(above: number): boolean {
    const edge = bands.top(above - 1);
    const grid = solver.ladders.body(above).lowest;
    return exact.sf(edge) + grid.sf(edge) - q <= 4 * grid.errorAt(edge) && isReached(above - 1);
  }
}

/** The listed point mass at which a falling `sf` reaches q, or else the stretch between two. */
function landing(
  exact: ExactPart,
  sf: (y: number) => number,
  { q, slack }: Question,
  lower: number,
  upper: number,
) {
  const { values, probabilities } = exact.atoms;
  const first = exact.rank(lower);
  const end = exact.rank(upper);
  const next = firstPassing((index) => sf(values[index]) <= q + slack, first, end);
  const isOnIt = next < end && sf(values[next]) + probabilities[next] > q;
  return {
    atom: isOnIt ? values[next] : undefined,
    lower: next > first ? values[next - 1] : lower,
    upper: next < end ? values[next] : upper,
  };
}

/** Where a falling `sf` reaches q. */
function crossing(
  exact: ExactPart,
  sf: (y: number) => number,
  question: Question,
  from: number,
  to: number,
): number | undefined {
  const { atom, lower, upper } = landing(exact, sf, question, from, to);
  if (atom !== undefined) return atom;
  const { q } = question;
  let before = lower;
  let atBefore = sf(lower) - q;
  let best = upper;
  let atBest = sf(upper) - q;
  if (!(atBefore > 0 && atBest <= 0)) return undefined;
  // Across one cell, a few secant steps are nearly always enough.
  for (let steps = 0; steps < 6 && best > lower && best <= upper && atBest !== 0; steps++) {
    const move = (atBest * (before - best)) / (atBest - atBefore);
    if (steps > 1 && Math.abs(move) < 1e-7 * (upper - lower)) return best + move;
    before = best;
    atBefore = atBest;
    best += move;
    if (best > lower && best <= upper) atBest = sf(best) - q;
  }
  // Never 0, so that a search along a level stretch goes on to its left end.
  return findRoot((y) => sf(y) - q || -Number.MIN_VALUE, lower, upper, 1e-14 * lower);
}

/** From S alone, wherever the solver takes that from. `hint` is NaN if there is none. */
function searchedQuantile(solver: Solver, question: Question, hint: number): number | undefined {
  const { exact, meter } = solver;
  const { q } = question;
  const sf = (y: number) => Math.max(solver.survival(y).value, 0);
  const survival = (y: number) => solver.survival(y, beside(q));
  // Never 0, so that a search along a level stretch goes on to its left end.
  const overshoot = (y: number) => Math.log(q / Math.max(survival(y).value, 0)) || Number.EPSILON;
  const [base, size] = exact.isWhole
    ? [0, Number.isFinite(solver.mean) ? solver.mean : 1]
    : [solver.bands.base, solver.bands.top(0) - solver.bands.base];
  const guess =
    hint > 0 ? hint : base + findPositiveRoot((y) => overshoot(base + y), size, ROUGHLY);
  if (guess === Infinity) return undefined;
  const reach = (y: number) => REACH_OF_BRACKET * question.reach(y);
  const crossing = proveCrossing(survival, { ...question, reach }, guess);
  if (!crossing) return undefined;

  const { lower, upper, best } = crossing;
  const spent = meter.shareSpent;
  const isInside = overshoot(lower) < 0;
  if (meter.shareSpent > spent + SHARE_FOR_A_DIGIT) {
    return meter.upTo(SHARE_FOR_DIGITS, () => ontoJump(solver, survival, question, crossing));
  }
  const isCheap = () => meter.shareSpent < spent + SHARE_FOR_DIGITS;
  const { atom } = landing(exact, sf, question, lower, upper);
  if (!isInside || atom !== undefined) return (isCheap() ? atom : undefined) ?? best;
  const gap = (y: number) => (isCheap() ? q - sf(y) || Number.MIN_VALUE : 0);
  const root = gap(lower) < 0 && gap(upper) > 0 ? findRoot(gap, lower, upper) : best;
  return isCheap() ? root : best;
}

/** Halves the bracket for as long as S is plainly on one side of q, as it is all the way to a jump. */
function ontoJump(
  { meter, lattice, exact }: Solver,
  survival: (y: number) => Estimate,
  { q, slack }: Question,
  { lower, upper, best }: Crossing,
): number {
  const width = Math.max(lattice ? fromUnits(0.4, lattice) : 0, exact.slack(upper));
  while (upper - lower > width && meter.hasRoomFor(1)) {
    const middle = (lower + upper) / 2;
    const { value, error } = survival(middle);
    if (Math.abs(value - q) <= 2 * error + slack) break;
    [lower, upper] = value > q ? [middle, upper] : [lower, middle];
  }
  if (upper - lower <= width) return upper;
  return best > lower && best <= upper ? best : (lower + upper) / 2;
}
