/** Decides which cells are numbers, with which decimal mark, and how to show them. */
import { type DecimalMark, readNumberText } from "../number-text";

export type Cell = number | string | null;

/** A cell that is one number with a decimal point, and another with a decimal comma. */
export interface Doubt {
  readonly text: string;
  readonly withPoint: number;
  readonly withComma: number;
}

/** A column whose doubtful cells are still to be settled. */
export interface Draft {
  readonly texts: readonly string[];
  readonly cells: readonly (Cell | Doubt)[];
  /** The decimal marks that its other cells prove. */
  readonly marks: ReadonlySet<DecimalMark>;
}

/** Most cells are like this, and need no closer look. Three decimals could be a thousand. */
const PLAIN = /^-?(?:0|[1-9]\d{0,14})(?:\.(?:\d{1,2}|\d{4,}))?$/;
/** A number would lose the zeros of "007", and the end of a 16-digit policy number. */
const CODE = /^(?:0\d+|\d{16,})$/;
const MOST_DECIMALS = 6;

export function isDoubt(cell: Cell | Doubt): cell is Doubt {
  return typeof cell === "object" && cell !== null;
}

function readCell(text: string, marks: Set<DecimalMark>): Cell | Doubt {
  if (PLAIN.test(text)) {
    if (text.includes(".")) marks.add(".");
    return Number(text);
  }
  if (!/\p{Nd}/u.test(text)) return text === "" ? null : text;
  // A Japanese or Chinese keyboard types digits and signs at full width.
  const narrow = text.replace(/[！-～]/g, (character) => character.normalize("NFKC"));
  const reading = readNumberText(narrow);
  if (reading.kind === "text") return text;
  if (reading.kind === "ambiguous")
    return { text, withPoint: reading.withPoint, withComma: reading.withComma };
  if (!marks.has(".") && readNumberText(narrow, ",").kind === "text") marks.add(".");
  if (!marks.has(",") && readNumberText(narrow, ".").kind === "text") marks.add(",");
  return reading.value;
}

export function draftColumn(texts: readonly string[]): Draft {
  const marks = new Set<DecimalMark>();
  // Where one cell is a code, "123" and "12E3" beside it are codes too.
  const holdsCodes = texts.some((text) => CODE.test(text) || /^\d+[A-DF-Z]\d+$/.test(text));
  const cells = texts.map((text) =>
    holdsCodes && /^\d+(?:E\d+)?$/.test(text) ? text : readCell(text, marks),
  );
  return { texts, cells, marks };
}

export function settle(cell: Cell | Doubt, mark: DecimalMark): Cell {
  if (!isDoubt(cell)) return cell;
  return mark === "." ? cell.withPoint : cell.withComma;
}

/** An Excel number format that shows the column about as the file does. */
export function formatOf(texts: readonly string[], cells: readonly Cell[]): string {
  const numbers = cells.filter((cell) => typeof cell === "number");
  if (numbers.length === 0) return "General";
  const written = texts.filter((_, row) => typeof cells[row] === "number" && cells[row] !== 0);
  const isPercent = written.length > 0 && written.every((text) => text.includes("%"));
  let decimals = 0;
  for (const number of numbers) {
    const size = Math.abs(number) * (isPercent ? 100 : 1);
    if (size >= 1e15 || (size > 0 && size < 10 ** -MOST_DECIMALS)) return "0.000E+00";
    while (decimals < MOST_DECIMALS && !isWhole(size * 10 ** decimals)) decimals++;
  }
  // Years and account numbers take no separators, so there are none unless the file has them.
  const isGrouped =
    written.some((text) => /\d[,.'’\s]\d{3}(?!\d)/.test(text)) &&
    numbers.some((number) => Math.abs(number) >= 1000);
  return `${isGrouped ? "#,##0" : "0"}${decimals > 0 ? `.${"0".repeat(decimals)}` : ""}${isPercent ? "%" : ""}`;
}

function isWhole(number: number): boolean {
  return Math.abs(number - Math.round(number)) <= number * 1e-14;
}
