/** Totals of a few amounts are spread so evenly that only the finest grids show their point masses. */
import type { ExactPart } from "./exact-part";
import type { Term } from "./terms";

/** About how far apart the larger masses that the grids hold are, in the band that ends at `top`. */
export function grainOf(terms: readonly Term[], { counts }: ExactPart, top: number): number {
  const mean = terms.reduce(
    (sum, { claim, expectedCount }) => sum + expectedCount * claim.limitedMean(top),
    0,
  );
  // Where only one term's list is cut short, the grids hold nothing with fewer of its claims.
  const lumpy = terms.filter(({ claim }) => claim.atoms.length > 1);
  let [entropy, variance] = [0, 0];
  terms.forEach((term, index) => {
    const { atoms } = term.claim;
    const isCut = terms.length === 1 || (lumpy.length === 1 && lumpy[0] === term);
    const listed = isCut ? (counts?.[index].alone.length ?? 0) / atoms.mass : 0;
    const claims = Math.max(term.expectedCount * Math.min(top / 3 / mean, 1), listed);
    for (let at = atoms.rank(top) - 1; at >= 0; at--) {
      const often = claims * atoms.probabilities[at];
      entropy +=
        often > 1 ? Math.log(2 * Math.PI * often) / 2 : 0.92 * often * (1 - Math.log(often));
      variance += often * (atoms.values[at] / top) ** 2;
    }
  });
  return top * Math.sqrt(2 * Math.PI * variance) * Math.exp(-entropy);
}
