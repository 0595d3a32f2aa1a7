/** What the reader asks where a file can be read two ways. */
import type { DecimalMark } from "../number-text";
import type { Doubt } from "./columns";
import { textOf } from "./layout";
import type { Delimiter, Line } from "./lines";
import { quoted } from "./unreadable";

/** Each one that is given overrules the reader's own judgement. */
export interface Choices {
  readonly delimiter?: Delimiter;
  /** For numbers such as "1,800" that could have either. */
  readonly decimalMark?: DecimalMark;
  /** The line of the file that holds the header, from 1. With "none", the columns are numbered. */
  readonly headerLine?: number | "none";
}

export interface Question {
  readonly about: keyof Choices;
  readonly text: string;
  /** Until it is answered, the table is read by the first. */
  readonly answers: readonly { readonly label: string; readonly choice: Choices }[];
}

export const DELIMITER_NAMES: Readonly<Record<Delimiter, string>> = {
  ",": "Commas",
  ";": "Semicolons",
  "\t": "Tabs",
  "|": "Vertical bars",
  none: "Nothing: it is one column",
};

export function delimiterQuestion(delimiters: readonly Delimiter[]): Question {
  return {
    about: "delimiter",
    text: "What separates the columns?",
    answers: delimiters.map((delimiter) => ({
      label: DELIMITER_NAMES[delimiter],
      choice: { delimiter },
    })),
  };
}

export function headerQuestion(line: Line): Question {
  return {
    about: "headerLine",
    text: `Is line ${line.number} (${quoted(textOf(line))}) the header?`,
    answers: [
      { label: "No, it is data", choice: { headerLine: "none" } },
      { label: "Yes, it names the columns", choice: { headerLine: line.number } },
    ],
  };
}

export function whichHeaderQuestion(lines: readonly Line[]): Question {
  return {
    about: "headerLine",
    text: "Which line is the header?",
    answers: lines.map((line) => ({
      label: `Line ${line.number}: ${quoted(textOf(line))}`,
      choice: { headerLine: line.number },
    })),
  };
}

export function decimalMarkQuestion({ text, withPoint, withComma }: Doubt, line: number): Question {
  return {
    about: "decimalMark",
    text: `Which number is ${quoted(text)}, on line ${line}?`,
    answers: [
      { label: `${withPoint}: the decimal mark is a point`, choice: { decimalMark: "." } },
      { label: `${withComma}: the decimal mark is a comma`, choice: { decimalMark: "," } },
    ],
  };
}
