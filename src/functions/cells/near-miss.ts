/** A misspelt header would drop its column in silence, where other columns are allowed. */
import { ArgumentError, show } from "../../models/arguments";
import type { Cell } from "./grid";
import { wordKey } from "./words";

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** Whether at most `edits` insertions, deletions, changes or swaps of neighbours turn `a` into `b`. */
function isWithinEdits(a: string, b: string, edits: number): boolean {
  if (edits < 0 || Math.abs(a.length - b.length) > edits) return false;
  if (a === b) return true;
  if (a[0] === b[0]) return isWithinEdits(a.slice(1), b.slice(1), edits);
  const after = (fromA: number, fromB: number) =>
    isWithinEdits(a.slice(fromA), b.slice(fromB), edits - 1);
  return (
    after(1, 1) || after(1, 0) || after(0, 1) || (a[0] === b[1] && a[1] === b[0] && after(2, 2))
  );
}

/**
 * Refuses a header that is not one of `known` but is near one: within an edit for each of its words,
 * or holding it whole when the table has no such column.
 */
export function refuseNearMisses(
  header: readonly Cell[],
  known: readonly string[],
  exempt: readonly string[],
  name: string,
): void {
  const present = new Set(header.map(wordKey));
  const allowed = new Set([...known, ...exempt].map(wordKey));
  for (const cell of header) {
    if (typeof cell !== "string" || allowed.has(wordKey(cell))) continue;
    const words = wordsOf(cell);
    const meant = known.find((title) => {
      const wanted = wordsOf(title);
      if (isWithinEdits(words.join(""), wanted.join(""), wanted.length)) return true;
      return (
        !present.has(wordKey(title)) && ` ${words.join(" ")} `.includes(` ${wanted.join(" ")} `)
      );
    });
    if (meant) {
      throw new ArgumentError(
        name,
        `the header ${show(cell)} is close to ${show(meant)}: correct it, or rename the column`,
      );
    }
  }
}
