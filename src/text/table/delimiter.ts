/** Works out what separates a file's cells. Papa Parse's own guess splits "1,5;2,5" at the commas. */
import { readNumberText } from "../number-text";
import { type Delimiter, sampleLines } from "./lines";

/** Each is less likely than the next to stand inside a cell, so the earlier wins a tie. */
const CANDIDATES = ["\t", ";", "|", ","] as const;

interface Fit {
  readonly delimiter: Delimiter;
  /** The lines that it splits, and whether they follow one another, all with as many cells. */
  readonly splitCount: number;
  readonly isRegular: boolean;
  /** Whether it splits most lines, from the first that it splits to the last. */
  readonly isPlausible: boolean;
  readonly splitsOnlyNumbers: boolean;
}

function fitOf(text: string, delimiter: Delimiter): Fit {
  const lines = sampleLines(text, delimiter).map(({ cells }) => cells);
  const isSplit = (cells: readonly string[]) => cells.length > 1;
  const split = lines.filter(isSplit);
  const body = lines.slice(lines.findIndex(isSplit), lines.map(isSplit).lastIndexOf(true) + 1);
  // A line above the first unsplit one may be a title with a comma in it.
  const tail = split.length === body.length ? split : split.slice(1);
  return {
    delimiter,
    splitCount: split.length,
    isRegular: body.every((cells) => cells.length === body[0].length),
    isPlausible:
      split.length > body.length / 2 && (split.length >= lines.length / 2 || split.length > 1),
    splitsOnlyNumbers:
      delimiter === "," && tail.every((cells) => readNumberText(cells.join()).kind !== "text"),
  };
}

/** The delimiter, or two of them, the likelier first, where the text makes sense with either. */
export function possibleDelimiters(text: string): Delimiter[] {
  const fits = CANDIDATES.map((delimiter) => fitOf(text, delimiter)).filter(
    (fit) => fit.isPlausible,
  );
  const most = Math.max(...fits.map(({ splitCount }) => splitCount));
  const [best, ...others] = fits.filter(({ splitCount }) => splitCount > most / 2);
  if (!best) return ["none"];
  // "1,234" on every line is one number, or two.
  if (best.splitsOnlyNumbers) return best.isRegular ? ["none", ","] : ["none"];
  const rival = others.find((fit) => fit.isRegular && fit.splitCount > best.splitCount);
  return rival ? [rival.delimiter, best.delimiter] : [best.delimiter];
}
