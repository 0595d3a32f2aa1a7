/** How hard the solver tries, and where it stops. */
import { clamp } from "../../numerics/elementary";

/** The gap between two grids that is aimed for. The finer is then some hundred times better. */
export const AIM = 5e-8;
/** The same for S, eased in the tail. */
export const survivalAim = (survival: number) =>
  Math.min(AIM * Math.sqrt(survival), 100 * AIM * survival) || 0;
/** A gap within this many times the rounding is not worth a finer grid. */
export const NOISE_ALLOWANCE = 50;
/** Below this many times its rounding, S is taken from a grid that is tilted towards it. */
export const CLEAR_OF_NOISE = 2e7;
/** Other ways to an answer are tried before any grid larger than this. */
export const MODEST_SIZE = 2 ** 14;
/** Grids reach this far. Beyond it a total is its largest claim. */
export const FARTHEST = 1e290;
export const NEAREST = 1e-290;

/** The error that is promised of F and S. */
export const survivalTolerance = (survival: number) => clamp(1e-3 * survival, 1e-9, 1e-6);

/** The error that will do for an S. */
export type Tolerance = (survival: number) => number;

export const asPromised: Tolerance = (survival) => survivalTolerance(survival) / 4;

/** Whatever cheap grids give. */
export const roughly: Tolerance = () => Infinity;

/** Enough to tell S from `rival`, though a coarse grid may underrate its error. A quantile seldom needs less than the second term. */
export const beside =
  (rival: number, enough = 0): Tolerance =>
  (survival) =>
    Math.max(
      Math.min(Math.abs(survival - rival), survival) / 6,
      1e-7 * Math.min(rival, 1 - rival),
      enough,
    );

/** The causes that a refusal gives. */
export const TOO_FINE = "the total has detail there that is too fine for its range";
export const TOO_FAR = "the layer is too far out in the tail";
export const QUANTILE_UNPROVED = "the quantile is too far out, or F is too flat there";
