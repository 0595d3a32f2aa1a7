/** Puts a claim on a grid, as the tail sums that `kernel.ts` describes. */
import type { Atoms } from "./atoms";
import { gaussRule } from "./gauss";
import { REACH, SPREAD, SPREAD_OF_LEVEL, SPREAD_WIDTH } from "./kernel";
import { type Panel, PANEL_RULE } from "./panel";

/** The tail sums start at this point. */
export const FIRST_POINT = 1 - REACH;

/** Across a cell that is a small part of it, a panel is nearly a cubic. */
const [RULE_FOR_SMALL_CELLS, RULE_FOR_MIDDLING_CELLS] = [gaussRule(4), gaussRule(6)];

/** ∫ S·u^r du over the cell in hand. */
const moments = new Float64Array(SPREAD_WIDTH);

const sampled: number[] = [];

export function emptyTails(cells: number): Float64Array {
  return new Float64Array(cells + SPREAD_WIDTH - 1);
}

/** Adds a curve, cut off where `tails` ends. */
export function spreadPanels(panels: readonly Panel[], step: number, tails: Float64Array): void {
  const cells = tails.length - SPREAD_WIDTH + 1;
  let cell = 0;
  for (const panel of panels) {
    const lower = panel.lower / step;
    const upper = panel.upper / step;
    const span = upper - lower;
    const rule = span > 48 ? RULE_FOR_SMALL_CELLS : span > 4 ? RULE_FOR_MIDDLING_CELLS : PANEL_RULE;
    for (let next = Math.floor(lower); next < upper && next < cells; next++) {
      if (next !== cell) flush(tails, cell);
      cell = next;
      const start = Math.max(lower - cell, 0);
      const width = Math.min(upper - cell, 1) - start;
      const isWhole = lower >= cell && upper <= cell + 1;
      const heights = isWhole
        ? panel.heights
        : panel.sample((cell + start) * step, width * step, rule.nodes, sampled);
      for (let index = 0; index < rule.nodes.length; index++) {
        addMoments(start + width * rule.nodes[index], width * rule.weights[index] * heights[index]);
      }
    }
  }
  flush(tails, cell);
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
function addMoments(u: number, weight: number): void {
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
