import type { SessionOptions } from "../excel/session";
import { readSnapshot } from "../excel/snapshot";
import type { Progress } from "../refusal";
import { loadFunctionHelp } from "../site-files";

/** The open workbook, and the names of the functions that this version has. */
export async function readOpenWorkbook(progress?: Progress, options?: SessionOptions) {
  const functions = new Set((await loadFunctionHelp()).map(({ name }) => name));
  return { functions, snapshot: await readSnapshot(functions, progress, options) };
}
