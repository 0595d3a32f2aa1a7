/** A map g that is piecewise straight and never falls. */
import type { Distribution, Lattice } from "../distribution";

/** A stretch on which g rises, through the finite point (x, y). Between pieces g is level. */
export interface Piece {
  readonly x: number;
  readonly y: number;
  readonly slope: number;
  /** The values of g that it covers, which may be infinite. Each piece starts where the last ends. */
  readonly bottom: number;
  readonly top: number;
}

export function inputAt({ x, y, slope }: Piece, output: number): number {
  return x + (output - y) / slope;
}

/** What rounding can do to an amount on its way through a piece. */
export function rounding({ x, y, slope }: Piece, input: number): number {
  if (slope === 1 && x === 0 && y === 0) return 0;
  return 2 * Number.EPSILON * (Math.abs(input) + Math.abs(x) + Math.abs(y / slope));
}

/** g at a value that `base` takes. */
export function apply(base: Distribution, pieces: readonly Piece[], input: number): number {
  for (const piece of pieces) {
    const output = piece.y + piece.slope * (input - piece.x);
    const isRounded = base.hasMasses && Number.isFinite(output);
    const reach = isRounded ? piece.slope * rounding(piece, input) : 0;
    if (output <= piece.bottom + reach) return piece.bottom;
    if (output < piece.top - reach) return asWritten(output, reach);
  }
  return pieces[pieces.length - 1].top;
}

/** The short decimal within `reach` of x, if any: a mass at 3 × 0.1 is at the 0.3 that one types. */
export function asWritten(x: number, reach: number): number {
  if (reach === 0 || Number.isInteger(x) || !Number.isFinite(x)) return x;
  const short = Math.abs(x) <= reach ? 0 : Number(x.toPrecision(11));
  return Math.abs(short - x) <= reach ? short : x;
}

export function latticeOf(
  { lattice }: Distribution,
  pieces: readonly Piece[],
): Lattice | undefined {
  if (!lattice || pieces.length > 1) return undefined;
  const [{ x, y, slope }] = pieces;
  return { origin: y + slope * (lattice.origin - x), step: slope * lattice.step };
}

/** Whether g is level anywhere that X goes. */
export function flattens(base: Distribution, pieces: readonly Piece[]): boolean {
  let reached = base.min;
  for (const piece of pieces) {
    if (inputAt(piece, piece.bottom) > reached) return true;
    reached = Math.max(reached, inputAt(piece, piece.top));
    if (reached >= base.max) return false;
  }
  return true;
}
