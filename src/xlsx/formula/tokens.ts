/** Splits a formula so that quoted text and sheet names are never taken for code. */
import { parseArea } from "../../catalog/plan/address";

export interface Token {
  readonly kind:
    | "text"
    | "number"
    | "error"
    /** `A1`, `$A$1:$B$2`, `A:B` or `1:2`. */
    | "reference"
    | "name"
    /** A name that an opening bracket follows. */
    | "function"
    /** `Claims[Paid]` or `[@Paid]`. */
    | "table"
    | "space"
    | "symbol";
  /** What qualifies a reference or a name, as written: `'Exhibit 4'!`. Otherwise empty. */
  readonly prefix: string;
  readonly text: string;
}

const NAME_PART = String.raw`[\p{L}\p{M}\p{N}_.\\?]`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const ENDS = String.raw`(?!${NAME_PART}|[(\[!])`;
const sticky = (source: string) => new RegExp(source, "iuy");

/** `Sheet!`, `'A sheet'!`, `Jan:Dec!` or `[1]Sheet!`. In `A1:Sheet!B2` the colon joins two cells. */
const PREFIX = sticky(
  String.raw`(?:'(?:[^']|'')*'|\[[^\[\]]*\]${NAME_PART}*|(?!${CELL}:)${NAME_PART}+(?::${NAME_PART}+)?)!`,
);
const CELLS = sticky(`${CELL}(?::${CELL})?${ENDS}`);
const LINES = sticky(String.raw`(?:\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)${ENDS}`);
const ANY = sticky("[^]");
const NAME = String.raw`[\p{L}_\\]${NAME_PART}*`;
const BRACKETED = String.raw`(?:'.|[^\[\]'])`;

const PATTERNS: readonly (readonly [Token["kind"], RegExp])[] = [
  ["text", sticky(`"(?:[^"]|"")*"`)],
  ["space", sticky(String.raw`\s+`)],
  ["error", sticky(String.raw`#(?:N/A|GETTING_DATA|[A-Z]+(?:/0)?[!?])`)],
  ["reference", LINES],
  ["number", sticky(String.raw`(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?`)],
  ["function", sticky(String.raw`${NAME}(?=\()`)],
  ["table", sticky(String.raw`(?:${NAME})?\[(?:${BRACKETED}|\[${BRACKETED}*\])*\]`)],
  ["name", sticky(NAME)],
];

function matchAt(pattern: RegExp, formula: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(formula)?.[0] ?? "";
}

function tokenAt(formula: string, start: number): Token {
  const prefix = matchAt(PREFIX, formula, start);
  const index = start + prefix.length;
  // `ZZZ1` looks like a cell, but lies off the sheet and so is a name.
  const cells = matchAt(CELLS, formula, index);
  if (cells && parseArea(cells)) return { kind: "reference", prefix, text: cells };
  for (const [kind, pattern] of PATTERNS) {
    const text = matchAt(pattern, formula, index);
    if (text) return { kind, prefix, text };
  }
  // A sheet's name with no reference after it is a symbol of no text.
  return { kind: "symbol", prefix, text: prefix ? "" : matchAt(ANY, formula, index) };
}

/** Nothing is refused, and the tokens joined are the very text. */
export function tokenize(formula: string): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < formula.length;) {
    const token = tokenAt(formula, index);
    tokens.push(token);
    index += token.prefix.length + token.text.length;
  }
  return tokens;
}

/** The formula with each token for which `replace` returns text replaced, its prefix too. */
export function replaceTokens(formula: string, replace: (token: Token) => string | undefined) {
  return tokenize(formula)
    .map((token) => replace(token) ?? token.prefix + token.text)
    .join("");
}

export function isSymbol(token: Token | undefined, symbols: string): boolean {
  return token?.kind === "symbol" && token.text !== "" && symbols.includes(token.text);
}
