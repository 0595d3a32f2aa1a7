/** Makes the values-only copy of a file. A part that need not change keeps its very bytes. */
import type { FunctionIds } from "../formula/saved-form";
import { Parts } from "../package/parts";
import { child, children, type Element, isTrue } from "../package/xml";
import { openSource } from "../read/source";
import { readSource } from "../read/workbook";
import { WorkbookError } from "../workbook";
import { fixSpillsIn, patchSheet } from "./patch-sheet";
import { planFreeze } from "./plan";
import { recordPlan } from "./record";
import { addRecordSheet } from "./record-sheet";
import { removeAddInReference, removePart } from "./remove-parts";

export interface FrozenFile {
  readonly file: Uint8Array;
  /** How many formulas were replaced. */
  readonly replaced: number;
  /** The name of the sheet that records them. */
  readonly recordSheet: string;
  readonly cautions: readonly string[];
}

export const MANUAL_CALCULATION =
  "Calculation was set to manual, so a value may be older than its inputs.";

export function freezeFile(original: Uint8Array, functions: FunctionIds, date: Date): FrozenFile {
  const parts = Parts.unpack(original);
  const source = openSource(parts);
  const { calcMode, calcCompleted = "1" } = child(source.root, "calcPr")?.attributes ?? {};
  if (!isTrue(calcCompleted)) {
    throw new WorkbookError(
      "The workbook was saved while it was still calculating. Let it finish, then try again.",
    );
  }
  const { workbook } = readSource(source, functions);
  const plan = planFreeze(workbook, functions);
  const cautions = [
    ...(calcMode === "manual" ? [MANUAL_CALCULATION] : []),
    ...plan.cautions,
    ...source.sheets.flatMap(({ name, path }) => (path ? patchSheet(parts, path, name, plan) : [])),
  ];

  const names = children(child(source.root, "definedNames"), "definedName");
  const scopeOf = ({ attributes }: Element) =>
    source.sheets[Number(attributes.localSheetId)]?.name ?? "";
  parts.patch(source.path, fixSpillsIn(names, scopeOf, plan));
  // Excel builds this list of formula cells again, but calls a file with a stale one corrupt.
  for (const chain of parts.related(source.path, "calcChain"))
    removePart(parts, source.path, chain);
  removeAddInReference(parts, functions);
  const recordSheet = addRecordSheet(source, recordPlan(workbook, { ...plan, cautions }, date));
  return { file: parts.pack(), replaced: plan.replaced.length, recordSheet, cautions };
}
