/** Reads distribution text into a tree. It knows the grammar, but no form. */
import { ArgumentError, show } from "../../arguments";
import {
  type Argument,
  type Call,
  DEEPEST_FORM,
  type Item,
  LONGEST_TEXT,
  PAST_LIMIT,
  type Term,
} from "./syntax";

const SPACE = /\s*/y;
const NAME = /[a-z][a-z\d_]*/iy;
const NUMBER = /([+-]?(\d+\.?\d*|\.\d+))(?:e([+-]?\d+))?(\s*%)?/iy;
const EXAMPLE = "lognormal(8, 1.5)";

/** A refusal names `argument`, and gives the position of the character at fault. */
export function parseText(text: string, argument: string): Call {
  if (text.length > LONGEST_TEXT) throw new ArgumentError(argument, PAST_LIMIT["too long"]);
  if (!/^\s*[a-z]/i.test(text)) {
    throw new ArgumentError(argument, `must be text such as "${EXAMPLE}", not ${show(text)}`);
  }
  return new Parser(text, argument).whole();
}

class Parser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly argument: string,
  ) {}

  whole(): Call {
    const call = this.call(this.name() ?? "");
    if (this.next() !== "") throw this.expected("nothing after the last bracket");
    return call;
  }

  private call(form: string): Call {
    if (!this.take("(")) throw this.expected(`"(" after ${show(form)}`);
    if (++this.depth > DEEPEST_FORM) throw this.fault(PAST_LIMIT["too deep"]);
    const given = this.take(")") ? [] : this.series(() => this.given(), ")");
    this.depth--;
    return { form, given };
  }

  private series<T>(read: () => T, closer: string): T[] {
    const entries = [read()];
    while (this.take(",")) entries.push(read());
    if (!this.take(closer)) throw this.expected(`"," or "${closer}"`);
    return entries;
  }

  private given(): Argument {
    const start = this.at;
    const name = this.name();
    if (name && this.take("=")) return { name, term: this.term() };
    this.at = start;
    return { term: this.term() };
  }

  private term(): Term {
    if (!this.take("[")) return this.item();
    return this.take("]") ? [] : this.series(() => this.item(), "]");
  }

  private item(): Item {
    const name = this.name();
    if (name === undefined) return this.number();
    return name === "unlimited" ? Infinity : this.call(name);
  }

  private number(): number {
    NUMBER.lastIndex = this.at;
    const match = NUMBER.exec(this.text);
    if (!match) throw this.expected("a number or a form");
    const [written, signed, digits, exponent = "0", percent] = match;
    if (/^0\d/.test(digits)) {
      throw this.fault(
        `${show(written)} starts with 0: write numbers without thousands separators`,
      );
    }
    // Moving the exponent, unlike dividing by 100, makes 1.1% the same number as 0.011.
    const value = Number(`${signed}e${percent ? BigInt(exponent) - 2n : exponent}`);
    if (!Number.isFinite(value)) throw this.fault(`${show(written)} is too large a number`);
    this.at += written.length;
    return value + 0;
  }

  private name(): string | undefined {
    this.next();
    NAME.lastIndex = this.at;
    const name = NAME.exec(this.text)?.[0];
    this.at += name?.length ?? 0;
    return name?.toLowerCase();
  }

  /** Skips white space, and gives the character that follows. */
  private next(): string {
    SPACE.lastIndex = this.at;
    SPACE.test(this.text);
    this.at = SPACE.lastIndex;
    return this.text.charAt(this.at);
  }

  private take(character: string): boolean {
    if (this.next() !== character) return false;
    this.at++;
    return true;
  }

  private expected(what: string): ArgumentError {
    const found = this.next();
    return this.fault(`expected ${what}, but ${found ? `found ${show(found)}` : "the text ends"}`);
  }

  private fault(reason: string): ArgumentError {
    return new ArgumentError(this.argument, `at character ${this.at + 1}, ${reason}`);
  }
}
