/** Puts a claim on a grid, as the tail sums that `kernel.ts` describes. */
import type { Atoms } from "./atoms";
import { type GaussRule, gaussRule } from "./gauss";
import { REACH, SPREAD, SPREAD_OF_LEVEL, SPREAD_WIDTH } from "./kernel";
import { type Panel, PANEL_RULE } from "./panel";

/** The tail sums start at this point. */
export const FIRST_POINT = 1 - REACH;

/** A rule, and for each point and node what a height there adds when it is applied to a whole cell. */
function withShares({ nodes, weights }: GaussRule) {
  const shareOf = (point: number, node: number) =>
    SPREAD.subarray(point * SPREAD_WIDTH, (point + 1) * SPREAD_WIDTH).reduceRight(
      (sum, weight) => sum * nodes[node] + weight,
      0,
    );
  const shares = Float64Array.from({ length: SPREAD_WIDTH * nodes.length }, (_, index) => {
    const node = index % nodes.length;
    return weights[node] * shareOf(Math.floor(index / nodes.length), node);
  });
  return { nodes, weights, shares };
}

/** Across a cell that is a small part of it, a panel is nearly a cubic. */
const [FOR_SMALL_CELLS, FOR_MIDDLING_CELLS, FOR_LARGE_CELLS] = [
  gaussRule(4),
  gaussRule(6),
  PANEL_RULE,
].map(withShares);

/** ∫ S·u^r du over the cell in hand. */
const moments = new Float64Array(SPREAD_WIDTH);

const sampled: number[] = [];

export function emptyTails(cells: number): Float64Array {
  return new Float64Array(cells + SPREAD_WIDTH - 1);
}

/** Adds a curve, cut off where `tails` ends. */
export function spreadPanels(panels: readonly Panel[], step: number, tails: Float64Array): void {
  const cells = tails.length - SPREAD_WIDTH + 1;
  let inHand = 0;
  for (const panel of panels) {
    const lower = panel.lower / step;
    const upper = panel.upper / step;
    const span = upper - lower;
    const rule = span > 48 ? FOR_SMALL_CELLS : span > 4 ? FOR_MIDDLING_CELLS : FOR_LARGE_CELLS;
    for (let cell = Math.floor(lower); cell < upper && cell < cells; cell++) {
      const start = Math.max(lower - cell, 0);
      const width = Math.min(upper - cell, 1) - start;
      const isWhole = lower >= cell && upper <= cell + 1;
      const heights = isWhole
        ? panel.heights
        : panel.sample((cell + start) * step, width * step, rule.nodes, sampled);
      if (width === 1) {
        addCell(tails, cell, rule.shares, heights, rule.nodes.length);
        continue;
      }
      if (cell !== inHand) flush(tails, inHand);
      inHand = cell;
      addMoments(start, width, rule, heights);
    }
  }
  flush(tails, inHand);
}

function addCell(
  tails: Float64Array,
  cell: number,
  shares: Float64Array,
  heights: readonly number[],
  nodes: number,
) {
  for (let point = 0, row = 0; point < SPREAD_WIDTH; point++, row += nodes) {
    let sum = 0;
    for (let node = 0; node < nodes; node += 2) {
      sum += shares[row + node] * heights[node] + shares[row + node + 1] * heights[node + 1];
    }
    tails[cell + point] += sum;
  }
}

/** Adds point masses, likewise. */
export function spreadAtoms(atoms: Atoms, step: number, tails: Float64Array): void {
  const cells = tails.length - SPREAD_WIDTH + 1;
  for (let cell = 0, next = 0; cell < cells && next < atoms.length; cell++) {
    const first = next;
    for (; next < atoms.length && atoms.values[next] < (cell + 1) * step; next++) {
      const u = atoms.values[next] / step - cell;
      let term = atoms.probabilities[next] * u;
      for (let power = 0; power < SPREAD_WIDTH; power++, term *= u) {
        moments[power] += term / (power + 1);
      }
    }
    if (next > first) flush(tails, cell);
    const level = atoms.massFrom(next);
    for (let point = 0; point < SPREAD_WIDTH; point++)
      tails[cell + point] += level * SPREAD_OF_LEVEL[point];
  }
}

// This and `flush` are written out, since most of a small grid's time is spent in them.
function addMoments(
  start: number,
  width: number,
  rule: GaussRule,
  heights: readonly number[],
): void {
  for (let node = 0; node < rule.nodes.length; node++) {
    const u = start + width * rule.nodes[node];
    const weight = width * rule.weights[node] * heights[node];
    const square = u * u;
    const cubed = weight * square * u;
    moments[0] += weight;
    moments[1] += weight * u;
    moments[2] += weight * square;
    moments[3] += cubed;
    moments[4] += cubed * u;
    moments[5] += cubed * square;
    moments[6] += cubed * square * u;
  }
}

function flush(tails: Float64Array, cell: number): void {
  for (let point = 0, row = 0; point < SPREAD_WIDTH; point++, row += SPREAD_WIDTH) {
    const low =
      SPREAD[row] * moments[0] + SPREAD[row + 1] * moments[1] + SPREAD[row + 2] * moments[2];
    const middle = SPREAD[row + 3] * moments[3] + SPREAD[row + 4] * moments[4];
    tails[cell + point] +=
      low + middle + SPREAD[row + 5] * moments[5] + SPREAD[row + 6] * moments[6];
  }
  for (let power = 0; power < SPREAD_WIDTH; power++) moments[power] = 0;
}
