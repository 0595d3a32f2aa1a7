/** Distribution text as a tree, and the one way in which a tree is written. */
import { show } from "../../arguments";

export const LONGEST_TEXT = 32_767;
export const DEEPEST_FORM = 32;
export const DEEPEST_AGGREGATE = 4;

export const PAST_LIMIT = {
  "too long": `the text is too long: a cell holds ${show(LONGEST_TEXT)} characters`,
  "too deep": `the text is too deep: forms may nest ${DEEPEST_FORM} deep, and compound, sum and tweedie ${DEEPEST_AGGREGATE}`,
};

/** `Infinity` stands for the word `unlimited`. */
export type Item = number | Call;
export type Term = Item | readonly Item[];

export interface Argument {
  readonly name?: string;
  readonly term: Term;
}

export interface Call {
  readonly form: string;
  readonly given: readonly Argument[];
}

export function isList(term: Term): term is readonly Item[] {
  return Array.isArray(term);
}

export function isCall(term: Term): term is Call {
  return typeof term === "object" && !isList(term);
}

/** Lower case, ", " between items, and each number in the shortest form that reads back exactly. */
export function writeTerm(term: Term): string {
  if (typeof term === "number") return term === Infinity ? "unlimited" : String(term);
  if (isList(term)) return `[${term.map(writeTerm).join(", ")}]`;
  const given = term.given.map(({ name, term }) => `${name ? `${name}=` : ""}${writeTerm(term)}`);
  return `${term.form}(${given.join(", ")})`;
}
