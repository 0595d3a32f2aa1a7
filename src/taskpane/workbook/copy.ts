/** The values-only copy: as a new workbook where Excel gives the file, and otherwise in place. */
import { freezeFile, MANUAL_CALCULATION } from "../../xlsx/freeze/file";
import { planFreeze } from "../../xlsx/freeze/plan";
import { recordPlan } from "../../xlsx/freeze/record";
import { WorkbookError } from "../../xlsx/workbook";
import { counted } from "../../text/counted";
import { enterFormulas, writeResults } from "../excel/edit-formulas";
import { insertPlan } from "../excel/insert-plan";
import { openAsNewWorkbook, readWorkbookFile } from "../excel/workbook-file";
import { type Progress, Refusal } from "../refusal";
import { spillFixes } from "./edits";
import { readOpenWorkbook } from "./read";

function refusing<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof WorkbookError ? new Refusal(error.message) : error;
  }
}

/** Refuses a workbook whose values are not final. Its cells show that more surely than its file. */
async function prepare(progress: Progress) {
  const { functions, snapshot } = await readOpenWorkbook(progress);
  if (snapshot.calculationState === "Pending" && snapshot.calculatesManually) {
    throw new Refusal(
      "The workbook has changes that are not yet calculated. Press F9, then try again.",
    );
  }
  if (snapshot.calculationState !== "Done") {
    throw new Refusal("The workbook is still calculating. Let it finish, then try again.");
  }
  return { functions, snapshot, plan: refusing(() => planFreeze(snapshot, functions)) };
}

function report(start: string, replaced: number, recordSheet: string, cautions: readonly string[]) {
  const note = cautions.length > 0 ? `, and ${counted(cautions.length, "caution")} to read` : "";
  return `${start} values in place of ${counted(replaced, "formula")}. Its sheet “${recordSheet}” has the list${note}.`;
}

/** Says what was done, or gives `undefined` if this Excel gives no file. */
export async function openCopy(progress: Progress): Promise<string | undefined> {
  const { functions } = await prepare(progress);
  const original = await readWorkbookFile();
  if (!original) return undefined;
  const { file, replaced, recordSheet, cautions } = refusing(() =>
    freezeFile(original, functions, new Date()),
  );
  await openAsNewWorkbook(file);
  return report("The copy has", replaced, recordSheet, cautions);
}

/** The record is written first and the values last, so that a failure midway loses no formula. */
export async function replaceInPlace(progress: Progress): Promise<string> {
  const { snapshot, plan } = await prepare(progress);
  const fixes = spillFixes(snapshot, plan);
  const touched = new Set([...plan.replaced, ...fixes.cells].map(({ sheet }) => sheet));
  const locked = snapshot.protectedSheets.filter((sheet) => touched.has(sheet));
  if (locked.length > 0)
    throw new Refusal(`Nothing was changed. First unprotect ${locked.join(", ")}.`);

  const cautions = [...(snapshot.calculatesManually ? [MANUAL_CALCULATION] : []), ...plan.cautions];
  const { sheetName } = await insertPlan(recordPlan(snapshot, { ...plan, cautions }, new Date()));
  try {
    await enterFormulas(fixes);
    await writeResults(plan.replaced, progress);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new Refusal(
      `Only some formulas were replaced, so do not send this copy. Start again from the original. ${cause}`,
    );
  }
  return report("This workbook now has", plan.replaced.length, sheetName, cautions);
}
