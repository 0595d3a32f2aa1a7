/**
 * The moments of a total's S across a bin: ∫ S·u^r du, as u goes from −1 to 1.
 *
 * A grid can be far out at one amount, beside a jump, and still integrate any smooth function well.
 * So for the part on the grids, neighbouring bins fade into one another and have no edges.
 */
import { normalSf } from "../../numerics/normal";
import { inaccurate } from "../accuracy";
import type { Atoms } from "./atoms";
import type { ExactPart } from "./exact-part";
import { gaussRule } from "./gauss";
import type { Grid } from "./grid";
import type { Ladder } from "./ladder";
import { hiddenFrom } from "./ripple";
import type { Solver } from "./solver";
import { NEAREST, NOISE_ALLOWANCE, roughly, TOO_FINE } from "./tolerances";

export interface Bin {
  readonly lower: number;
  readonly upper: number;
}

export const POWERS = 10;
/** Exact for a panel times the highest power. */
const RULE = gaussRule(13);

/** An edge is a normal curve in ln y, this share of the bin wide, and is followed for so many widths. */
const SOFTNESS = 1 / 6;
const REACH = 7;
/** The errors to aim for and to settle for, eased in the tail. */
const aimFor = (size: number) => Math.min(1e-10 * Math.sqrt(size), 1e-6 * size);
const limitFor = (size: number) => Math.min(2e-7 * Math.sqrt(size), 1e-4 * size) + 1e-30;
/** A grid whose rounding is more than this share of S is of no use. */
const USELESS = 1e-4;

/** Of the total moved up by `shift`. */
export function binMoments(solver: Solver, bin: Bin, shift: number): number[] {
  const moments = exactMoments(solver.exact, {
    lower: bin.lower - shift,
    upper: bin.upper - shift,
  });
  if (solver.exact.isWhole) return moments;
  const rest = new SoftBin(solver, bin, shift, moments[0]).moments();
  return moments.map((moment, power) => moment + rest[power]);
}

const noMoments = () => Array<number>(POWERS).fill(0);

function addPoint(moments: number[], u: number, weight: number): void {
  for (let power = 0, term = weight; power < POWERS; power++, term *= u) moments[power] += term;
}

function exactMoments({ atoms, singles }: ExactPart, { lower, upper }: Bin): number[] {
  const radius = (upper - lower) / 2;
  const moments = noMoments();
  const addStep = (height: number, end: number) => {
    for (let power = 0, top = end, bottom = -1; power < POWERS; power++, top *= end, bottom *= -1) {
      moments[power] += (height * (top - bottom)) / (power + 1);
    }
  };
  const addSteps = (steps: Atoms) => {
    const beyond = steps.rank(upper);
    for (let index = steps.rank(lower); index < beyond; index++) {
      addStep(steps.probabilities[index], (steps.values[index] - lower) / radius - 1);
    }
    addStep(steps.massFrom(beyond), 1);
  };
  addSteps(atoms);
  for (const { claim, bases } of singles) {
    addSteps(bases);
    for (let index = bases.rank(upper) - 1; index >= 0; index--) {
      const [from, to] = [lower - bases.values[index], upper - bases.values[index]];
      for (const panel of claim.curve?.panelsAcross(from, to) ?? []) {
        const start = Math.max(panel.lower, from);
        const length = Math.min(panel.upper, to) - start;
        const weight = (bases.probabilities[index] / claim.continuous) * (length / radius);
        RULE.nodes.forEach((node, point) => {
          const height = RULE.weights[point] * panel.at(start + length * node);
          addPoint(moments, (start - from + length * node) / radius - 1, weight * height);
        });
      }
    }
  }
  return moments;
}

/** Its amounts are the solver's, which start from 0. */
class SoftBin {
  private readonly from: number;
  private readonly to: number;
  private readonly middle: number;
  private readonly radius: number;
  private readonly edge: number;
  /** The trapezium rule is exact to a double with points this far apart, if S is smooth. */
  private readonly spacing: number;

