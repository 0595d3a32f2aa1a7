/**
 * The cheapest way to cut a layer into a stack, a slice for each insurer. Cozzolino, "Consistency of
 * Risk Loaded Premiums", shows that any cut lowers the cost (equations 7 and 16); choosing the cuts
 * is our extension.
 */
import { ArgumentError, checkNumber, checkVector, NON_NEGATIVE, POSITIVE } from "../arguments";
import type { Work } from "../work";
import { cheapestCuts } from "./cut-search";
import { checkedLayer, checkHasLoss, layerBetween, type LayerTerms } from "./layer";
import { racLoad } from "./rac";

export interface SplitTerms extends LayerTerms {
  /** A Poisson mean. */
  readonly frequency: number;
  /** Lowest slice first. */
  readonly riskAversions: readonly number[];
}

export interface Slice {
  readonly attachment: number;
  readonly limit: number;
  readonly expectedLoss: number;
  readonly premium: number;
}

export interface Split {
  readonly slices: readonly Slice[];
  readonly total: Slice;
}

const MOST_INSURERS = 20;

export function* racSplit(terms: SplitTerms): Work<Split> {
  const { severity, attachment, limit, riskAversions } = terms;
  checkNumber("frequency", terms.frequency, NON_NEGATIVE);
  checkNumber("limit", limit, POSITIVE);
  const whole = checkedLayer(terms);
  checkVector("risk_aversions", riskAversions, POSITIVE);
  if (riskAversions.length > MOST_INSURERS) {
    const fault = `has ${riskAversions.length} entries; the most is ${MOST_INSURERS}`;
    throw new ArgumentError("risk_aversions", fault);
  }
  checkHasLoss(whole);

  const heights = [0, ...(yield* cheapestCuts(whole, riskAversions)), limit];
  const slices = riskAversions.map((riskAversion, index): Slice => {
    const [start, width] = [attachment + heights[index], heights[index + 1] - heights[index]];
    const slice = layerBetween(severity, whole.claims, start, width);
    const premium = slice.expectedLoss + racLoad(slice, riskAversion);
    return { attachment: start, limit: width, expectedLoss: slice.expectedLoss, premium };
  });
  const premium = slices.reduce((sum, slice) => sum + slice.premium, 0);
  if (!(premium < Infinity)) {
    const advice = "try lower risk aversions, more insurers or a narrower layer";
    throw new ArgumentError("risk_aversions", `the cheapest premium is too large: ${advice}`);
  }
  return { slices, total: { attachment, limit, expectedLoss: whole.expectedLoss, premium } };
}
