/** The layers of a total under `ph` or `wang`, which lean on the far tail. Amounts start from 0. */
import { integrate, kronrodPanel, type Panel, refine } from "../../numerics/quadrature";
import type { LogDistortion } from "../distribution";
import { type Atoms, levelIntegral, type Slice } from "./atoms";
import { acrossCells } from "./distorted-cells";
import type { Estimate } from "./ladder";
import type { Solver } from "./solver";
import { areDiscrete } from "./terms";
import { FARTHEST, roughly, survivalTolerance, type Tolerance } from "./tolerances";

const MOST_CORNERS = 500;
const TOLERANCE = 1e-9;
const RELATIVE = 3e-7;

const heightOf = (distort: LogDistortion, survival: number) =>
  survival > 0 ? Math.exp(distort(Math.log(Math.min(survival, 1)))) : 0;

const slopeAt = (distort: LogDistortion, survival: number) =>
  (heightOf(distort, survival) - heightOf(distort, 0.999 * survival)) / (0.001 * survival);

/** S at y, so well that the distorted S has the promised accuracy. Undefined if that cannot be had. */
export function survivalFor(solver: Solver, distort: LogDistortion, y: number): number | undefined {
  const allowed = (survival: number) => {
    const at = Math.max(Math.abs(survival), 1e-30);
    return survivalTolerance(heightOf(distort, at)) / Math.max(slopeAt(distort, at), 1);
  };
  const tolerance = (survival: number) => allowed(survival) / 8;
  const first = solver.survival(y, tolerance);
  const isCutShort = solver.exact.isAllAtoms && solver.exact.lostMass > tolerance(first.value);
  const { value, error } = isCutShort ? solver.unlisted.begin().survival(y, tolerance) : first;
  return error <= allowed(value) ? value : undefined;
}

/** An error of `enough` will do, if less would be costly. */
export function distortedIntegral(
  solver: Solver,
  distort: LogDistortion,
  slice: Slice,
  enough: number,
): Estimate {
  if (!solver.exact.isAllAtoms) return acrossBands(solver, distort, slice, enough);
  const listed = acrossSteps(solver.exact.atoms, distort, slice);
  if (listed.error <= Math.max(10 * RELATIVE * listed.value, enough)) return listed;
  const onGrids = acrossBands(solver.unlisted.begin(), distort, slice, enough);
  return onGrids.error < listed.error ? onGrids : listed;
}

function acrossBands(
  solver: Solver,
  distort: LogDistortion,
  slice: Slice,
  enough: number,
): Estimate {
  const rough = bandByBand(solver, distort, slice, { enough, allowed: Infinity });
  const limit = Math.max((slice.order > 1 ? 7e-5 : 7e-6) * rough.value, enough);
  if (rough.error <= limit || areDiscrete(solver.terms) || !(rough.error < rough.value))
    return rough;
  const careful = bandByBand(solver, distort, slice, { enough: limit, allowed: limit / 20 });
  return careful.error < rough.error ? careful : rough;
}

interface Care {
  /** The error that will do for the whole. */
  readonly enough: number;
  /** What the errors of S may add to one panel. If it is infinite, cheap grids will do. */
  readonly allowed: number;
}

function bandByBand(
  solver: Solver,
  distort: LogDistortion,
  slice: Slice,
  { enough, allowed }: Care,
): Estimate {
  const { bands } = solver;
  let [value, error] = [levelIntegral(slice, bands.start), 0];
  let from = Math.max(slice.from, bands.start);
  while (from < slice.to) {
    const end = from < bands.top(-1) ? bands.top(-1) : bands.tailTop(bands.tailIndexOf(from) + 1);
    const byOneClaim = solver.survivalIfByOneClaim(from);
    if (byOneClaim?.value) {
      const rest = inLogarithms(solver, distort, { ...slice, from });
      return { value: value + rest.value, error: error + rest.error };
    }
    const stretch = { ...slice, from, to: Math.min(end, slice.to) };
    const absolute = Math.max((RELATIVE / 4) * value, enough / 12);
    const part = acrossStretch(solver, distort, stretch, { enough: absolute, allowed });
    [value, error, from] = [value + part.value, error + part.error, stretch.to];
    if (part.value + part.error <= TOLERANCE * value && !solver.oneClaim.isHeavy) break;
    if (byOneClaim || error > value) break;
  }
  return { value, error };
}

