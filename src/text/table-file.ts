/** Reads a CSV or TSV file, or pasted text, as people save it. It asks where it would have to guess. */
import { type Cell, type Draft, draftColumn, formatOf, settle } from "./table/columns";
import { chooseMarks } from "./table/decimal-marks";
import { decode, type Encoding } from "./table/decode";
import { possibleDelimiters } from "./table/delimiter";
import {
  endOfTable,
  hasSecondHeader,
  looksLikeHeader,
  MOST_NOTES,
  requireFit,
  startOfTable,
  textOf,
  usedColumns,
} from "./table/layout";
import { type Delimiter, type Line, splitLines } from "./table/lines";
import {
  type Choices,
  delimiterQuestion,
  headerQuestion,
  type Question,
  whichHeaderQuestion,
} from "./table/questions";
import { UnreadableTable } from "./table/unreadable";
import { strayText, totalRow } from "./table/warnings";

export { type Choices, type Question, UnreadableTable };

export interface TableReading {
  /** The lines above the header, and the footnotes below the rows. */
  readonly title: readonly string[];
  readonly footnotes: readonly string[];
  readonly header: readonly Cell[];
  readonly rows: readonly (readonly Cell[])[];
  /** An Excel number format for each column. */
  readonly formats: readonly string[];
  /** While there are any, the reading is only a preview: answer them through `Choices`. */
  readonly questions: readonly Question[];
  /** What was kept as it is, but may not be meant: text among numbers, a row of totals. */
  readonly warnings: readonly string[];
  /** How it was read. Only a file has an encoding. */
  readonly readAs: Required<Choices> & { readonly encoding?: Encoding };
}

const LARGEST_FILE = 5 * 2 ** 20;
/** A sheet's size, less the rows for a title, a source and notes. */
const MOST_ROWS = 1_048_576 - 2 * MOST_NOTES - 10;
const MOST_COLUMNS = 16_384;
/** Office.js takes no larger range. A small file reaches this only if most of its rows are short. */
const MOST_CELLS = 5_000_000;
const LONGEST_CELL = 32_767;

/** Refuses a file by its size alone, so that it need not be read. */
export function requireReadableSize(bytes: number): void {
  if (bytes <= LARGEST_FILE) return;
  const megabytes = (Math.ceil((10 * bytes) / 2 ** 20) / 10).toFixed(1);
  throw new UnreadableTable(`This is ${megabytes} MB, and the limit is 5 MB.`);
}

export function readTableFile(bytes: Uint8Array, choices: Choices = {}): TableReading {
  requireReadableSize(bytes.length);
  const { text, encoding } = decode(bytes);
  const reading = readTableText(text, choices);
  return { ...reading, readAs: { ...reading.readAs, encoding } };
}

export function readTableText(text: string, choices: Choices = {}): TableReading {
  requireReadableSize(text.length);
  const questions: Question[] = [];
  const { delimiter, lines } = split(text, choices, questions);
  const { above, header, body, below } = locate(lines, choices, questions);
  const table = header ? [header, ...body] : body;
  const positions = usedColumns(table);
  requireRoom(lines, body.length, positions.length);

  const names = positions.map((at, index) =>
    header ? (header.cells[at] ?? "") : `Column ${index + 1}`,
  );
  // A header can hold numbers too, such as limits, so it is read as one more column.
  const heading = draftColumn(names);
  const drafts = positions.map((at) => draftColumn(body.map(({ cells }) => cells[at] ?? "")));
  const lineOf = (draft: Draft, index: number) =>
    (draft === heading ? table[0] : body[index]).number;
  const decision = chooseMarks([heading, ...drafts], { ...choices, delimiter }, lineOf);
  const [decimalMark, ...marks] = decision.marks;
  const columns = drafts.map(({ cells }, at) => cells.map((cell) => settle(cell, marks[at])));
  return {
    title: above.map(textOf),
    footnotes: below.map(textOf),
    header: heading.cells.map((cell) => settle(cell, decimalMark)),
    rows: body.map((_, row) => columns.map((cells) => cells[row])),
    formats: drafts.map(({ texts }, at) => formatOf(texts, columns[at])),
    questions: [...questions, ...decision.questions],
    warnings: [
      ...columns.flatMap((cells, at) => strayText(names[at], cells, body)),
      ...totalRow(body),
    ],
    readAs: { delimiter, decimalMark, headerLine: header?.number ?? "none" },
  };
}

function split(given: string, choices: Choices, questions: Question[]) {
  if (given.includes("\0")) throw new UnreadableTable("This is not a text file. Save it as CSV.");
  let text = given.replace(/^\ufeff+/, "").replace(/\r*\n|\r/g, "\n");
  // DOS programs end a file with this character.
  if (text.trimEnd().endsWith("\x1a")) text = text.trimEnd().slice(0, -1);
  // Text copied from a chat or a wiki can come between fences.
  text = text.replace(/^```\w*$/gm, "");
  // Excel takes a first line of "sep=;" as naming the delimiter.
  const [hint = "", named] = /^"?sep=([\t;|,])"?(?=\n)/i.exec(text) ?? [];
  text = text.slice(hint.length);
  const known = choices.delimiter ?? (named as Delimiter | undefined);
  const delimiters = known ? [known] : possibleDelimiters(text);
  if (delimiters.length > 1) questions.push(delimiterQuestion(delimiters));
  const lines = splitLines(text, delimiters[0]);
  if (lines.length === 0) throw new UnreadableTable("There is nothing in it.");
  return { delimiter: delimiters[0], lines };
}

function locate(lines: readonly Line[], { headerLine }: Choices, questions: Question[]) {
  const start =
    typeof headerLine === "number"
      ? lines.findIndex(({ number }) => number === headerLine)
      : startOfTable(lines);
  if (start < 0)
    throw new UnreadableTable(`Line ${headerLine} is empty, so it cannot be the header.`);
  if (start > MOST_NOTES)
    throw new UnreadableTable(`At most ${MOST_NOTES} lines may stand above the header.`);
  const rest = lines.slice(start);
  const table = rest.slice(0, endOfTable(rest));
  const hasHeader = headerLine === undefined ? looksLikeHeader(table) : headerLine !== "none";
  if (!hasHeader && headerLine === undefined) questions.push(headerQuestion(table[0]));
  const [header, body] = hasHeader ? [table[0], table.slice(1)] : [undefined, table];
  if (body.length === 0) throw new UnreadableTable("It has a header, but no rows under it.");
  if (header) requireFit(header, body);
  if (header && headerLine === undefined && hasSecondHeader(table)) {
    questions.push(whichHeaderQuestion(table.slice(0, 2)));
  }
  return { above: lines.slice(0, start), header, body, below: rest.slice(table.length) };
}

function requireRoom(lines: readonly Line[], rows: number, columns: number): void {
  const sizes = [
    [rows, MOST_ROWS, "rows"],
    [columns, MOST_COLUMNS, "columns"],
    [rows * columns, MOST_CELLS, "cells"],
  ] as const;
  for (const [size, most, unit] of sizes) {
    if (size <= most) continue;
    const [has, limit] = [size, most].map((count) => count.toLocaleString("en-US"));
    throw new UnreadableTable(`It has ${has} ${unit}, and a sheet can take ${limit}.`);
  }
  const long = lines.find(({ cells }) => cells.some((cell) => cell.length > LONGEST_CELL));
  if (long) throw new UnreadableTable(`Line ${long.number} has more text than a cell can hold.`);
}
