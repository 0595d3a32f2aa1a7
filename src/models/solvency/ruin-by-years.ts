/**
 * Ruin at any of some year ends. With funds w = (u + premium)·growth to meet the year's loss S,
 *
 *     ψₜ(u) = P(S > w) + E[ψₜ₋₁(w − S); S ≤ w]
 *
 * The expectation is a convolution, with ψₜ₋₁ linear between the points of a grid. Interest and heavy
 * tails spread the surplus over many orders of magnitude, so the grids are nested: all start at the
 * least loss and have as many points, and each reaches farther than the last. Their points are
 * doubled until the answer settles.
 */
import { inaccurate } from "../distributions/accuracy";
import { clamp } from "../numerics/elementary";
import { findPositiveRoot } from "../numerics/roots";
import type { Work } from "../work";
import { type Company, fundsOf, GridLoss, lossRange, tabulate, TIE } from "./year-step";

const FEWEST_POINTS = 256;
/** Coarse grids can agree by chance on a curve that falls in steps. */
const FEWEST_POINTS_IF_DISCRETE = 2048;
const MOST_POINTS = 2 ** 16;
/** Bounds on one table's work: on the points of all its grids, and on those times the years. */
const MOST_TABLE_POINTS = 2 ** 19;
const MOST_POINT_YEARS = 2 ** 25;
/** Each grid is this many times as long as the last. */
const WIDENING = 4;

/** The promised accuracy. */
const PROBABILITY_ERROR = { relative: 0.005, absolute: 1e-6 };
const SURPLUS_ERROR = 0.002;
/** Below this, what the grids leave out would move the surplus. */
const LEAST_PROBABILITY = 1e-8;

/** The chance of ruin, by opening surplus. */
type Curve = (surplus: number) => number;

/** Values at 0, step, 2·step, … */
interface Samples {
  readonly step: number;
  readonly values: Float64Array;
}

/** Reads the finest of the grids that reaches x. Past them all, there is no ruin. */
function interpolate(grids: readonly Samples[], x: number): number {
  for (const { step, values } of grids) {
    const place = x / step;
    if (!(place < values.length - 1)) continue;
    const below = Math.floor(place);
    return values[below] + (place - below) * (values[below + 1] - values[below]);
  }
  return 0;
}

/** The surplus that survives a loss of `most` in every year. */
function safeSurplus({ premium, growth, years }: Company, most: number): number {
  let surplus = 0;
  for (let year = 0; year < years; year++) {
    surplus = Math.max((surplus + most) / growth - premium, 0);
  }
  return surplus;
}

export class RuinByYears {
  private readonly least: number;
  private readonly most: number;
  /** The length of each grid, finest first. */
  private readonly lengths: number[];
  private readonly curves = new Map<number, Curve>();

  constructor(private readonly company: Company) {
    const { loss } = company;
    const { least, most } = lossRange(loss);
    [this.least, this.most] = [least, most];
    this.lengths = [2 * ((loss.mean() - least) / loss.sf(least) || loss.mean())];
    const farthest = Math.min(safeSurplus(company, most) + most - least, Number.MAX_VALUE);
    for (let length = this.lengths[0]; length > 0 && length < farthest;) {
      this.lengths.push((length *= WIDENING));
    }
  }

  *probability(surplus: number): Work<number> {
    const { relative, absolute } = PROBABILITY_ERROR;
    return yield* this.settle(
      (curve) => curve(surplus + TIE * (surplus + this.company.premium)),
      (probability) => Math.max(relative * probability, absolute),
    );
  }

  *surplus(probability: number): Work<number> {
    if (probability < LEAST_PROBABILITY && this.company.years > 1) {
      throw inaccurate(`the probability is below ${LEAST_PROBABILITY}`);
    }
    const [scale] = this.lengths;
    const target = probability * (1 + TIE);
    const solve = (curve: Curve) =>
      curve(TIE * this.company.premium) <= target
        ? 0
        : findPositiveRoot((surplus) => target - curve(surplus), scale);
    // A surplus near 0 has no digits of its own to keep.
    return yield* this.settle(solve, (surplus) => SURPLUS_ERROR * Math.max(surplus, scale / 1000));
  }

  /** The answer from finer and finer grids, once two doublings running have barely moved it. */
  private *settle(ask: (curve: Curve) => number, tolerance: (answer: number) => number) {
    const { loss, years } = this.company;
    if (years === 1) return ask((surplus) => loss.sf(fundsOf(this.company, surplus)));
    const fewest = loss.isDiscrete ? FEWEST_POINTS_IF_DISCRETE : FEWEST_POINTS;
    let [before, last] = [NaN, NaN];
    for (let points = fewest; this.affords(points); points *= 2) {
      const curve = this.curves.get(points) ?? (yield* this.curveOn(points));
      this.curves.set(points, curve);
      const answer = ask(curve);
      const allowed = tolerance(answer);
      if (Math.abs(answer - last) <= allowed / 4 && Math.abs(last - before) <= allowed) {
        return answer;
      }
      [before, last] = [last, answer];
    }
    throw inaccurate("the chance of ruin changes too sharply for the range of surplus");
  }

  private affords(points: number): boolean {
    const all = points * this.lengths.length;
    const isWithinWork = all <= MOST_TABLE_POINTS && all * this.company.years <= MOST_POINT_YEARS;
    return points <= MOST_POINTS && isWithinWork;
  }

  private *lossOn(points: number, length: number) {
    const { loss } = this.company;
    const step = length / (points - 1);
    const atPoints = (value: (x: number) => number) =>
      tabulate(points, (k) =>
        this.least + k * step > this.most ? 0 : value(this.least + k * step),
      );
    // Splitting each loss between the points beside it leaves past k the mean of S over cell k.
    const gridLoss = new GridLoss(yield* atPoints((x) => loss.layerMean(x, step) / step));
    return { step, gridLoss, survival: yield* atPoints((x) => loss.sf(x)) };
  }

  private *curveOn(points: number): Work<Curve> {
    const { least } = this;
    const { loss, years } = this.company;
    const grids = [];
    for (const length of this.lengths) grids.push(yield* this.lossOn(points, length));

    // ψₜ(u) = (1 − ψₜ₋₁(0))·S(w) + E[ψₜ₋₁(max(w − S, 0))]. The second term does not jump where S
    // does, so the answer interpolates only that.
    let whole: Samples[] = grids.map(({ step, survival }) => ({ step, values: survival }));
    let curve: Curve = (surplus) => loss.sf(fundsOf(this.company, surplus));
    for (let year = 2; year <= years; year++) {
      const atZero = curve(TIE * this.company.premium);
      const [smooth, next]: Samples[][] = [[], []];
      for (const { step, survival, gridLoss } of grids) {
        const later = survival.map((_, j) => {
          const room = fundsOf(this.company, j * step) - least;
          return j === 0 ? atZero : room < 0 ? 1 : interpolate(whole, room);
        });
        const values = gridLoss.ruinLater(later).map((sum, j) => sum + atZero * gridLoss.beyond[j]);
        smooth.push({ step, values });
        next.push({ step, values: values.map((value, j) => value + (1 - atZero) * survival[j]) });
        yield;
      }
      whole = next;
      curve = curveOf(this.company, least, atZero, smooth);
    }
    return curve;
  }
}

function curveOf(company: Company, least: number, atZero: number, smooth: Samples[]): Curve {
  return (surplus) => {
    const funds = fundsOf(company, surplus);
    if (funds < least) return 1;
    const atOnce = company.loss.sf(funds);
    return clamp((1 - atZero) * atOnce + interpolate(smooth, funds - least), atOnce, 1);
  };
}
