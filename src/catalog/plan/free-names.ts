/** Excel's rules for the names of sheets and ranges. Both are unique in any letter case. */
const LONGEST_SHEET_NAME = 31;

function firstFree(taken: readonly string[], candidate: (count: number) => string): string {
  const used = new Set(taken.map((name) => name.toUpperCase()));
  let count = 1;
  while (used.has(candidate(count).toUpperCase())) count++;
  return candidate(count);
}

/** `wanted`, made legal, or else "wanted (2)", "wanted (3)" and so on. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const legal = wanted.replace(/[\\/?*:[\]\s]+/g, " ").replace(/^[' ]+/, "") || "Sheet";
  // Excel keeps "History" for itself.
  return firstFree([...taken, "History"], (count) => {
    const suffix = count === 1 ? "" : ` (${count})`;
    const stem = legal.slice(0, LONGEST_SHEET_NAME - suffix.length);
    // The cut may leave half of a surrogate pair.
    return stem.replace(/[' \ud800-\udbff]+$/, "") + suffix;
  });
}

/** `wanted`, or else "wanted_2", "wanted_3" and so on. */
export function freeDefinedName(wanted: string, taken: readonly string[]): string {
  return firstFree(taken, (count) => (count === 1 ? wanted : `${wanted}_${count}`));
}
