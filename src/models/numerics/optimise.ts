/**
 * The peak of a smooth function of a few variables, by Newton's method. The function should change
 * by about 1 for each unit of a coordinate, as a log-likelihood per claim does in the logarithms of
 * its parameters. A function that levels off towards infinity keeps Newton's steps long, which is
 * how it is told from one with a peak.
 */
import type { Work } from "../work";
import { clamp } from "./elementary";
import {
  type Axis,
  moved,
  type Objective,
  plainAxes,
  type Point,
  principalAxes,
} from "./optimise-shape";

/** Where a climb ended. */
export interface Summit {
  readonly point: Point;
  readonly value: number;
  /** False if the function was still rising, however slowly. */
  readonly isPeak: boolean;
}

const MOST_STEPS = 150;
const LONGEST_MOVE = 2;
const FARTHEST = 50;
/** A curvature below this cannot be told from rounding. */
const FLAT = 1e-9;
/** A change in the function below this cannot either. */
const LEVEL = 1e-12;
/** After a Newton step this short, the error is about its square. */
const LAST_MOVE = 1e-6;
/** A Newton step this short needs no test, and may gain too little to pass one. */
const SAFE_MOVE = 1e-3;

/** Newton's step, turned uphill where the curvature is wrong, and how far it is from a peak. */
function newtonStep(axes: readonly Axis[]): { step: Point; distance: number } {
  let step = axes.map(() => 0);
  let distance = 0;
  for (const { direction, slope, curvature } of axes) {
    const move = clamp(slope / (Math.abs(curvature) + LEVEL), -LONGEST_MOVE, LONGEST_MOVE);
    step = moved(step, direction, move);
    const scaled = Math.abs(move) * Math.sqrt(Math.max(curvature, 1));
    distance = Math.max(distance, curvature > FLAT ? scaled : Infinity);
  }
  return { step, distance };
}

/** The longest of `step`, half of it, and so on, that leads above `floor`. */
function stepAbove(f: Objective, from: Point, step: Point, floor: number) {
  for (let share = 1; share > 1e-9; share /= 2) {
    const point = moved(from, step, share);
    const value = f(point);
    if (value > floor && value < Infinity) return { point, value };
  }
  return undefined;
}

/** A climb that is closing on a point this near a known peak would only find that peak again. */
const SAME_PEAK = 0.05;

function isBeside(point: Point, { point: peak, isPeak }: Summit): boolean {
  return isPeak && point.every((at, i) => Math.abs(at - peak[i]) < SAME_PEAK);
}

/** Climbs from `start` to a peak, or until it is clear that none lies ahead. */
export function* climb(f: Objective, start: Point, known?: Summit): Work<Summit> {
  let here = { point: start, value: f(start) };
  if (!Number.isFinite(here.value)) return { point: start, value: -Infinity, isPeak: false };
  let axes = plainAxes(start.length);
  for (let count = 0; count < MOST_STEPS; count++) {
    yield;
    const measured =
      principalAxes(f, here.point, here.value, axes) ??
      principalAxes(f, here.point, here.value, plainAxes(start.length, 1e8));
    if (!measured) break;
    axes = measured;
    const { step, distance } = newtonStep(axes);
    const next = stepAbove(f, here.point, step, distance < SAFE_MOVE ? -Infinity : here.value);
    // The first axes were measured with steps that may not suit them.
    if (!next && count === 0) continue;
    if (!next) break;
    const hasLevelled = distance === Infinity && next.value - here.value < LEVEL;
    here = next;
    if (distance < LAST_MOVE && count > 0) return { ...here, isPeak: true };
    if (known && distance < 1 && here.value < known.value && isBeside(here.point, known))
      return known;
    if (hasLevelled || here.point.some((at, i) => Math.abs(at - start[i]) > FARTHEST)) break;
  }
  return { ...here, isPeak: false };
}

/** A climb that found no peak must beat one that did by more than rounding could. */
const CLEARLY_HIGHER = 1e-9;

/** The highest of the climbs from `starts`. It is no peak if the function rises above them all. */
export function* maximise(f: Objective, starts: readonly Point[]): Work<Summit> {
  const height = ({ value, isPeak }: Summit) => value + (isPeak ? CLEARLY_HIGHER : 0);
  let best = yield* climb(f, starts[0]);
  for (const start of starts.slice(1)) {
    const summit = yield* climb(f, start, best);
    if (height(summit) > height(best)) best = summit;
  }
  return best;
}
