/** The figures that a paper prints, and the live checks of our results against them. */
import { cellAddress } from "./address";
import type { Canvas } from "./canvas";
import { decimals, percent, WHOLE } from "./formats";
import type { Position } from "./sheet-plan";
import { widthOf } from "./widths";

/**
 * A figure as the paper prints it: "8.65", "1,640", "0.43%". Its last digit sets the tolerance,
 * unless the paper worked from rounded inputs and a wider one is given. A figure that the right
 * value does not agree with needs an erratum.
 */
export type Figure =
  string | { readonly figure: string; readonly tolerance?: number; readonly erratum?: string };

/** A column of figures from one line: "- 2.59 2.17!". A dash is no figure, and "!" marks one that `erratum` covers. */
export function figures(line: string, erratum?: string): (Figure | null)[] {
  return line.split(/\s+/).map((figure) => {
    if (figure === "-") return null;
    return figure.endsWith("!") ? { figure: figure.slice(0, -1), erratum } : figure;
  });
}

const FIGURE = /^(-?[\d,]+(?:\.(\d+))?)(%?)$/;

/** Arithmetic must not tip a result that lies on the edge of the paper's rounding. */
const SPARE_DIGITS = 6;

function readFigure(given: Figure) {
  const { figure, tolerance, erratum } = typeof given === "string" ? { figure: given } : given;
  const match = FIGURE.exec(figure);
  if (!match) throw new Error(`"${figure}" is not a printed figure`);
  const [, digits, { length: places } = "", percentSign] = match;
  const shift = percentSign ? 2 : 0;
  const plainFormat = places === 0 && !digits.includes(",") ? WHOLE : decimals(places);
  return {
    value: Number(`${digits.replaceAll(",", "")}e-${shift}`),
    format: percentSign ? percent(places) : plainFormat,
    tolerance: tolerance ?? Number(`5e-${places + shift + 1}`),
    erratum,
  };
}

export interface Comparison {
  readonly computed: Position;
  readonly figure: Figure;
  /** Where the printed figure goes. */
  readonly place: Position;
}

/** Writes the figures, and one verdict on them all. A `caption` shows in front of each figure. */
export function writeCheck(
  canvas: Canvas,
  comparisons: readonly Comparison[],
  verdict: Position,
  caption = "",
): void {
  const errata = new Set<number>();
  const conditions = comparisons.map(({ computed: { row, column }, figure, place }) => {
    const { value, format, tolerance, erratum } = readFigure(figure);
    const captioned = caption ? `"${caption}"${format};"${caption}-"${format}` : format;
    canvas.write(place, [[value]]);
    canvas.style({ ...place, rows: 1, columns: 1 }, { role: "printed", format: captioned });
    canvas.widen(place.column, widthOf(value, format) + caption.length);
    canvas.printedFigures.push({
      computed: { row, column },
      printed: value,
      tolerance: tolerance * (1 + 10 ** -(SPARE_DIGITS + 1)),
      verdict,
      ...(erratum && { erratum }),
    });
    if (erratum) errata.add(canvas.erratumNumber(erratum));
    const digits = Math.ceil(-Math.log10(tolerance)) + SPARE_DIGITS;
    return `ROUND(ABS(${cellAddress({ row, column })}-${cellAddress(place)}),${digits})<=${tolerance}`;
  });
  const test = conditions.length === 1 ? conditions[0] : `AND(${conditions.join(",")})`;
  const differs = errata.size > 0 ? `differs: erratum ${[...errata].join(", ")}` : "differs";
  canvas.write(verdict, [[{ formula: `=IF(${test},"agrees","${differs}")` }]]);
  canvas.style({ ...verdict, rows: 1, columns: 1 }, { role: "check", align: "center" });
  canvas.widen(verdict.column, widthOf(differs));
}
