import type { Value } from "../../catalog/plan/sheet-plan";

const DAY_MILLISECONDS = 86_400_000;
/** Excel's serial number for 1970-01-01. */
const UNIX_EPOCH = 25_569;

/** A cell as Excel would show it, for the few kinds of number format that tables have. */
export function cellText(value: Value, format = "General"): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "number") return value ?? "";
  if (format === "General") return String(Number(value.toPrecision(10)));
  if (format.includes("yy")) {
    return new Date((value - UNIX_EPOCH) * DAY_MILLISECONDS).toISOString().slice(0, 10);
  }
  const [, fixed = "", optional = ""] = /\.(0*)(#*)/.exec(format) ?? [];
  return value.toLocaleString("en-US", {
    style: format.includes("%") ? "percent" : "decimal",
    notation: format.includes("E+") ? "scientific" : "standard",
    useGrouping: format.includes(","),
    minimumFractionDigits: fixed.length,
    maximumFractionDigits: fixed.length + optional.length,
  });
}
