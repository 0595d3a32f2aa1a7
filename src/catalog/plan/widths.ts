import type { Value } from "./sheet-plan";

const PADDING = 2;

/** About how many characters wide a column must be to show `value`. */
export function widthOf(value: Value, format = ""): number {
  if (typeof value !== "number") return String(value ?? "").length + PADDING;
  if (format.includes("yy") || format.includes("E+")) return format.length + PADDING;
  const whole = Math.abs(Math.trunc(format.includes("%") ? value * 100 : value)).toFixed(0).length;
  const separators = format.includes(",") ? Math.floor((whole - 1) / 3) : 0;
  const fraction = /\.[0#]+/.exec(format)?.[0].length ?? 0;
  return 1 + whole + separators + fraction + PADDING;
}

/** A header wraps to about three lines, and never inside a word. */
export function headerWidth(header: string): number {
  const longestWord = Math.max(...header.split(" ").map((word) => word.length));
  return Math.max(longestWord, header.length / 2.5) + PADDING + 1;
}
