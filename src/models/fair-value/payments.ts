import { ArgumentError, type Bounds, checkVector, NON_NEGATIVE } from "../arguments";
import { sum } from "../numerics/statistics";

/** Refuses payments outside `bounds`, and a cumulative pattern given for an incremental one. */
export function checkPayments(payments: readonly number[], bounds: Bounds): void {
  checkVector("payments", payments, bounds);
  // Zeros at the end may be empty cells.
  const last = payments.filter((payment) => payment !== 0).at(-1) ?? 0;
  if (payments[0] < 1 && Math.abs(last - 1) <= 1e-9 && sum(payments) > 1.01) {
    throw new ArgumentError(
      "payments",
      "looks like a cumulative pattern: give the amount or share paid in each period",
    );
  }
}

/** Payments of 0 or more, as shares that sum to 1. */
export function paymentShares(payments: readonly number[]): number[] {
  checkPayments(payments, NON_NEGATIVE);
  const total = sum(payments);
  if (total === 0) throw new ArgumentError("payments", "must not all be 0");
  if (total === Infinity) throw new ArgumentError("payments", "are too large to add up");
  return payments.map((payment) => payment / total);
}
