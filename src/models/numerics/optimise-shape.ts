/** The slope and curvature of a smooth function of a few variables, by finite differences. */
import { EigenvalueDecomposition, Matrix } from "ml-matrix";

export type Point = readonly number[];
export type Objective = (point: Point) => number;

/** A principal direction of a function at a point. */
export interface Axis {
  /** A unit vector. */
  readonly direction: Point;
  readonly slope: number;
  /** Minus the second derivative, so above 0 at a peak. */
  readonly curvature: number;
}

/** Sixth-order differences allow so long a step that rounding costs only about 1e-13. */
const STEP = 0.01;

export function moved(point: Point, direction: Point, distance: number): number[] {
  return point.map((coordinate, index) => coordinate + distance * direction[index]);
}

/** The coordinates' own axes, for a function of which nothing is known yet. */
export function plainAxes(size: number, curvature = 1): Axis[] {
  return Matrix.eye(size)
    .to2DArray()
    .map((direction) => ({ direction, slope: 0, curvature }));
}

/** The first two derivatives of f(point + t·stride) at t = 0, where f is `value`. */
export function derivatives(f: Objective, point: Point, value: number, stride: Point) {
  const [up1, down1, up2, down2, up3, down3] = [1, -1, 2, -2, 3, -3].map(
    (steps) => f(moved(point, stride, steps)) - value,
  );
  return {
    first: (45 * (up1 - down1) - 9 * (up2 - down2) + (up3 - down3)) / 60,
    second: (270 * (up1 + down1) - 27 * (up2 + down2) + 2 * (up3 + down3)) / 180,
  };
}

/**
 * The principal axes of `f` at `point`, or `undefined` if it is not finite all around. It measures
 * along the axes found `before`, with a step to suit each, so that the steep sides of a ridge do not
 * drown its gentle crest.
 */
export function principalAxes(f: Objective, point: Point, value: number, before: readonly Axis[]) {
  const steps = before.map(({ curvature }) => STEP / Math.sqrt(Math.max(Math.abs(curvature), 1)));
  const strides = before.map(({ direction }, i) => direction.map((part) => part * steps[i]));
  const along = strides.map((stride) => derivatives(f, point, value, stride));
  const curvatures = Matrix.diag(along.map(({ second }, i) => -second / steps[i] ** 2));
  for (let i = 0; i < steps.length; i++) {
    for (let j = 0; j < i; j++) {
      const { second } = derivatives(f, point, value, moved(strides[i], strides[j], 1));
      const mixed = (along[i].second + along[j].second - second) / (2 * steps[i] * steps[j]);
      curvatures.set(i, j, mixed).set(j, i, mixed);
    }
  }
  if (!Number.isFinite(curvatures.norm("frobenius"))) return undefined;

  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(curvatures);
  const turn = eigenvectorMatrix.transpose();
  const directions = turn.mmul(new Matrix(before.map(({ direction }) => direction)));
  const slopes = turn.mmul(Matrix.columnVector(along.map(({ first }, i) => first / steps[i])));
  return realEigenvalues.map((curvature, i): Axis => ({
    direction: directions.getRow(i),
    slope: slopes.get(i, 0),
    curvature,
  }));
}

const SHORT_STEP = 1e-6;

/**
 * The covariance of the `estimates` made at the peak of a log-likelihood `f`: the inverse of its
 * curvature, carried into their terms. Its entries are NaN if `f` is not finite all around.
 */
export function covarianceAt(f: Objective, peak: Point, estimates: (point: Point) => Point) {
  const value = f(peak);
  const rough = principalAxes(f, peak, value, plainAxes(peak.length, 1e4));
  const axes = (rough && principalAxes(f, peak, value, rough)) ?? plainAxes(peak.length, NaN);
  const deviations = axes.map(({ direction, curvature }) => {
    const [up, down] = [SHORT_STEP, -SHORT_STEP].map((by) => estimates(moved(peak, direction, by)));
    return up.map((above, i) => (above - down[i]) / (2 * SHORT_STEP * Math.sqrt(curvature)));
  });
  return new Matrix(deviations).transpose().mmul(new Matrix(deviations)).to2DArray();
}
