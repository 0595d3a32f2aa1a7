/** Splits delimited text into cells, all still text. */
import Papa from "papaparse";
import { UnreadableTable } from "./unreadable";

/** What stands between cells. With "none", each line is one cell. */
export type Delimiter = "\t" | ";" | "|" | "," | "none";

/** A row of the file that holds something. */
export interface Line {
  /** Where it starts in the file, from 1. */
  readonly number: number;
  readonly cells: readonly string[];
  readonly followsGap: boolean;
}

/** No text that is read holds this, so it can stand for "no delimiter" and "no quote". */
const ABSENT = "\0";

/** To Papa Parse, a quote after a space is part of the text. People write `a, "b"` all the same. */
function withoutSpaceBeforeQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  return text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, "gm"), "$1$2");
}

function parse(text: string, delimiter: Delimiter, preview: number) {
  const settings = {
    delimiter: delimiter === "none" ? ABSENT : delimiter,
    newline: "\n",
    preview,
  } as const;
  const parsed = Papa.parse<string[]>(withoutSpaceBeforeQuotes(text, settings.delimiter), settings);
  // Excel's clipboard leaves a cell such as `"A" rated` unquoted.
  const isFromClipboard = delimiter === "\t" || delimiter === "none";
  if (parsed.errors.length === 0 || !isFromClipboard) return parsed;
  return Papa.parse<string[]>(text, { ...settings, quoteChar: "\x01" });
}

function toLines(rows: readonly string[][], brokenRow?: number): Line[] {
  const lines: Line[] = [];
  let [number, followsGap] = [1, false];
  rows.forEach((row, index) => {
    if (index === brokenRow) {
      throw new UnreadableTable(
        `Line ${number} opens a quotation mark that is not closed at the end of its cell. Close it, or double a mark that is part of the text.`,
      );
    }
    const cells = row.map((cell) => cell.trim());
    const isEmpty = cells.every((cell) => cell === "");
    if (!isEmpty) lines.push({ number, cells, followsGap });
    followsGap = isEmpty;
    number += 1;
    for (const cell of row) if (cell.includes("\n")) number += cell.split("\n").length - 1;
  });
  return lines;
}

export function splitLines(text: string, delimiter: Delimiter): Line[] {
  const { data, errors } = parse(text, delimiter, 0);
  return toLines(data, errors[0]?.row);
}

/** The first few hundred lines, however badly `delimiter` suits them. */
export function sampleLines(text: string, delimiter: Delimiter): Line[] {
  return toLines(parse(text, delimiter, 400).data);
}
