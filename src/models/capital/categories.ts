/** The two numberings of the risk-based capital categories, which give the same codes to different risks. */
import { ArgumentError, checkNumber, NON_NEGATIVE, show } from "../arguments";

export interface Category {
  readonly code: string;
  readonly risk: string;
}

export interface Numbering {
  readonly id: "1993" | "current";
  /** The categories under the square root. */
  readonly independent: readonly Category[];
  readonly affiliates: Category;
}

const categories = (risks: Record<string, string>): Category[] =>
  Object.entries(risks).map(([code, risk]) => ({ code, risk }));

const NUMBERINGS: readonly Numbering[] = [
  {
    id: "1993",
    independent: categories({
      R2: "Equities",
      R3: "Fixed income",
      R4: "Credit",
      R5: "Reserves",
      R6: "Premium",
      R7: "Size",
    }),
    affiliates: { code: "R1", risk: "Affiliates" },
  },
  {
    id: "current",
    independent: categories({
      R1: "Fixed income",
      R2: "Equities",
      R3: "Credit",
      R4: "Reserves",
      R5: "Premium",
      Rcat: "Catastrophe",
    }),
    affiliates: { code: "R0", risk: "Affiliates" },
  },
];

const BOTH_SETS = "R1 to R7 (the 1993 report), or R0 to R5 and Rcat (today's filing)";

/** The code that a label such as "r4 - Reserve risk" starts with, if it starts with one. */
export function categoryCode(label: unknown): string | undefined {
  if (typeof label !== "string") return undefined;
  const match = /^r[\s_-]?([0-7]|cat)(?![a-z0-9])/.exec(label.trim().toLowerCase());
  return match ? `R${match[1]}` : undefined;
}

export function checkCategory(label: unknown): string {
  const code = categoryCode(label);
  if (code) return code;
  throw new ArgumentError("categories", `${show(label)} is not a code; use ${BOTH_SETS}`);
}

export interface CategoryCharge {
  /** A code, with or without a description after it. */
  readonly category: string;
  readonly amount: number;
}

/** Adds up the amounts under each code, and tells from the codes which numbering they follow. */
export function totalByCategory(charges: readonly CategoryCharge[]) {
  const totals: Record<string, number> = {};
  for (const { category, amount } of charges) {
    const code = checkCategory(category);
    totals[code] = (totals[code] ?? 0) + checkNumber("amounts", amount, NON_NEGATIVE, code);
  }
  const given = Object.keys(totals).sort();
  const numbering = NUMBERINGS.find(({ independent, affiliates }) => {
    const codes = [affiliates, ...independent].map(({ code }) => code);
    return codes.length === given.length && codes.every((code) => code in totals);
  });
  if (numbering) return { numbering, totals };
  throw new ArgumentError(
    "categories",
    `must be all of ${BOTH_SETS}, not ${given.join(", ") || "none"}; enter 0 for a risk that the company does not have`,
  );
}
