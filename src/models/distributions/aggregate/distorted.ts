/** The layers of a total under `ph` or `wang`, which lean on the far tail. Amounts start from 0. */
import { integrate } from "../../numerics/quadrature";
import type { LogDistortion } from "../distribution";
import { type Atoms, levelIntegral, type Slice } from "./atoms";
import type { Estimate } from "./ladder";
import type { Solver } from "./solver";
import { FARTHEST } from "./tolerances";

const MOST_CORNERS = 500;
const TOLERANCE = 1e-9;

const heightOf = (distort: LogDistortion, survival: number) =>
  survival > 0 ? Math.exp(distort(Math.log(Math.min(survival, 1)))) : 0;

export function distortedIntegral(solver: Solver, distort: LogDistortion, slice: Slice): Estimate {
  if (solver.exact.isAllAtoms) return acrossSteps(solver.exact.atoms, distort, slice);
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
    const part = acrossStretch(solver, distort, stretch, TOLERANCE * value);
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

function acrossStretch(solver: Solver, distort: LogDistortion, slice: Slice, absolute: number) {
  const { from, to, anchor, order } = slice;
  const { atoms } = solver.exact;
  const jumps = atoms.values.subarray(atoms.rank(from), atoms.rank(to));
  const corners = jumps.length < MOST_CORNERS ? [...jumps, ...solver.exact.corners(from, to)] : [];
  const points = [from, ...(corners.length < MOST_CORNERS ? corners : []), to].sort(
    (a, b) => a - b,
  );
  const weighted = (y: number, survival: number) =>
    order * (y - anchor) ** (order - 1) * heightOf(distort, survival);
  const doubt = (y: number) => {
    const { value, error } = solver.survival(y);
    return weighted(y, value + error) - weighted(y, value);
  };
  const options = { relative: 1e-8, absolute, mostSplits: 40 };
  const { value, error } = integrate((y) => weighted(y, solver.survival(y).value), points, options);
  return { value, error: error + integrate(doubt, points, { mostSplits: 0 }).value };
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
