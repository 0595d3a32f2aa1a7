/** A quantile of a total, with proof that the true one is near. Amounts here start from 0. */
import { findPositiveRoot, findRoot, firstPassing } from "../../numerics/roots";
import { stepSlack } from "../accuracy";
import { ONE_SIDED } from "../level-stretch";
import { type Crossing, proveCrossing, type Question } from "./crossing";
import type { ExactPart } from "./exact-part";
import { landing, NOT_FOUND } from "./grid-quantile";
import type { Estimate } from "./ladder";
import type { Solver } from "./solver";
import { beside, MODEST_SIZE, survivalAim } from "./tolerances";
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
  const { comesFirst } = solver.detail;
  const modest = isInBody
    ? solver.gridQuantiles.find(question, comesFirst ? 0 : MODEST_SIZE)
    : NOT_FOUND;
  let y =
    modest.isProved && !comesFirst
      ? modest.value
      : searchedQuantile(solver, question, modest.value);
  if (y === undefined && isInBody) {
    const finest = solver.gridQuantiles.find(question, Infinity);
    if (finest.isProved) y = finest.value;
  }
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
