/** The two open questions that need a file: what Excel saves, and whether it accepts what we save. */
import { strFromU8 } from "fflate";
import { Sheet } from "../../catalog/plan";
import {
  CENTRALLY_DEPLOYED,
  fromPlan,
  MOST_UNPACKED_BYTES,
  SIDELOADED,
  writeWorkbook,
} from "../../xlsx";
import { unzip } from "../../xlsx/package/zip";
import { callFunction } from "../call-function";
import { openAsNewWorkbook, readWorkbookFile } from "../excel/workbook-file";
import type { Finding } from "./outcome";

/** The probes of the self-test's sheet call this function. */
const NAME = "DIST_CDF";

async function savedName(): Promise<string | undefined> {
  const file = await readWorkbookFile();
  for (const [path, part] of file ? unzip(file, MOST_UNPACKED_BYTES) : []) {
    if (!path.startsWith("xl/worksheets/")) continue;
    const match = new RegExp(`<f\\b[^>]*>([\\w.]*${NAME})\\(`).exec(strFromU8(part));
    if (match) return match[1];
  }
  return undefined;
}

export async function findSavedName(): Promise<Finding> {
  const answer = await savedName().catch(() => undefined);
  return { question: `${NAME} is saved as`, answer: answer ?? "not known" };
}

/** Opens a workbook that Ogive wrote, as `ogive exhibits` would. Only a person can see it calculate. */
export async function openGeneratedWorkbook(): Promise<void> {
  const layout = new Sheet({
    sheetName: "Generated",
    title: "Does a generated workbook calculate?",
    source: `Written by Ogive ${OGIVE_VERSION}.`,
    summary:
      "Type 1 in the blue cell. It does if the result becomes 0.8413, and does not if it becomes #NAME?.",
  });
  layout.heading("The standard normal distribution");
  layout.result(
    "Probability",
    `${NAME}("normal(0, 1)", ${layout.input("x", 0, "General")})`,
    "0.0000",
  );
  const { sheet } = fromPlan(layout.finish());
  const [[probability]] = await callFunction(NAME, "normal(0, 1)", 0);
  const cells = sheet.cells.map((cell) =>
    cell.formula ? { ...cell, value: Number(probability) } : cell,
  );
  // A file says how the add-in was installed, and Office.js does not tell.
  const store =
    new URL(document.baseURI).hostname === "localhost" ? SIDELOADED : CENTRALLY_DEPLOYED;
  const workbook = { sheets: [{ ...sheet, cells }], names: [] };
  await openAsNewWorkbook(writeWorkbook(workbook, { functions: new Set([NAME]), store }));
}
