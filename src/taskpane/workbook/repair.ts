import { AddInCalls } from "../../xlsx/add-in-calls";
import { isPending } from "../../xlsx/workbook";
import { counted } from "../../text/counted";
import { enterFormulas, recalculate } from "../excel/edit-formulas";
import { recordVersion } from "../excel/version-record";
import { type Progress, Refusal } from "../refusal";
import { repairs, showsNameError } from "./edits";
import { readOpenWorkbook } from "./read";

const PAUSE_MILLISECONDS = 500;
const PATIENCE_MILLISECONDS = 120_000;

/** Enters stuck formulas again, calculates everything, and says how it went. */
export async function repairAndRecalculate(progress: Progress): Promise<string> {
  const { functions, snapshot } = await readOpenWorkbook(progress);
  const stuck = repairs(snapshot, functions);
  const cells = stuck.cells.filter(({ sheet }) => !snapshot.protectedSheets.includes(sheet));
  await enterFormulas({ cells, names: stuck.names }, progress);
  await recalculate();

  const results = await settledResults();
  const unrepaired = results.filter(showsNameError).length;
  if (unrepaired < results.length) await recordVersion();
  const outcome =
    cells.length > 0
      ? `Entered ${counted(cells.length, "formula")} again, and recalculated.`
      : "Recalculated. No formula was entered again.";
  const locked = [...new Set(stuck.cells.map(({ sheet }) => sheet))].filter((sheet) =>
    snapshot.protectedSheets.includes(sheet),
  );
  if (locked.length > 0)
    throw new Refusal(`${outcome} To repair the rest, unprotect ${locked.join(", ")}.`);
  if (unrepaired > 0) {
    throw new Refusal(
      `${outcome} #NAME? remains in ${counted(unrepaired, "formula")}: look for a misspelt or deleted name.`,
    );
  }
  return outcome;
}

/** The value of each Ogive formula, once none is waiting for one. */
async function settledResults() {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  do {
    await new Promise((resume) => setTimeout(resume, PAUSE_MILLISECONDS));
    const { functions, snapshot } = await readOpenWorkbook(undefined, { patient: true });
    const values = new AddInCalls(snapshot, functions).formulas().map(({ cell }) => cell.value);
    if (snapshot.calculationState !== "Calculating" && !values.some(isPending)) return values;
  } while (Date.now() < deadline);
  throw new Refusal(
    "Excel is still calculating after two minutes. When it ends, review the workbook again.",
  );
}