  /** `known` is the exact part's area. */
  constructor(
    private readonly solver: Solver,
    private readonly bin: Bin,
    private readonly shift: number,
    private readonly known: number,
  ) {
    const { lower, upper } = bin;
    this.edge = SOFTNESS * Math.log(upper / lower);
    this.from = lower * Math.exp(-REACH * this.edge) - shift;
    this.to = upper * Math.exp(REACH * this.edge) - shift;
    this.radius = (upper - lower) / 2;
    this.middle = lower + this.radius - shift;
    this.spacing = (this.edge * lower) / 1.5;
  }

  moments(): number[] {
    const { solver, from, to } = this;
    const { bands } = solver;
    if (to <= Math.max(solver.start, NEAREST) || solver.survivalIfByOneClaim(from)) {
      return this.byPoints();
    }
    const top = Math.max(to, bands.base + to - from);
    const body = this.on(solver.ladders.body(bands.indexOf(top)));
    const isNarrow = to - from < 2 * (from - bands.base);
    const far = isNarrow && body.noise > 10 * aimFor(body.size) ? solver.tailLadder(to) : undefined;
    const tail = far && this.on(far);
    const best = tail && tail.error < body.error ? tail : body;
    if (best.noise > USELESS * best.size) return this.byPoints();
    if (!(best.error <= 4 * best.limit)) throw inaccurate(TOO_FINE);
    return best.moments;
  }

  private byPoints(): number[] {
    const { solver } = this;
    const rest = (y: number) =>
      y > 0 ? solver.survival(y, roughly).value - solver.exact.sf(y) : 1 - solver.exact.mass;
    return this.sum(rest, this.from, this.spacing);
  }

  private on(ladder: Ladder) {
    const { from, to, middle, radius } = this;
    const level = 1 - this.solver.exact.mass;
    // What is averaged over these bins damps any ripple that is much shorter than one.
    const ripples = ladder.ripples.filter(({ period }) => period > 3 * radius);
    const momentsOn = (grid: Grid) => {
      const spacing = grid.step / 2 ** Math.max(Math.ceil(Math.log2(grid.step / this.spacing)), 0);
      return this.sum(
        (y) => grid.sfFromLevel(y, level),
        Math.ceil(from / spacing) * spacing,
        spacing,
      );
    };
    let before: number[] | undefined;
    return ladder.climb((fine, coarse) => {
      const [moments, coarser] = [momentsOn(fine), before ?? momentsOn(coarse)];
      before = moments;
      const noiseAt = (y: number) => fine.noiseAt(fine.within(y));
      const noise =
        noiseAt(middle - 2 * radius) +
        noiseAt(Math.min(middle + 2 * radius, to)) +
        ladder.frame.wrapped;
      const hidden =
        hiddenFrom(ripples, fine.step).ofSurvival * Math.abs(fine.density(fine.within(middle)));
      const gap = Math.abs(moments[0] - coarser[0]) + Math.abs(moments[1] - coarser[1]) / 4;
      const size = Math.abs(this.known + moments[0]);
      // Two grids that are both too coarse for the edges can miss the same jump.
      const rough = fine.step > this.spacing ? fine.errorAt(fine.within(middle)) : 0;
      const allowance = NOISE_ALLOWANCE * noise;
      const [aim, limit] = [aimFor(size) + allowance, limitFor(size) + allowance];
      return {
        moments,
        value: moments[0],
        error: gap + rough + hidden + noise,
        aim,
        limit,
        noise,
        size,
      };
    });
  }

  private sum(survival: (y: number) => number, first: number, spacing: number): number[] {
    const { bin, shift, edge, middle, radius } = this;
    const moments = noMoments();
    for (let index = 0, y = first; y < this.to; y = first + ++index * spacing) {
      const [below, above] = [bin.lower, bin.upper].map(
        (end) => Math.log((y + shift) / end) / edge,
      );
      const share =
        y < middle ? normalSf(-below) - normalSf(-above) : normalSf(above) - normalSf(below);
      addPoint(moments, (y - middle) / radius, (share * survival(y) * spacing) / radius);
    }
    return moments;
  }
}
