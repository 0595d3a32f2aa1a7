/** Formulas that find out what Microsoft's documentation leaves open about this Excel. */
import type { Ref } from "../../catalog/plan";
import type { Content } from "../../catalog/plan/sheet-plan";

export interface Probe {
  readonly question: string;
  /** Cells for `formula` to read, side by side. */
  readonly inputs: readonly Content[];
  formula(inputs: Ref): string;
  /** A formula that puts the result in words. */
  finding(result: Ref): string;
  /** Whether its result must stand in an Excel table, which a plan cannot make. */
  readonly inTable?: boolean;
}

/** This is 0.5 at 0, and refuses a blank. */
const normalAt = (x: Ref | string) => `DIST_CDF("normal(0, 1)", ${x})`;

const VALUE_ERROR = 3;
const NOT_AVAILABLE = 7;

/** Words for a number and for one kind of error. Anything else is unexpected. */
function either(result: Ref, ifNumber: string, error: number, ifError: string): string {
  return `IF(ISNUMBER(${result}), "${ifNumber}", IF(IFERROR(ERROR.TYPE(${result}), 0)=${error}, "${ifError}", "unclear"))`;
}

export const PROBES: readonly Probe[] = [
  {
    question: "An empty cell arrives as",
    inputs: [null],
    formula: (empty) => normalAt(empty),
    finding: (result) => either(result, "0", VALUE_ERROR, "a blank"),
  },
  {
    question: "An empty cell in a range arrives as",
    inputs: [1, null],
    formula: (range) => `INDEX(${normalAt(range)}, 1, 2)`,
    finding: (result) => either(result, "0", VALUE_ERROR, "a blank"),
  },
  {
    // Left out, the limit is unlimited. As 0, it is refused.
    question: "A skipped argument, as in F(1,,3), is",
    inputs: [0],
    formula: (attachment) => `DIST_LAYER("uniform(0, 1)", ${attachment}, , "mean")`,
    finding: (result) => either(result, "left out", VALUE_ERROR, "not left out"),
  },
  {
    question: "An input of #N/A gives",
    inputs: [{ formula: "=NA()" }],
    formula: (error) => normalAt(error),
    finding: (result) => either(result, "a number", NOT_AVAILABLE, "the same error"),
  },
  {
    question: "One bad element of a range spoils",
    inputs: [0, "text"],
    formula: (range) => `INDEX(${normalAt(range)}, 1, 1)`,
    finding: (result) => either(result, "its own cell", VALUE_ERROR, "every cell"),
  },
  {
    question: "Text such as =1+1 that the pane writes",
    inputs: ["=1+1", "1-2", "007"],
    formula: (texts) => [0, 1, 2].map((at) => texts.cell(0, at)).join('&" "&'),
    finding: (result) => `IF(${result}="=1+1 1-2 007", "stays text", "is changed")`,
  },
  {
    question: "A 1 by 1 result in an Excel table",
    inputs: [0],
    formula: (zero) => normalAt(zero),
    finding: (result) =>
      `IF(ISNUMBER(${result}), "works", IF(ISTEXT(${result}), "not tried", "fails"))`,
    inTable: true,
  },
];
