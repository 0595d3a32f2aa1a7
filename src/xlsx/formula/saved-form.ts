/** Turns a formula as it is typed into the form that Excel saves, and back. */
import { LATER_FUNCTIONS, LATER_SHEET_FUNCTIONS } from "./built-ins";
import { type Group, isOperator, parseTerms, soleTerm, type Term, writeTerm } from "./terms";

/** The ids of the add-in's functions, in upper case. */
export type FunctionIds = ReadonlySet<string>;

export const ADD_IN_PREFIX = "_xldudf_";

/**
 * A function's name without what a file puts in front. `_xludf.` marks a function that Excel did
 * not know, and an empty namespace may leave a second underscore.
 */
export function bareName(name: string): string {
  return name.replace(/^(_xlfn\.(_xlws\.)?|_xleta\.|_xludf\.|_xldudf__?)/i, "").toUpperCase();
}

function savedName(name: string, functions: FunctionIds): string {
  const upper = name.toUpperCase();
  if (functions.has(upper)) return ADD_IN_PREFIX + upper;
  if (LATER_SHEET_FUNCTIONS.has(upper)) return `_xlfn._xlws.${upper}`;
  return LATER_FUNCTIONS.has(upper) ? `_xlfn.${upper}` : name;
}

/** The names that a call of LET or LAMBDA declares, in upper case. */
export function declaredNames({ name, parts }: Group): string[] {
  const step = { LET: 2, LAMBDA: 1 }[bareName(name)];
  if (!step) return [];
  return parts.slice(0, -1).flatMap((part, index) => {
    const term = soleTerm(part);
    return index % step === 0 && term?.kind === "name" ? [term.text.toUpperCase()] : [];
  });
}

/** `=RAC_LAYER(D1#)` is saved as `_xldudf_RAC_LAYER(_xlfn.ANCHORARRAY(D1))`. */
export function toSavedForm(formula: string, functions: FunctionIds): string {
  function sequence(terms: readonly Term[], locals: readonly string[]): string {
    const written: string[] = [];
    for (const term of terms) {
      const operand = isOperator(term, "#") ? written.pop() : undefined;
      written.push(operand ? `_xlfn.ANCHORARRAY(${operand})` : single(term, locals));
    }
    return written.reduceRight<string[]>(intersecting, []).reverse().join("");
  }

  function single(term: Term, locals: readonly string[]): string {
    if (term.kind !== "group") {
      const isLocal = term.kind === "name" && locals.includes(writeTerm(term).toUpperCase());
      return (isLocal ? "_xlpm." : "") + writeTerm(term);
    }
    const isLocal = locals.includes(term.name.toUpperCase());
    const name = isLocal ? `_xlpm.${term.name}` : savedName(term.name, functions);
    const inner = [...locals, ...declaredNames(term)];
    return name + term.open + term.parts.map((part) => sequence(part, inner)) + term.close;
  }

  return sequence(parseTerms(formula.replace(/^=/, "")), []);
}

/** Gathers pieces from the right, wrapping the one that follows an `@`. */
function intersecting(following: string[], piece: string): string[] {
  following.push(piece === "@" ? `_xlfn.SINGLE(${following.pop() ?? ""})` : piece);
  return following;
}

/** The inverse of `toSavedForm`. A prefix that it could not put back stays. */
export function toTypedForm(saved: string, functions: FunctionIds): string {
  const sequence = (terms: readonly Term[]): string => terms.map(single).join("");

  function single(term: Term): string {
    if (term.kind !== "group") return writeTerm(term).replace(/^_xlpm\./i, "");
    const bare = bareName(term.name);
    const inside = term.parts.map(sequence).join(",");
    if (bare === "ANCHORARRAY") return `${inside}#`;
    if (bare === "SINGLE") return soleTerm(term.parts[0]) ? `@${inside}` : `@(${inside})`;
    const isKnown = savedName(bare, functions) !== bare;
    return (isKnown ? bare : term.name.replace(/^_xlpm\./i, "")) + term.open + inside + term.close;
  }

  return `=${/_xl|anchorarray/i.test(saved) ? sequence(parseTerms(saved)) : saved}`;
}
