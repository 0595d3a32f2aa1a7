/** A quantile read from the grids of a total's body. Amounts here start from 0. */
import { findRoot, firstPassing } from "../../numerics/roots";
import type { Question } from "./crossing";
import type { ExactPart } from "./exact-part";
import type { Grid } from "./grid";
import type { Trial } from "./ladder";
import type { Solver } from "./solver";
import {
  beside,
  FARTHEST,
  NEAREST,
  NOISE_ALLOWANCE,
  survivalAim,
  survivalTolerance,
} from "./tolerances";

export interface Candidate {
  /** NaN if there is none. */
  readonly value: number;
  readonly isProved: boolean;
}

/** S at an amount, by the lowest grid of a band, and how far from that it surely is not. */
interface Edge {
  readonly amount: number;
  readonly survival: number;
  readonly doubt: number;
}

interface Band {
  readonly top: Edge;
  readonly bottom: Edge;
  /** The amounts that its grids are searched between. */
  readonly lower: number;
  readonly upper: number;
}

export const NOT_FOUND: Candidate = { value: NaN, isProved: false };
/** Across a cell, an exact part that falls by less than this share of the grid's fall is straight. */
const SLIGHT_FALL = 1e-8;

export class GridQuantiles {
  private readonly bands = new Map<number, Band>();
  private readonly known: (y: number) => number;

  constructor(private readonly solver: Solver) {
    this.known = (y) => solver.exact.sf(y);
  }

  /** By grids of up to `largest` points. */
  find(question: Question, largest: number): Candidate {
    const index = this.bandOf(question.q);
    if (index === undefined) return NOT_FOUND;
    const band = this.band(index);
    return this.solver.ladders
      .body(index)
      .climb((grid) => this.attempt(grid, band, question), largest);
  }

  private attempt(grid: Grid, { lower, upper }: Band, question: Question): Candidate & Trial {
    const { solver } = this;
    const { q } = question;
    const cell = grid.cellReaching(q + question.slack, lower, upper, this.known);
    let y = solver.lattice ? NaN : grid.amountReaching(cell, q, SLIGHT_FALL);
    let margin = Math.min(question.reach(y), grid.step / 2) * grid.slopeReached;
    if (Number.isNaN(y)) {
      const sf = (at: number) => solver.exact.sf(at) + grid.sf(solver.onGrid(at, grid));
      const start = grid.amountAt(cell);
      y =
        crossing(solver.exact, sf, question, start, start + grid.step) ??
        crossing(solver.exact, sf, question, lower, upper) ??
        NaN;
      if (Number.isNaN(y)) return { value: NaN, error: 1, aim: 0, limit: 1, isProved: false };
      const reach = question.reach(y);
      margin = Math.min(sf(Math.max(y - reach, lower)) - q, q - sf(Math.min(y + reach, upper)));
    }
    margin += question.doubt;
    const noise = grid.noiseAt(y);
    const error = grid.errorAt(y) + noise;
    const aim = Math.min(survivalAim(q) + NOISE_ALLOWANCE * noise, survivalTolerance(q), margin);
    // No finer grid gets below the noise.
    const limit = Math.max(margin, NOISE_ALLOWANCE * noise);
    return { value: y, error, aim, limit, isProved: Math.max(error, question.leastFall) <= margin };
  }

  private band(index: number): Band {
    let band = this.bands.get(index);
    if (!band) {
      const { bands, ladders } = this.solver;
      const grid = ladders.body(index).lowest;
      const [top, bottom] = [bands.top(index), bands.top(index - 1)].map((amount) => ({
        amount,
        survival: this.known(amount) + grid.sf(amount),
        doubt: 4 * grid.errorAt(amount),
      }));
      const span = top.amount - bands.base;
      band = { top, bottom, lower: bands.base + 0.1875 * span, upper: bands.base + 1.0625 * span };
      this.bands.set(index, band);
    }
    return band;
  }

  /** The band whose top is the first with S ≤ q. */
  private bandOf(q: number): number | undefined {
    let index = 0;
    if (this.isReached(0, q)) {
      while (this.isReachedBelow(index, q)) index--;
      return index;
    }
    do if (this.solver.bands.top(++index) > FARTHEST) return undefined;
    while (!this.isReached(index, q));
    return index;
  }

  private isReached(index: number, q: number): boolean {
    const { amount, survival, doubt } = this.band(index).top;
    return (
      (Math.abs(survival - q) > doubt ? survival : this.solver.survival(amount, beside(q)).value) <=
      q
    );
  }

  /** A band's own grid can usually tell that the one below falls short, which spares building it. */
  private isReachedBelow(index: number, q: number): boolean {
    const { amount, survival, doubt } = this.band(index).bottom;
    const mayBe = amount > Math.max(this.solver.bands.start, NEAREST) && survival - q <= doubt;
    return mayBe && this.isReached(index - 1, q);
  }
}

/** The listed point mass at which a falling `sf` reaches q, or else the stretch between two. */
export function landing(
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
