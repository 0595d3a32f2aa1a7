/** `categories` and `amounts`: two vectors that are read together, a charge for each position. */
import { ArgumentError, NON_NEGATIVE } from "../../models/arguments";
import { categoryCode, type CategoryCharge, checkCategory } from "../../models/capital/categories";
import {
  type Cell,
  isBlankOrZero,
  rangeKind,
  readNumber,
  vectorCells,
  withoutHeader,
} from "../cells";

export const CHARGE_KINDS = {
  categories: rangeKind((grid, name) => {
    const cells = vectorCells(grid, name);
    return categoryCode(cells[0]) ? cells : withoutHeader(cells);
  }),
  amounts: rangeKind((grid, name) => withoutHeader(vectorCells(grid, name))),
};

export function pairCharges(
  categories: readonly Cell[],
  amounts: readonly Cell[],
): CategoryCharge[] {
  const coded = categories.flatMap((category, index) => {
    const amount = amounts.at(index);
    if (isBlankOrZero(category) && isBlankOrZero(amount ?? null)) return [];
    return { category: checkCategory(category), amount };
  });
  const lengths = `has ${amounts.length} entries, but categories has ${categories.length}`;
  if (!amounts.slice(categories.length).every(isBlankOrZero))
    throw new ArgumentError("amounts", lengths);
  return coded.map(({ category, amount }) => {
    if (amount === undefined)
      throw new ArgumentError("amounts", `${lengths}: ${category} has none`);
    return { category, amount: readNumber(amount, "amounts", NON_NEGATIVE, category) };
  });
}
