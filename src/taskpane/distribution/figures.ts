import type { Value } from "../../catalog/plan/sheet-plan";

/** A number short enough for a narrow table: whole with separators, or to four digits. */
export function figure(value: Value): string {
  if (typeof value !== "number") return String(value ?? "");
  const size = Math.abs(value);
  if (size >= 1e12 || (size < 1e-4 && size > 0)) return value.toExponential(3);
  const digits = size >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return value.toLocaleString("en-US", digits);
}

/** Shorter still, for an axis: 2.5M, 0.01, 2e-6. */
export function tickLabel(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size < 1e-3 && size > 0))
    return Number(value.toPrecision(6)).toExponential();
  return value.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 6 });
}

export function percentage(share: number): string {
  return share.toLocaleString("en-US", { style: "percent", maximumSignificantDigits: 3 });
}
