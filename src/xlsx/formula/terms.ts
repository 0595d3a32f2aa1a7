/** A formula as a tree of its brackets. Operators stay in line, without precedence. */
import { isSymbol, type Token, tokenize } from "./tokens";

export type Term = Token | Group;

/** A call, a bracketed expression or an array constant. */
export interface Group {
  readonly kind: "group";
  /** The function's name as written, or empty if this is no call. */
  readonly name: string;
  readonly open: string;
  /** What stands between the commas. */
  readonly parts: readonly (readonly Term[])[];
  /** Empty if the formula ends first. */
  readonly close: string;
}

/** Excel allows 64 levels of functions. Brackets past this depth stay plain symbols. */
const DEEPEST = 256;

export function parseTerms(formula: string): Term[] {
  const tokens = tokenize(formula);
  let next = 0;

  function sequence(depth: number): Term[] {
    const terms: Term[] = [];
    while (next < tokens.length && !(depth > 0 && isSymbol(tokens[next], ",)}"))) {
      const token = tokens[next++];
      if (depth >= DEEPEST) terms.push(token);
      else if (token.kind === "function") {
        terms.push(group(token.prefix + token.text, tokens[next++].text, depth));
      } else if (isSymbol(token, "({")) terms.push(group("", token.text, depth));
      else terms.push(token);
    }
    return terms;
  }

  function group(name: string, open: string, depth: number): Group {
    const parts = [sequence(depth + 1)];
    while (isSymbol(tokens[next++], ",")) parts.push(sequence(depth + 1));
    return { kind: "group", name, open, parts, close: tokens[next - 1]?.text ?? "" };
  }

  return sequence(0);
}

export function writeTerms(terms: readonly Term[]): string {
  return terms.map(writeTerm).join("");
}

export function writeTerm(term: Term): string {
  if (term.kind !== "group") return term.prefix + term.text;
  return term.name + term.open + term.parts.map(writeTerms).join(",") + term.close;
}

/** Every term at every depth, in the order written. */
export function* allTerms(terms: readonly Term[]): Generator<Term> {
  for (const term of terms) {
    yield term;
    if (term.kind === "group") for (const part of term.parts) yield* allTerms(part);
  }
}

export function withoutSpaces(terms: readonly Term[]): Term[] {
  return terms.filter((term) => term.kind !== "space");
}

/** The one term of a part, spaces aside, if it has just one. */
export function soleTerm(part: readonly Term[]): Term | undefined {
  const terms = withoutSpaces(part);
  return terms.length === 1 ? terms[0] : undefined;
}

export function isOperator(term: Term | undefined, symbols: string): boolean {
  return term?.kind !== "group" && isSymbol(term, symbols);
}
