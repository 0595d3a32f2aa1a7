/** Settles numbers such as "1.800", which differ by the decimal mark. */
import type { DecimalMark } from "../number-text";
import { type Draft, isDoubt } from "./columns";
import { type Choices, decimalMarkQuestion, type Question } from "./questions";

const only = (marks: ReadonlySet<DecimalMark>) => (marks.size === 1 ? [...marks][0] : undefined);

/**
 * The mark for each draft: the one that its other cells prove, that the user chose, or that the
 * rest of the file proves. Failing those, there is a question.
 */
export function chooseMarks(
  drafts: readonly Draft[],
  { decimalMark, delimiter }: Choices,
  lineOf: (draft: Draft, index: number) => number,
): { marks: DecimalMark[]; questions: Question[] } {
  const proven = new Set(drafts.flatMap(({ marks }) => [...marks]));
  const known = drafts.map(({ marks }) => only(marks) ?? decimalMark ?? only(proven));
  const marks = known.map((mark) => mark ?? ".");
  // Between commas, a point is a decimal mark unless something in the file says otherwise.
  const isPointSafe = delimiter === "," && !proven.has(",");
  for (const draft of drafts.filter((_, at) => !known[at])) {
    const doubt = draft.cells
      .filter(isDoubt)
      .find(({ text }) => !(isPointSafe && text.includes(".")));
    if (!doubt) continue;
    return {
      marks,
      questions: [decimalMarkQuestion(doubt, lineOf(draft, draft.cells.indexOf(doubt)))],
    };
  }
  return { marks, questions: [] };
}
