/**
 * A distorted integral of a rough S, cell by cell on one grid. S may be far out at each amount, yet
 * its errors cancel across cells, and the distortion is so nearly straight that they still do.
 */
import { levelIntegral, type Slice } from "./atoms";
import type { ExactPart } from "./exact-part";
import type { Grid } from "./grid";
import type { Estimate } from "./ladder";
import type { Solver } from "./solver";
import { CLEAR_OF_NOISE } from "./tolerances";

/** Each base of a continuous claim is asked about in every cell. */
const MOST_BASES = 4;
/** A cell is cut at its listed point masses, if it has no more than these. */
const MOST_CUTS = 8;
const COST_OF_CELL = 800;

/** For a slice within one band, and clear of its start. `height` distorts S. */
export function acrossCells(
  solver: Solver,
  height: (survival: number) => number,
  slice: Slice,
  enough: number,
): Estimate | undefined {
  const { exact, bands, meter } = solver;
  const { from, to, anchor, order } = slice;
  const isClear = from - bands.base > (to - bands.base) / 4;
  if (exact.isWhole || !isClear || exact.size - exact.atoms.length > MOST_BASES) return undefined;
  const body = solver.ladders.body(bands.indexOf(to));
  const isNoisy = exact.sf(to) + body.lowest.sf(to) < CLEAR_OF_NOISE * body.lowest.noiseAt(to);
  const ladder = (isNoisy && solver.tailLadder(to)) || body;

  let before: number | undefined;
  return ladder.climb((fine, coarse) => {
    const { value, doubt } = sumCells(exact, fine, height, slice, ladder.frame.wrapped);
    const gap = Math.abs(value - (before ?? sumCells(exact, coarse, height, slice, 0).value));
    before = value;
    meter.spend((COST_OF_CELL * (to - from)) / fine.step);
    // Nothing cancels the errors beside an end.
    const atEnd = (y: number) => {
      const [survival, width] = [exact.sf(y) + fine.sf(y), Math.min(fine.step, to - from)];
      const change = height(survival + fine.areaErrorAt(y, width) / width) - height(survival);
      return change * width * order * (y + width - anchor) ** (order - 1);
    };
    return { value, error: gap + doubt + atEnd(from) + atEnd(to), aim: enough, limit: enough };
  });
}

/** The doubt is from the distortion's bend across the error of S, and from the grid's rounding. */
function sumCells(
  exact: ExactPart,
  grid: Grid,
  height: (survival: number) => number,
  slice: Slice,
  wrapped: number,
) {
  const { anchor, order } = slice;
  const { atoms } = exact;
  let [value, doubt] = [0, 0];
  for (let from = slice.from; from < slice.to;) {
    const end = Math.min((Math.floor(from / grid.step) + 1) * grid.step, slice.to);
    const next = atoms.rank(from);
    const isCut = atoms.values[next] < end && !(atoms.values[next + MOST_CUTS] < end);
    const to = isCut ? atoms.values[next] : end;
    const piece = { from, to, anchor, order };
    const weight = levelIntegral(piece, Infinity);
    const survival = (grid.integral(piece) + exact.integral(piece)) / weight || 0;
    const [error, noise] = [grid.errorAt(from), grid.noiseAt(from) + wrapped];
    const middle = height(survival);
    const bend = height(survival + error) + height(survival - error) - 2 * middle;
    value += weight * middle;
    doubt += weight * (Math.abs(bend) / 2 + height(survival + noise) - middle);
    from = to;
  }
  return { value, doubt };
}
