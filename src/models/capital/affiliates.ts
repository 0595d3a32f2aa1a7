/** Three treatments of owned insurers. "Report on Covariance Method for Property-Casualty Risk-Based Capital", Exhibit 5. */
import {
  ArgumentError,
  checkPaired,
  checkVector,
  NON_NEGATIVE,
  oneOrEach,
  SHARE,
} from "../arguments";
import { sumBy } from "../numerics/statistics";
import { combineCapital } from "./square-root-rule";

export interface AffiliateTerms {
  /** The parent's charges for independent categories, without its affiliates. */
  readonly parent: readonly number[];
  /** Each subsidiary's charges for the same categories. */
  readonly subsidiaries: readonly (readonly number[])[];
  /** One share for all, or one each. Default 1. */
  readonly ownership?: number | readonly number[];
}

export interface AffiliateTreatments {
  /** The subsidiaries' own RBC, in the shares owned. */
  readonly affiliateCharge: number;
  /** With that charge under the square root, and added outside it. */
  readonly inside: number;
  readonly outside: number;
  readonly consolidated: number;
}

export function affiliateTreatments({
  parent,
  subsidiaries,
  ownership = 1,
}: AffiliateTerms): AffiliateTreatments {
  checkVector("parent", parent, NON_NEGATIVE);
  if (subsidiaries.length === 0) throw new ArgumentError("subsidiaries", "holds no charges");
  for (const charges of subsidiaries) {
    checkPaired("subsidiaries", charges, "parent", parent.length);
    checkVector("subsidiaries", charges, NON_NEGATIVE);
  }
  const shares = oneOrEach("ownership", ownership, SHARE, "subsidiaries", subsidiaries.length);

  const own = combineCapital({ charges: parent });
  const affiliateCharge = sumBy(
    subsidiaries,
    (charges, k) => shares[k] * combineCapital({ charges }),
  );
  const consolidated = parent.reduce(
    (total, charge, i) =>
      Math.hypot(total, charge + sumBy(subsidiaries, (charges, k) => shares[k] * charges[i])),
    0,
  );
  return {
    affiliateCharge,
    inside: Math.hypot(own, affiliateCharge),
    outside: own + affiliateCharge,
    consolidated,
  };
}
