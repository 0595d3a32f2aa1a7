/** From a rating to its default curve. Nothing falls back on another row or another table. */
import { MOODYS_1990, SP_2024 } from "../../data/default-rates";
import {
  ArgumentError,
  blaming,
  checkChoice,
  checkNumber,
  EMPTY_CAN_BE_ZERO,
  NON_NEGATIVE,
  show,
} from "../arguments";
import { checkCumulative, defaultProbability } from "./default-curve";

export interface RatingCurve {
  readonly rating: string;
  /** The chance of default within 1, 2, … years. */
  readonly cumulative: readonly number[];
}

export const BUILT_IN_TABLES = ["moodys1990", "sp2024"] as const;

export interface CreditQuality {
  /**
   * A row of `table`. With no `table` it may also be a level annual default rate, or one's own
   * cumulative default rates for years 1, 2, …
   */
  readonly rating: string | number | readonly number[];
  /** Default "moodys1990". */
  readonly table?: (typeof BUILT_IN_TABLES)[number] | DefaultTable;
}

/** A rating as it is compared. */
export function ratingKey(rating: string | number): string {
  return String(rating).trim().toUpperCase().replace(/[−–]/g, "-");
}

/** Cumulative default rates by rating. */
export class DefaultTable {
  private readonly curves = new Map<string, readonly number[]>();

  constructor(rows: readonly RatingCurve[]) {
    for (const { rating, cumulative } of rows) {
      if (this.curves.has(ratingKey(rating))) {
        throw new ArgumentError("table", `has two rows for ${show(rating)}`);
      }
      blaming("table", () => checkCumulative("rates", cumulative), `row ${show(rating)}`);
      this.curves.set(ratingKey(rating), cumulative);
    }
  }

  curve(rating: string | number): readonly number[] | undefined {
    return this.curves.get(ratingKey(rating));
  }
}

const MOODYS_TABLE = new DefaultTable(MOODYS_1990);
const SP_TABLE = new DefaultTable(SP_2024);

const MOODYS_GRADES: Record<string, string> = { AA: "AA", A: "A", BAA: "BBB", BA: "BB", B: "B" };
const MOODYS_NOTCHES: Record<string, string> = { "": "", 1: "+", 2: "", 3: "-" };

/** S&P's row for a rating on either agency's scale. */
function onSpScale(key: string): string {
  if (/^(CAA[123]?|CCC[+-]?|CA|CC|C|CAA-C)$/.test(key)) return "CCC/C";
  const [, grade, notch] = /^(AA|A|BAA|BA|B)([123]?)$/.exec(key) ?? [];
  return grade ? MOODYS_GRADES[grade] + MOODYS_NOTCHES[notch] : key;
}

function ownCurve(rating: number | readonly number[]): readonly number[] {
  const cumulative = typeof rating === "number" ? [rating] : rating;
  if (cumulative.length === 1 && cumulative[0] >= 1) {
    throw new ArgumentError(
      "rating",
      `${show(cumulative[0])} is no annual default rate: give a decimal below 1, or give table if it is a grade`,
    );
  }
  checkCumulative("rating", cumulative);
  if (cumulative.some((probability) => probability > 0)) return cumulative;
  throw new ArgumentError("rating", `has no default rate above 0 (${EMPTY_CAN_BE_ZERO})`);
}

/** The cumulative default rates that a rating stands for. */
export function curveFor({ rating, table }: CreditQuality): readonly number[] {
  if (table === undefined && typeof rating !== "string") return ownCurve(rating);
  if (typeof rating === "object") {
    throw new ArgumentError("rating", "can be a curve of its own only if table is left out");
  }
  const lacks = (where: string) =>
    new ArgumentError("rating", `${show(rating)} is not in ${where}`);
  if (table instanceof DefaultTable) {
    const curve = table.curve(rating);
    if (!curve) throw lacks("the table's first column");
    if (curve.some((probability) => probability > 0)) return curve;
    throw new ArgumentError(
      "table",
      `row ${show(rating)} has no rate above 0 (${EMPTY_CAN_BE_ZERO})`,
    );
  }
  if (checkChoice("table", table ?? "moodys1990", BUILT_IN_TABLES) === "sp2024") {
    const curve = SP_TABLE.curve(onSpScale(ratingKey(rating)));
    if (!curve)
      throw lacks("sp2024, which has AAA to CCC and Aaa to Caa, with notches such as BB+ and Ba1");
    return curve;
  }
  const curve = MOODYS_TABLE.curve(rating);
  if (!curve)
    throw lacks('moodys1990, which has only Baa, Ba and B: give table as "sp2024" or a range');
  return curve;
}

/** The chance of default within `years`. */
export function creditDefaultRate(terms: CreditQuality & { readonly years: number }): number {
  return defaultProbability(curveFor(terms), checkNumber("years", terms.years, NON_NEGATIVE));
}
