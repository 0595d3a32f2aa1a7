/** Finds the table in a file: below any title, above any footnotes, between any empty columns. */
import { readNumberText } from "../number-text";
import type { Line } from "./lines";
import { quoted, UnreadableTable } from "./unreadable";

/** The most lines that are taken for a title, or for footnotes. */
export const MOST_NOTES = 20;
const SAMPLE_LINES = 200;
/** What programs and people write in place of a number. */
const NO_VALUE = /^(?:n\/?a|nan|null|none|-?inf|#.*)$/i;

const isNumber = (cell = "") => readNumberText(cell).kind !== "text";
const filled = ({ cells }: Line) => cells.filter((cell) => cell !== "");
const hasNumber = (line?: Line) => line?.cells.some((cell) => isNumber(cell)) ?? false;

/** How many cells a line has, up to its last filled one. */
function reach({ cells }: Line): number {
  let count = cells.length;
  while (cells[count - 1] === "") count--;
  return count;
}

export function textOf(line: Line): string {
  return filled(line).join(", ");
}

/** In one column, nothing but a gap, or the "# " of a comment, sets a title off from the header. */
function startOfColumn(top: readonly Line[]): number {
  const firstNumber = top.findIndex(hasNumber);
  const texts = top.slice(0, firstNumber < 0 ? 2 : firstNumber);
  const isSetOff = texts.map(
    ({ followsGap }, at) => followsGap || (at > 0 && texts[at - 1].cells[0].startsWith("# ")),
  );
  return Math.max(0, isSetOff.lastIndexOf(true));
}

/** The index of the table's first line. Whatever is above it is a title. */
export function startOfTable(lines: readonly Line[]): number {
  const top = lines.slice(0, MOST_NOTES + 1);
  const sample = lines.slice(0, SAMPLE_LINES);
  const reaches = sample.filter((line) => filled(line).length > 1).map(reach);
  if (reaches.length === 0) return startOfColumn(top);
  const usualReach = reaches.sort((one, other) => one - other)[Math.floor(reaches.length / 2)];

  const isCaption = (line: Line, next?: Line) =>
    next !== undefined &&
    !hasNumber(next) &&
    filled(next).length >= filled(line).length &&
    ((next.followsGap && !lines.slice(2, 6).every(({ followsGap }) => followsGap)) ||
      filled(next).length > filled(line).length + 1);
  const start = top.findIndex(
    (line, index) => reach(line) >= usualReach && !isCaption(line, lines[index + 1]),
  );
  if (start <= 0) return 0;
  // A header that is short of its rows is still the header, not a title.
  const above = lines[start - 1];
  const isShortHeader =
    filled(above).length > 1 && !lines[start].followsGap && !looksLikeHeader(lines.slice(start));
  return isShortHeader ? start - 1 : start;
}

/** Whether the first line is plainly a header. One such as "2019, 0.5, 0.7" could as well be data. */
export function looksLikeHeader([first, ...rest]: readonly Line[]): boolean {
  if (!hasNumber(first)) return true;
  const below = rest.slice(0, SAMPLE_LINES);
  const headsNumbers = (cell: string, column: number) =>
    cell !== "" &&
    !isNumber(cell) &&
    below.some(({ cells }) => isNumber(cells[column])) &&
    column === first.cells.findIndex(Boolean);
  if (first.cells.some(headsNumbers)) return true;
  // A triangle, or a table by rating, is headed by ages or years in even steps.
  const years = first.cells
    .slice(1)
    .filter((cell) => isNumber(cell))
    .map(Number);
  const step = years[1] - years[0];
  const isEven = years.every((year, at) => Number.isInteger(year) && year === years[0] + at * step);
  return (
    !isNumber(first.cells[0]) &&
    step > 0 &&
    isEven &&
    (years.length > 2 || step === 1 || step === 12)
  );
}

/** Whether the second line could be the real header: it has words above every column of numbers. */
export function hasSecondHeader([, second, ...rest]: readonly Line[]): boolean {
  const below = rest.slice(0, SAMPLE_LINES);
  if (!below.some(hasNumber) || hasNumber(second)) return false;
  const isNumeric = (column: number) =>
    below.filter(({ cells }) => isNumber(cells[column])).length > below.length / 2;
  const names = second.cells.filter((_, column) => isNumeric(column));
  return names.length > 0 && names.every((name) => /\p{L}/u.test(name) && !NO_VALUE.test(name));
}

/** The index past the table's last line. Lone texts after a gap, at the end, are footnotes. */
export function endOfTable(lines: readonly Line[]): number {
  const isLoneText = (line: Line) => filled(line).length === 1 && !hasNumber(line);
  if (filled(lines[0]).length === 1 && !lines.slice(0, 2).some(hasNumber)) return lines.length;
  let end = lines.length;
  for (let at = end - 1; at > 1 && at >= lines.length - MOST_NOTES && isLoneText(lines[at]); at--) {
    if (lines[at].followsGap) end = at;
  }
  return end;
}

/** The positions of the columns that hold anything. */
export function usedColumns(lines: readonly Line[]): number[] {
  const used = new Set<number>();
  for (const { cells } of lines) cells.forEach((cell, column) => cell !== "" && used.add(column));
  return [...used].sort((one, other) => one - other);
}

/** A line with more cells than the header has an unquoted delimiter, and its cells have slipped. */
export function requireFit(header: Line, rows: readonly Line[]): void {
  const long = rows.find((line) => reach(line) > header.cells.length);
  if (!long) return;
  throw new UnreadableTable(
    `Line ${long.number} (${quoted(textOf(long))}) has ${reach(long)} cells, but the header on line ${header.number} has ${header.cells.length}. Put quotation marks around any cell that holds the separator, or name every column.`,
  );
}