function acrossSteps(atoms: Atoms, distort: LogDistortion, slice: Slice): Estimate {
  const { anchor, order } = slice;
  let [value, from] = [0, slice.from];
  for (let next = atoms.rank(from); next < atoms.length && from < slice.to; next++) {
    const step = levelIntegral({ from, to: slice.to, anchor, order }, atoms.values[next]);
    value += heightOf(distort, atoms.massFrom(next)) * step;
    from = atoms.values[next];
  }
  // A list that ends in so small a mass was cut short.
  const last = atoms.probabilities[atoms.length - 1];
  const beyond = levelIntegral({ ...slice, from }, 1.1 * from);
  return { value, error: last < 1e-15 && from < slice.to ? heightOf(distort, last) * beyond : 0 };
}

function acrossStretch(
  solver: Solver,
  distort: LogDistortion,
  slice: Slice,
  { enough, allowed }: Care,
) {
  const { from, to } = slice;
  const { atoms } = solver.exact;
  const jumps = atoms.values.subarray(atoms.rank(from), atoms.rank(to));
  const corners = jumps.length < MOST_CORNERS ? [...jumps, ...solver.exact.corners(from, to)] : [];
  const points = [from, ...(corners.length < MOST_CORNERS ? corners : []), to].sort(
    (a, b) => a - b,
  );
  const rule = (lower: number, upper: number) =>
    acrossPanel(solver, distort, { ...slice, from: lower, to: upper }, allowed);
  const byPanels = refine(rule, points, { relative: RELATIVE, absolute: enough, mostSplits: 120 });
  const limit = Math.max(6 * RELATIVE * byPanels.value, enough);
  if (byPanels.error <= limit || allowed < Infinity) return byPanels;
  const byCells = acrossCells(solver, (survival) => heightOf(distort, survival), slice, limit);
  return byCells && byCells.error < byPanels.error ? byCells : byPanels;
}

/**
 * Where S is rough, its values are poor and a rule samples it badly, yet its own integral is known.
 * So only what the distortion adds to a straight line through S is left to the rule. S is taken
 * with enough care that its errors add about `allowed`.
 */
function acrossPanel(solver: Solver, distort: LogDistortion, slice: Slice, allowed: number): Panel {
  const { from, to, anchor, order } = slice;
  // The slope may be infinite at 0, so it is taken across the error itself.
  const leeway = (4 * allowed) / levelIntegral(slice, Infinity);
  const within = (survival: number) => leeway / slopeAt(distort, Math.abs(survival));
  const tolerance: Tolerance =
    allowed === Infinity
      ? roughly
      : (survival) => within(Math.abs(survival) + within(Math.abs(survival) + within(survival)));
  const seen = new Map<number, Estimate>();
  const at = (y: number) => {
    const estimate = seen.get(y) ?? solver.survival(y, tolerance);
    seen.set(y, estimate);
    return estimate;
  };
  const lessLine = (slope: number) => {
    const height = (survival: number) => heightOf(distort, survival) - slope * survival;
    const across = (f: (estimate: Estimate) => number) =>
      kronrodPanel((y) => order * (y - anchor) ** (order - 1) * f(at(y)), from, to);
    const panel = across(({ value }) => height(value));
    const doubt = across(({ value, error }) => Math.abs(height(value + error) - height(value)));
    return { ...panel, error: panel.error + Math.abs(doubt.value) };
  };
  const plain = lessLine(0);
  if (plain.error <= RELATIVE * plain.value) return plain;

  const slope = slopeAt(distort, at(from + (to / 2 - from / 2)).value);
  const rest = slope > 0 ? lessLine(slope) : plain;
  if (rest.error > plain.error / 2) return plain;
  const area = solver.integral(slice, Math.max(rest.error, allowed) / slope);
  const error = rest.error + slope * area.error;
  return error < plain.error ? { ...rest, value: rest.value + slope * area.value, error } : plain;
}

/** The rest of a heavy tail, over every order of magnitude that a double has. */
function inLogarithms(solver: Solver, distort: LogDistortion, slice: Slice): Estimate {
  const { from, anchor, order } = slice;
  const weighted = (logY: number) => {
    const y = Math.exp(logY);
    const logWeight = logY + (order - 1) * Math.log(y - anchor || Number.MIN_VALUE);
    return order * Math.exp(logWeight + distort(solver.oneClaim.logSurvival(y)));
  };
  const [start, end] = [Math.log(from), Math.log(Math.min(slice.to, FARTHEST))];
  const points = [0, 1, 2, 4, 8, 16, 32, 64, 128, 256].map((stride) =>
    Math.min(start + stride, end),
  );
  const { value, error } = integrate(weighted, [...points, end], { relative: 1e-8 });
  return { value, error: error + (slice.to > FARTHEST ? 1000 * weighted(end) : 0) };
}
