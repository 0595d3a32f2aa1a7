/** Puts a claim on a grid, as the tail sums that `kernel.ts` describes. */
import type { Atoms } from "./atoms";
import { gaussRule } from "./gauss";
import { REACH, SPREAD, SPREAD_WIDTH } from "./kernel";
import { type Panel, PANEL_RULE } from "./panel";

/** The tail sums start at this point. */
export const FIRST_POINT = 1 - REACH;

/** Across a cell that is a small part of it, a panel is nearly a cubic. */
const [RULE_FOR_SMALL_CELLS, RULE_FOR_MIDDLING_CELLS] = [gaussRule(4), gaussRule(6)];

/** ∫ S·u^r du over the cell in hand. */
const moments = new Float64Array(SPREAD_WIDTH);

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
    const { nodes, weights } =
      span > 64 ? RULE_FOR_SMALL_CELLS : span > 4 ? RULE_FOR_MIDDLING_CELLS : PANEL_RULE;
    for (let next = Math.floor(lower); next < upper && next < cells; next++) {
      if (next !== cell) flush(tails, cell);
      cell = next;
      const start = Math.max(lower - cell, 0);
      const width = Math.min(upper - cell, 1) - start;
      for (let index = 0; index < nodes.length; index++) {
        const u = start + width * nodes[index];
        let term = width * weights[index] * panel.at((cell + u) * step);
        for (let power = 0; power < SPREAD_WIDTH; power++, term *= u) moments[power] += term;
      }
    }
  }
  flush(tails, cell);
}

/** Adds point masses, likewise. */
export function spreadAtoms(atoms: Atoms, step: number, tails: Float64Array): void {
  const cells = tails.length - SPREAD_WIDTH + 1;
  for (let cell = 0, next = 0; cell < cells && next < atoms.length; cell++) {
    for (; next < atoms.length && atoms.values[next] < (cell + 1) * step; next++) {
      const u = atoms.values[next] / step - cell;
      let term = atoms.probabilities[next] * u;
      for (let power = 0; power < SPREAD_WIDTH; power++, term *= u) {
        moments[power] += term / (power + 1);
      }
    }
    const level = atoms.massFrom(next);
    for (let power = 0; power < SPREAD_WIDTH; power++) moments[power] += level / (power + 1);
    flush(tails, cell);
  }
}

function flush(tails: Float64Array, cell: number): void {
  for (let point = 0; point < SPREAD_WIDTH; point++) {
    let sum = 0;
    for (let power = 0; power < SPREAD_WIDTH; power++) {
      sum += SPREAD[point * SPREAD_WIDTH + power] * moments[power];
    }
    tails[cell + point] += sum;
  }
  for (let power = 0; power < SPREAD_WIDTH; power++) moments[power] = 0;
}
