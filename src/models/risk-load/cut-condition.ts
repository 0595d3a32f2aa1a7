/**
 * At a best cut z, between a slice of risk aversion r and one above it of r′ and cost G′ for one
 * loss, (exp(r·width) − 1)·S(z) = r′·G′. So the highest cut fixes all the others, from the top down.
 */
import { blaming } from "../arguments";
import { log1pExp, logAddExp } from "../numerics/elementary";
import { findRoot } from "../numerics/roots";
import type { Layer } from "./layer";
import { logLoadIntegral } from "./load-integral";

/** The logarithms of the load and of the whole cost, for one loss. */
export interface Band {
  readonly logLoad: number;
  readonly logCost: number;
}

/** The part of `layer` between two heights above its attachment. */
export function bandOf({ severity, attachment }: Layer, r: number, from: number, to: number): Band {
  const tail = { severity, attachment: attachment + from, riskAversion: r };
  return blaming("severity", () => {
    const mean = severity.layerMean(tail.attachment, to - from);
    const logLoad = logLoadIntegral(tail, to - from, mean);
    return { logLoad, logCost: logAddExp(logLoad, Math.log(mean)) };
  });
}

/** How far to look for the highest cut, in turn, as a share of the room on its nearer side. */
const REACHES = [1e-5, 1e-3, 0.05];

/**
 * `heights` run from 0 to the top, and are nearly the best. This moves them onto the condition,
 * unless that costs more. A search on a grid stalls where a thin slice ties two cuts together.
 */
export function polished(layer: Layer, riskAversions: readonly number[], heights: number[]) {
  const [highest, top] = heights.slice(-2);
  const stackUnder = (cut: number) => stackFrom(layer, riskAversions, [cut, top]);
  const bottom = (cut: number) => stackUnder(cut)[0];
  const reach = REACHES.map((share) => share * Math.min(highest, top - highest)).find(
    (step) => step > 0 && bottom(highest - step) * bottom(highest + step) < 0,
  );
  if (reach === undefined) return heights;
  const stack = stackUnder(findRoot(bottom, highest - reach, highest + reach, 1e-9 * reach));
  if (stack.length < heights.length) return heights;
  stack[0] = 0;
  const logLoad = (cuts: readonly number[]) =>
    riskAversions
      .map((r, index) => bandOf(layer, r, cuts[index], cuts[index + 1]).logLoad)
      .reduce(logAddExp);
  return logLoad(stack) <= logLoad(heights) + 1e-11 ? stack : heights;
}

/** Adds cuts under the top slice until there is a slice for all, or the attachment is passed. */
function stackFrom(layer: Layer, riskAversions: readonly number[], stack: number[]): number[] {
  for (let index = riskAversions.length - 1; index > 0 && stack[0] > 0; index--) {
    const [[cut, above], upper] = [stack, riskAversions[index]];
    const logSf = layer.severity.logSf(layer.attachment + cut);
    const logGrowth = Math.log(upper) + bandOf(layer, upper, cut, above).logCost - logSf;
    stack.unshift(cut - log1pExp(logGrowth) / riskAversions[index - 1]);
  }
  return stack;
}
