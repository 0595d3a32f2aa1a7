/** A quantile of a total, with proof that the true one is near. Amounts here start from 0. */
import { findPositiveRoot, findRoot, firstPassing } from "../../numerics/roots";
import { stepSlack } from "../accuracy";
import type { ExactPart } from "./exact-part";
import type { Grid } from "./grid";
import type { Solver } from "./solver";
import {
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
const ROUGHLY = 1e-7;
/** A quantile with less than this above it is searched for on the tilted grids. */
const LEAST_IN_BODY = 1e-6;

interface Question {
  /** The probability above the quantile. */
  readonly q: number;
  /** A step that comes this near to q reaches it. */
  readonly slack: number;
  /** How far from q it does no harm for S to be. */
  readonly doubt: number;
  /** How far from y an answer of y may be. */
  readonly reach: (y: number) => number;
}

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
  const modest = inBody(solver.detail?.comesFirst ? 0 : MODEST_SIZE);
  const searched = () => searchedQuantile(solver, question, modest.value);
  const finest = () => provedValue(inBody(Infinity));
  const y = (solver.detail?.comesFirst ? undefined : provedValue(modest)) ?? searched() ?? finest();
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
    return { value: y, error, aim, limit, isProved: error <= margin };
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
      (Math.abs(rough - q) > 4 * grid.errorAt(top) ? rough : solver.survival(top, q).value) <= q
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
  const { exact } = solver;
  const { q, slack, doubt } = question;
  const sf = (y: number) => Math.max(solver.survival(y, q).value, 0);
  const [base, guess] = exact.isWhole
    ? [0, Number.isFinite(solver.mean) ? solver.mean : 1]
    : [solver.bands.base, solver.bands.top(0) - solver.bands.base];
  const overshoot = (distance: number) => {
    const { value, error } = solver.survival(base + distance, q);
    // Where S is costly, there is nothing to gain from coming nearer than its error.
    if (error > survivalAim(q) && Math.abs(value - q) < error / 4) return 0;
    return Math.log(q / Math.max(value, 0)) || Number.EPSILON;
  };
  const near = nearbyRoot(overshoot, hint - base);
  let root = base + (near ?? findPositiveRoot(overshoot, guess, exact.isWhole ? 0 : ROUGHLY));
  if (root === Infinity) return undefined;
  // On to the last digit, and so onto any point mass, unless S is proving costly.
  const [lower, upper] = [-2, 2].map((side) => (root - base) * (1 + side * ROUGHLY));
  if (!exact.isWhole && overshoot(lower) < 0 && overshoot(upper) > 0) {
    root = base + (solver.meter.shareSpent < 0.5 ? findRoot(overshoot, lower, upper) : upper);
  }

  const reach = question.reach(root);
  const y = landing(exact, sf, question, root - reach, root + reach).atom ?? root;
  const [before, after] = [Math.max(y - reach, 0), y + reach].map((at) => solver.survival(at, q));
  const isProved =
    (y === 0 || before.value - before.error > q - doubt) &&
    after.value + after.error <= q + slack + doubt;
  return isProved ? y : undefined;
}

/** The root of a rising function, if it is close to `hint`. Each new place can need new grids. */
function nearbyRoot(f: (x: number) => number, hint: number): number | undefined {
  for (let width = 1e-4; width < 0.1 && hint > 0; width *= 20) {
    const [lower, upper] = [hint * (1 - width), hint * (1 + width)];
    if (f(lower) < 0 && f(upper) > 0) return findRoot(f, lower, upper, ROUGHLY * lower);
  }
  return undefined;
}
