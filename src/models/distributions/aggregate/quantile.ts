/** A quantile of a total, with proof that the true one is near. Amounts here start from 0. */
import { firstPassing } from "../../numerics/roots";
import { stepSlack } from "../accuracy";
import { ONE_SIDED } from "../level-stretch";
import type { ExactPart } from "./exact-part";
import { NOT_FOUND } from "./grid-quantile";
import { searchedQuantile } from "./searched-quantile";
import type { Solver } from "./solver";
import { survivalAim } from "./tolerances";
import { fromUnits, inUnits } from "./unit";

/** Half the relative error that is promised. */
const TOLERANCE = 5e-6;
/** A quantile with less than this above it is searched for on the tilted grids. */
const LEAST_IN_BODY = 1e-6;

/**
 * The smallest y with S(y) ≤ q, or undefined if it cannot be had. The caller adds `shift` to it.
 * With `mayBeFlat`, any y at which S is q will do.
 */
export function quantileOf(solver: Solver, p: number, q: number, shift: number, mayBeFlat = false) {
  const { exact } = solver;
  if (exact.isAllAtoms) return listedQuantile(exact, p, q);
  const reach = (y: number) => TOLERANCE * Math.max(Math.abs(y + shift), 1e-4 * y);
  const question = {
    q,
    slack: q < 1e-14 ? 0 : stepSlack(p),
    reach,
    leastFall: mayBeFlat || Math.min(p, q) <= ONE_SIDED ? -Infinity : 10 * stepSlack(p),
    doubt: mayBeFlat ? 1.5 * survivalAim(q) : 0,
  };
  if (Math.exp(solver.logZero) >= p - question.slack) return 0;
  const gap = solver.gaps.find(
    ({ below, above }) => Math.abs(p <= q ? below - p : above - q) <= question.slack,
  );
  if (gap && q >= LEAST_IN_BODY) return gap.start;
  const isInBody = !exact.isWhole && q >= LEAST_IN_BODY;
  const { comesFirst, modestSize } = solver.detail;
  const modest = isInBody
    ? solver.gridQuantiles.find(question, comesFirst ? 0 : modestSize)
    : NOT_FOUND;
  let y =
    modest.isProved && !comesFirst
      ? modest.value
      : searchedQuantile(solver, question, modest.value);
  if (y === undefined && isInBody) {
    const finest = solver.gridQuantiles.find(question, Infinity);
    if (finest.isProved) y = finest.value;
  }
  if (y === undefined) return undefined;
  if (exact.hasAllAtoms) return y;
  // A search stops just short of a point mass that is not on the list.
  return solver.lattice
    ? fromUnits(inUnits(y, solver.lattice), solver.lattice)
    : y + exact.slack(y);
}

function listedQuantile({ atoms }: ExactPart, p: number, q: number): number | undefined {
  // Beyond these, masses may have been left out.
  if (q < 1e-30 || (p < 1e-13 && atoms.values[0] > 0 && atoms.probabilities[0] < 1e-15)) return;
  const slack = q < 1e-14 ? 0 : stepSlack(p) + 2e-16;
  const reaches = (index: number) =>
    p <= q ? atoms.massBefore(index + 1) >= p - slack : atoms.massFrom(index + 1) <= q + slack;
  return atoms.values[firstPassing(reaches, 0, atoms.length - 1)];
}
