/**
 * A file holds two dialects. An array formula works on whole ranges, as all typed formulas now do.
 * A plain one takes from a range the one cell in its own row or column, as Excel 2016 did.
 */
import { ARRAY_MAKERS, takesWholeRange } from "./built-ins";
import { bareName, type FunctionIds } from "./saved-form";
import { isOperator, parseTerms, soleTerm, type Term, writeTerm } from "./terms";

/** Whether a defined name, as written in a formula, may stand for several values. */
export type IsRangeName = (name: string) => boolean;

function isRange(term: Term | undefined, isRangeName: IsRangeName): boolean {
  if (term?.kind === "reference") return term.text.includes(":");
  return term?.kind === "name" && isRangeName(writeTerm(term));
}

/** Whether a typed formula could mean something else if it were saved as a plain one. */
export function needsArrayForm(formula: string, functions: FunctionIds, isRangeName: IsRangeName) {
  function needs(term: Term): boolean {
    if (term.kind !== "group") {
      return term.kind === "table" || isOperator(term, "#:@") || isRange(term, isRangeName);
    }
    const name = bareName(term.name);
    if (term.open === "{" || functions.has(name) || ARRAY_MAKERS.has(name)) return true;
    if (/^_xl/i.test(term.name) || (name !== "" && isRangeName(term.name))) return true;
    const isTakenWhole = (part: readonly Term[], index: number) =>
      takesWholeRange(name, index) && isRange(soleTerm(part), isRangeName);
    return term.parts.some((part, index) => !isTakenWhole(part, index) && part.some(needs));
  }
  return parseTerms(formula).some(needs);
}

/**
 * A plain formula as Excel shows it, with `@` before each range outside a function: `=@A:A*2`.
 * Inside a function that depends on the parameter, and is left as it is.
 */
export function markIntersections(formula: string, isRangeName: IsRangeName): string {
  function sequence(terms: readonly Term[]): string {
    const joinsRanges = terms.some(
      (term, index) =>
        isOperator(term, ":#@") ||
        (term.kind === "space" &&
          isRange(terms[index - 1], isRangeName) &&
          isRange(terms[index + 1], isRangeName)),
    );
    return terms.map(joinsRanges ? writeTerm : single).join("");
  }
  function single(term: Term): string {
    if (term.kind === "group" && !term.name && term.open === "(" && term.parts.length === 1) {
      return `(${sequence(term.parts[0])}${term.close}`;
    }
    return (isRange(term, isRangeName) ? "@" : "") + writeTerm(term);
  }
  return sequence(parseTerms(formula));
}
