/** A quantile from S alone, wherever the solver takes that from. Amounts here start from 0. */
import { findPositiveRoot, findRoot } from "../../numerics/roots";
import { type Crossing, proveCrossing, type Question } from "./crossing";
import { landing } from "./grid-quantile";
import type { Solver } from "./solver";
import { beside, roughly } from "./tolerances";
import { fromUnits } from "./unit";

/** A bracket is a bound and not an estimate, so it needs less margin within the promise. */
const REACH_OF_BRACKET = 1.8;
/** How near a first guess is, and how far on each side of it the usual fall of S is judged. */
const [ROUGHLY, WIDELY] = [1e-5, 3e-3];
/** The last digits are looked for only if one S takes less than this share of a question's work. */
const SHARE_FOR_A_DIGIT = 0.002;
const SHARE_FOR_DIGITS = 0.12;

/** `hint` is NaN if there is none. */
export function searchedQuantile(solver: Solver, question: Question, hint: number) {
  const { meter } = solver;
  const { q } = question;
  const rough = (y: number) => Math.max(solver.survival(y, roughly).value, 0);
  const guess = hint > 0 ? hint : firstGuess(solver, rough, q);
  if (guess === Infinity) return undefined;

  const reach = (y: number) => REACH_OF_BRACKET * question.reach(y);
  const slope = (rough(guess * (1 - WIDELY)) - rough(guess * (1 + WIDELY))) / (2 * WIDELY * guess);
  const usualFall = slope * reach(guess) || 0;
  let leastCost = Infinity;
  const probe = (y: number, isCareful: boolean) => {
    const spent = meter.shareSpent;
    const estimate = solver.survival(y, beside(q, isCareful ? 0 : usualFall / 12));
    leastCost = Math.min(leastCost, meter.shareSpent - spent);
    return estimate;
  };
  const crossing = proveCrossing(probe, { ...question, reach }, guess);
  if (!crossing) return undefined;
  if (leastCost < SHARE_FOR_A_DIGIT) return toLastDigit(solver, question, crossing);
  const hasJump = crossing.fall > 3 * usualFall;
  return hasJump
    ? meter.upTo(SHARE_FOR_DIGITS, () => ontoJump(solver, question, crossing))
    : crossing.best;
}

function firstGuess(solver: Solver, sf: (y: number) => number, q: number): number {
  const [base, size] = solver.exact.isWhole
    ? [0, Number.isFinite(solver.mean) ? solver.mean : 1]
    : [solver.bands.base, solver.bands.top(0) - solver.bands.base];
  // Never 0, so that a search along a level stretch goes on to its left end.
  const overshoot = (distance: number) => Math.log(q / sf(base + distance)) || Number.EPSILON;
  return base + findPositiveRoot(overshoot, size, ROUGHLY);
}

/** And so onto any point mass, unless S turns out to be costly after all. */
function toLastDigit(solver: Solver, question: Question, { lower, upper, best }: Crossing): number {
  const { exact, meter } = solver;
  const end = meter.shareSpent + SHARE_FOR_DIGITS;
  const isCheap = () => meter.shareSpent < end;
  const sf = (y: number) => (isCheap() ? solver.survival(y).value : NaN);
  const gap = (y: number) => (isCheap() ? question.q - sf(y) || Number.MIN_VALUE : 0);
  const y =
    landing(exact, sf, question, lower, upper).atom ??
    (gap(lower) < 0 && gap(upper) > 0 ? findRoot(gap, lower, upper) : best);
  return isCheap() ? y : best;
}

/** Halves the bracket for as long as S is plainly on one side of q, as it is all the way to a jump. */
function ontoJump(
  solver: Solver,
  { q, slack }: Question,
  { lower, upper, best, fall }: Crossing,
): number {
  const { meter, lattice, exact } = solver;
  const width = Math.max(lattice ? fromUnits(0.4, lattice) : 0, exact.slack(upper));
  while (upper - lower > width && meter.hasRoomFor(1)) {
    const middle = (lower + upper) / 2;
    const { value, error } = solver.survival(middle, beside(q, fall / 100));
    if (Math.abs(value - q) <= 2 * error + slack) break;
    [lower, upper] = value > q ? [middle, upper] : [lower, middle];
  }
  if (upper - lower <= width) return upper;
  return best > lower && best <= upper ? best : (lower + upper) / 2;
}
