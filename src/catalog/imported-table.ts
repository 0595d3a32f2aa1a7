/** Makes a reference table of a user's own file. */
import type { TableReading } from "../text/table-file";
import type { ReferenceTable } from "./entries";
import { parseArea } from "./plan/address";

const LONGEST_NAME = 60;

/** The nearest name that Excel allows: "Default rates, 2024" is Default_rates_2024. */
export function definedNameFor(title: string): string {
  const words = title.normalize("NFC").match(/[\p{L}\d]+/gu) ?? ["Table"];
  const name = [...words.join("_")].slice(0, LONGEST_NAME).join("");
  // RBC2024 is a cell's address, and so are R, C and R1C1 in the other style.
  const isReserved =
    parseArea(name) || /^(?:\d|(?:R\d*)?(?:C\d*)?$|R\d+C\d|TRUE$|FALSE$)/i.test(name);
  return isReserved ? `Table_${name}` : name;
}

export function importedTable(
  { title: lines, footnotes, header, rows, formats }: TableReading,
  { title, source, date }: Pick<ReferenceTable, "title" | "source" | "date">,
): ReferenceTable {
  return {
    name: definedNameFor(title),
    title,
    source: /[.!?]$/.test(source) ? source : `${source}.`,
    date,
    notes: [...lines, ...footnotes].filter((line) => line !== title),
    header,
    rows,
    formats,
  };
}
