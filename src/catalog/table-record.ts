/**
 * How a workbook remembers which tables it holds: in the comment of each table's defined name. The
 * comment is saved with the workbook, and outlives the renaming of the sheet or of the name.
 *
 *     Ogive table 1 | origin | name | date | title | source
 *
 * A "|" or "\" in a field has a "\" before it. A later version may add fields only at the end.
 */
import type { ReferenceTable } from "./entries";
import { referenceTablePlan } from "./plan/reference-table-plan";
import type { SheetPlan } from "./plan/sheet-plan";

const ORIGINS = ["bundled", "team", "imported"] as const;
export type TableOrigin = (typeof ORIGINS)[number];

export interface TableRecord {
  readonly origin: TableOrigin;
  /** The name that the table asked for. The workbook may have given it another. */
  readonly name: string;
  readonly date: string;
  readonly title: string;
  readonly source: string;
}

const HEADING = "Ogive table 1";
/** Excel's limit on a name's comment. */
const LONGEST_COMMENT = 255;

/** Fields that do not fit are cut short with "…", the last first. The sheet has them in full. */
export function writeTableRecord({ origin, name, date, title, source }: TableRecord): string {
  const fields = [origin, name, date, title, source].map((field) =>
    [...field.replace(/\s+/g, " ").trim()].slice(0, LONGEST_COMMENT),
  );
  const text = () =>
    [HEADING, ...fields.map((field) => field.join("").replace(/[|\\]/g, "\\$&"))].join(" | ");
  for (const field of [...fields].reverse()) {
    while (text().length > LONGEST_COMMENT && field.length > 1) field.splice(-2, 2, "…");
  }
  return text();
}

/** The record in a name's comment, or `undefined` if the comment is something else. */
export function readTableRecord(comment: string): TableRecord | undefined {
  const [heading, kind, name = "", date = "", title = "", source = ""] = [
    ...comment.matchAll(/(?:\\.|[^|\\])+/g),
  ].map(([field]) => field.trim().replace(/\\(.)/g, "$1"));
  const origin = ORIGINS.find((known) => known === kind);
  if (!origin || !/^Ogive table \d+$/.test(heading)) return undefined;
  return { origin, name, date, title, source };
}

/** A table's sheet, with its record on its name. */
export function recordedTablePlan(table: ReferenceTable, origin: TableOrigin): SheetPlan {
  const plan = referenceTablePlan(table);
  const comment = writeTableRecord({ ...table, origin });
  return { ...plan, names: plan.names.map((name) => ({ ...name, comment })) };
}
