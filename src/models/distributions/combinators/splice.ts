import { ANY_NUMBER, SHARE } from "../../arguments";
import { defineForm, DISTRIBUTION, number, optionalNumber } from "../form";
import { mixtureOf } from "./mixture";
import { truncated } from "./truncate";

/** With probability `weight`, the tail above the threshold; otherwise the body up to it. */
export const splice = defineForm({
  parameters: {
    body: DISTRIBUTION,
    tail: DISTRIBUTION,
    threshold: number(ANY_NUMBER),
    weight: optionalNumber(undefined, SHARE),
  },
  build({ body, tail, threshold, weight }) {
    const below = weight === undefined ? body.cdf(threshold) : 1 - weight;
    const above = weight ?? body.sf(threshold);
    const parts = [
      below > 0 ? truncated(body, -Infinity, threshold, "body") : body,
      above > 0 ? truncated(tail, threshold, Infinity, "tail") : tail,
    ];
    return mixtureOf([below, above], parts);
  },
});
