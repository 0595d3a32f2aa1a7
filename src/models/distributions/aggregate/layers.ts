/** The integrals of a total's survival function, each with its error. Amounts here start from 0. */
import { inaccurate } from "../accuracy";
import { levelIntegral, type Slice } from "./atoms";
import type { Grid } from "./grid";
import type { Estimate, Ladder } from "./ladder";
import type { Solver } from "./solver";
import {
  AIM,
  CLEAR_OF_NOISE,
  FARTHEST,
  MODEST_SIZE,
  NEAREST,
  NOISE_ALLOWANCE,
  TOO_FAR,
} from "./tolerances";

/** A tenth of the relative error that is promised of a mean. */
const LIMIT = 1e-6;

/** An exact part that is less than this share of S is not worth integrating. */
const SLIGHT = 1e-12;

const between = ({ anchor, order }: Slice, from: number, to: number): Slice => ({
  from,
  to,
  anchor,
  order,
});

const add = (first: Estimate, second: Estimate): Estimate => ({
  value: first.value + second.value,
  error: first.error + second.error,
});

/** What an integral's error is set against. */
interface Standard {
  sizeOf(value: number): number;
  /** An error small enough whatever the size. */
  readonly enough: number;
}

/** The slice's integral. Its top may be infinite, if the integral is not. */
export function integralOf(solver: Solver, slice: Slice, enough: number): Estimate {
  const { exact, mean } = solver;
  if (exact.isWhole && (slice.to < Infinity || exact.singles.length === 0)) {
    return { value: exact.integral(slice), error: 0 };
  }
  if (slice.to < Infinity || slice.order > 1) return directly(solver, slice, enough);
  if (slice.from <= 0) return { value: mean - slice.from, error: 0 };

  // The mean is known, so the far tail need not be visited.
  const below = { from: 0, to: slice.from, anchor: 0, order: 1 };
  const lev = upwards(solver, below, { sizeOf: (value) => mean - value, enough });
  const isExact = solver.terms.every(({ claim }) => claim.distribution.isExact);
  const excess = { value: mean - lev.value, error: lev.error + (isExact ? 1e-13 : AIM) * mean };
  const limit = Math.max(LIMIT * excess.value, Math.min(2 * enough, 1e-4 * excess.value));
  return excess.error <= limit ? excess : better(excess, directly(solver, slice, enough));
}

const better = (first: Estimate, second: Estimate | undefined) =>
  second && second.error < first.error ? second : first;

function directly(solver: Solver, slice: Slice, enough: number): Estimate {
  const direct = upwards(solver, slice, { sizeOf: Math.abs, enough });
  const isDoubtful = slice.order > 1 && direct.error > 50 * LIMIT * Math.abs(direct.value);
  return isDoubtful ? better(direct, solver.detail.wideIntegral(slice)) : direct;
}

/** Band by band, until the slice ends or the rest can be told. */
function upwards(solver: Solver, slice: Slice, { sizeOf, enough }: Standard): Estimate {
  const { start } = solver;
  let total: Estimate = { value: levelIntegral(slice, start), error: 0 };
  let from = Math.max(slice.from, start);
  if (from <= solver.exact.slack(from) || from < NEAREST) from = 0;
  while (from < slice.to) {
    const before = total.value;
    const standard = { sizeOf: (value: number) => sizeOf(before + value), enough };
    const stretch = nextStretch(solver, between(slice, from, slice.to), standard);
    total = add(total, stretch);
    from = stretch.to;
    if (from >= slice.to || from < solver.bands.top(0)) continue;
    const rest = solver.oneClaim.integral(
      between(slice, from, slice.to),
      solver.survival(from).value,
    );
    if (rest.error <= 1e-9 * total.value || from > FARTHEST / 4) return add(total, rest);
    if (stretch.error > 100 * LIMIT * total.value && rest.error < stretch.error)
      return add(total, rest);
  }
  return total;
}

