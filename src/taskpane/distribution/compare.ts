/** The fits to a column of losses, ranked, with each one's survival beside the data's. */
import type { Value } from "../../catalog/plan/sheet-plan";
import { readNumberText } from "../../text/number-text";
import { callFunction } from "../call-function";
import { Refusal } from "../refusal";
import { along, evenlySpaced, type Ordinates } from "./curves";

const POINTS = 60;

export interface FitTerms {
  readonly areCounts: boolean;
  /** One for all the losses, or `null` for none. */
  readonly truncation: number | null;
  readonly censoring: number | null;
}

export interface RankedFit {
  readonly family: string;
  readonly aic: number;
  readonly ks: number;
  readonly text: string;
  readonly survival: Ordinates;
}

export interface Comparison {
  readonly terms: FitTerms;
  readonly count: number;
  readonly fits: readonly RankedFit[];
  readonly unfitted: readonly string[];
  /** Some of the losses, rising, and the share of them all that exceeds each. */
  readonly amounts: readonly number[];
  readonly observed: Ordinates;
}

/** The `family` argument of DIST_FIT_TABLE. Two families can start only from a truncation. */
export function familiesFor({ areCounts, truncation }: FitTerms): string[] {
  if (areCounts) return ["poisson", "negbin"];
  return truncation ? ["all", "pareto1", "gpd"] : ["all"];
}

/** An amount as it was typed in a field, or `null` if the field is empty. */
export function typedAmount(text: string, field: string): number | null {
  if (text.trim() === "") return null;
  const reading = readNumberText(text);
  if (reading.kind === "number") return reading.value;
  const fault =
    reading.kind === "ambiguous"
      ? "can be read two ways: leave out the separator"
      : "is not a number";
  throw new Refusal(`${field}: “${text.trim()}” ${fault}.`);
}

/** The numbers among cells that a fit has accepted, so that the only other cell is a header. */
function numbersIn(cells: readonly Value[]): Float64Array {
  const numbers = cells.map((cell) => {
    const reading = typeof cell === "string" ? readNumberText(cell) : undefined;
    return reading?.kind === "number" ? reading.value : cell;
  });
  return Float64Array.from(numbers.filter((cell) => typeof cell === "number")).sort();
}

/** Distinct uncensored losses, spread over the body and the tail, with the share above each. */
function observedSurvival(sorted: Float64Array, censoring: number) {
  const { length } = sorted;
  const places = evenlySpaced(0, 1, POINTS).flatMap((step) => [
    step * (length - 1),
    length - length ** step,
  ]);
  const chosen = new Set(places.map((place) => sorted[Math.round(place)]));
  const amounts = [...chosen].filter((amount) => amount < censoring).sort((a, b) => a - b);
  let upTo = 0;
  const observed = amounts.map((amount) => {
    while (sorted[upTo] <= amount) upTo++;
    return 1 - upTo / length;
  });
  return { amounts, observed };
}

export async function compare(cells: readonly Value[], terms: FitTerms): Promise<Comparison> {
  const { truncation, censoring } = terms;
  const column = cells.map((cell) => [cell]);
  const [, ...rows] = await callFunction(
    "DIST_FIT_TABLE",
    [familiesFor(terms)],
    column,
    truncation,
    censoring,
  );
  const losses = numbersIn(cells);
  const { amounts, observed } = observedSurvival(losses, censoring ?? Infinity);
  const [fits, unfitted]: [RankedFit[], string[]] = [[], []];
  for (const [family, , , aic, , ks, text] of rows as [string, ...Value[]][]) {
    if (typeof aic !== "number") {
      unfitted.push(family);
      continue;
    }
    const [seen, ...above] = await along("DIST_SF", String(text), [truncation ?? -1, ...amounts]);
    const survival = above.map((share) => (share && seen ? share / seen : null));
    fits.push({ family, aic, ks: Number(ks), text: String(text), survival });
  }
  if (fits.length === 0)
    throw new Refusal("No family fits these losses: too few are below the cap.");
  return { terms, count: losses.length, fits, unfitted, amounts, observed };
}
