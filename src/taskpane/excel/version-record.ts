/** Keeps, in a custom property of the workbook, the version that last calculated all of it. */
import { VERSION_PROPERTY } from "../../xlsx/add-in";
import { inWorkbook } from "./session";

/** functions.js settles this when Excel first calls a function. */
declare const OgiveFirstCall: Promise<void> | undefined;

export function recordVersion(): Promise<void> {
  return inWorkbook(
    async (context) => void context.workbook.properties.custom.add(VERSION_PROPERTY, OGIVE_VERSION),
    { patient: true },
  );
}

/**
 * A workbook with no record takes this version with its first Ogive formula. One with a record keeps
 * it until all is calculated again, since Excel leaves old results standing.
 */
export async function recordVersionOnFirstCall(): Promise<void> {
  if (typeof OgiveFirstCall === "undefined") return;
  await OgiveFirstCall;
  const hasRecord = async (context: Excel.RequestContext) => {
    const record = context.workbook.properties.custom.getItemOrNullObject(VERSION_PROPERTY);
    await context.sync();
    return !record.isNullObject;
  };
  try {
    if (!(await inWorkbook(hasRecord, { patient: true }))) await recordVersion();
  } catch {
    // A read-only workbook, or an old Excel, goes without. Its review says that it has no record.
  }
}