/** As much of the slice as one ladder serves. */
function nextStretch(solver: Solver, slice: Slice, standard: Standard) {
  const { bands, exact } = solver;
  const { sizeOf } = standard;
  const { from, order } = slice;
  // A grid holds the mean of everything below its top, however coarsely it draws the curve there.
  const reach =
    from > 0
      ? from * (1 + Number.EPSILON)
      : Math.min(slice.to, order > 1 ? bands.top(0) : FARTHEST);
  let index = bands.indexOf(Math.max(reach, NEAREST));
  // A wide slice takes one wider grid, so long as that still has some cells below the slice.
  while (
    slice.to > bands.top(index) &&
    bands.top(index + 1) - bands.base < 20 * (from - bands.base)
  )
    index++;
  const to = Math.min(slice.to, bands.top(index));
  if (exact.isWhole) return { value: exact.integral(between(slice, from, to)), error: 0, to };
  const body = stretchOn(solver, solver.ladders.body(index), between(slice, from, to), standard);
  if (from === 0 || sizeOf(body.value) > CLEAR_OF_NOISE * body.noise) return body;

  const tailIndex = bands.tailIndexOf(reach);
  const near = between(slice, from, Math.min(to, bands.tailTop(tailIndex)));
  const nearInBody = stretchOn(solver, solver.ladders.body(index), near, standard);
  const isClear = sizeOf(nearInBody.value) > CLEAR_OF_NOISE * nearInBody.noise;
  const far = isClear ? undefined : solver.tailLadder(reach);
  const tail = far && stretchOn(solver, far, near, standard);
  return tail && tail.error < nearInBody.error ? tail : nearInBody;
}

function stretchOn(solver: Solver, ladder: Ladder, slice: Slice, { sizeOf, enough }: Standard) {
  const { from, to, anchor, order } = slice;
  const { exact } = solver;
  const isSlight = exact.singles.length > 0 && exact.sf(from) < SLIGHT * ladder.lowest.sf(to);
  const known = isSlight ? 0 : exact.integral(slice);
  let before: { readonly grid: Grid; readonly value: number } | undefined;
  const attempt = (fine: Grid, coarse: Grid) => {
    const onFine = fine.integral(slice);
    // Beside a sharp feature the two grids may agree on the integral by chance.
    const atEnd = (y: number) =>
      fine.areaErrorAt(y, to - from) *
      (order > 1
        ? order * (Math.abs(y - anchor) + Math.min(fine.step, to - from)) ** (order - 1)
        : 1);
    const roughness = atEnd(to) + (from > 0 ? atEnd(from) : 0);
    const noiseLevel = Math.max(fine.noiseAt(from), fine.noiseAt(to)) / 8 + ladder.frame.wrapped;
    const noise = noiseLevel * Math.abs(levelIntegral(slice, Infinity));
    const onCoarse = before?.grid === coarse ? before.value : coarse.integral(slice);
    const error = Math.abs(onFine - onCoarse) + roughness + noise;
    before = { grid: fine, value: onFine };
    const size = Math.abs(sizeOf(known + onFine));
    const aim = 5 * AIM * size + NOISE_ALLOWANCE * noise;
    return {
      value: known + onFine,
      error,
      aim,
      limit: Math.max((order > 1 ? 10 : 2) * LIMIT * size, enough) + NOISE_ALLOWANCE * noise,
      noise,
      to,
    };
  };
  // An integral smooths fine detail, so it gains more from a finer grid than S does.
  return solver.settle(
    ladder,
    attempt,
    (detail, need) => detail.integral(slice, need),
    8 * MODEST_SIZE,
  );
}

/** The absolute error that a layer's mean may have, however small it is: 1e-9 of the LEV at its top. */
export function errorFloor(solver: Solver, { to, order }: Slice): number {
  // The bound is seldom more than three times the LEV.
  return order === 1 ? 3e-10 * solver.limitedMeanBound(to) : Number.MIN_VALUE;
}

/** A layer's moment, if it has the promised accuracy. */
export function accepted(solver: Solver, slice: Slice, { value, error }: Estimate): number {
  const relative = slice.order === 1 ? 1e-5 : 1e-4;
  if (!(error <= relative * value || error <= errorFloor(solver, slice))) throw inaccurate(TOO_FAR);
  return Math.max(value, 0);
}
