/** @topic Solvency */
import { surplusIris } from "../models/solvency/iris";
import { asTable, signature } from "./cells";
import { irisRanges, irisStatement } from "./kinds/iris";

const IRIS = signature({ statement: irisStatement, ranges: irisRanges });

/**
 * The NAIC's IRIS early-warning ratios 1 to 10 for a property-casualty company.
 *
 * The items are Gross written premium (G), Net written premium (N), Earned premium (E), Losses (L),
 * Expenses (X), Investment income (I), Invested assets (A), Surplus (S), Surplus aid (D), Capital
 * paid in (K), Liabilities (B), Liquid assets (Q) and Agents' balances (H). OPINION_TESTS gives ratios
 * 11 to 13 in the same columns.
 * @customfunction
 * @param statement Three columns: item, prior year, current year, with rows in any order. A header of
 * two consecutive years, or Prior and Current, says which column is which.
 * @param [ranges] Three columns: test number, low, high. A row replaces both bounds of its test;
 * write "none" for no bound.
 * @returns {unknown[][]} Test, Name, Value, Low, High and Result. A test is "unusual" at or beyond a
 * bound, or if a divisor is 0 or less, and has "no data" if a figure is missing.
 * @formula
 * 1: G/S    2: N/S    3: (N − N′)/N′    4: D/S
 * 5: (L + L′ − I − I′)/(E + E′) + (X + X′)/(N + N′)
 * 6: 2·I/(A + A′ − I)    7: (S − S′)/S′    8: (S − S′ − K)/S′    9: B/Q    10: H/S
 * A prime marks the prior year.
 * @source Brender, Brown and Panjer's synopsis of research on surplus, section 2E, names the system
 * but not its ratios.
 * @limit The definitions and ranges rest on study guides to the NAIC's manual, not on the manual:
 * check them against your edition.
 * @limit An empty cell can arrive as 0, which is a figure. Leave out the row of an item that you do
 * not know, or enter ="".
 * @keywords IRIS ratios, early warning, leverage, premium to surplus, operating ratio, NAIC
 * @example
 * statement = {"Item", 2023, 2024; "Net written premium", 700, 960; "Surplus", 340, 320}
 * => 11 rows by 6 columns
 * => row 4, column 3: 0.371429
 * => row 4, column 6: "unusual"
 */
export function SURPLUS_IRIS(statement: unknown[][], ranges?: unknown[][]) {
  return IRIS.spill({ statement, ranges }, surplusIris, (tests) =>
    asTable(
      { Test: "test", Name: "name", Value: "value", Low: "low", High: "high", Result: "result" },
      tests,
    ),
  );
}
