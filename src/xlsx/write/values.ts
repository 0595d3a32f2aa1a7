import { escapeCellText } from "../package/xml";
import { type CellValue, isError, WorkbookError } from "../workbook";

/** The errors that `<v>` can hold. Excel saves any later one, such as `#SPILL!`, as `#VALUE!`. */
const FIRST_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

/** The `t` of a cell and the XML inside its `<v>`. Text is given as a formula's result. */
export function savedValue(value: NonNullable<CellValue>): { type?: string; xml: string } {
  if (typeof value === "string") return { type: "str", xml: escapeCellText(value) };
  if (typeof value === "boolean") return { type: "b", xml: value ? "1" : "0" };
  if (isError(value)) {
    return { type: "e", xml: FIRST_ERRORS.includes(value.error) ? value.error : "#VALUE!" };
  }
  if (!Number.isFinite(value)) throw new WorkbookError(`A cell cannot hold ${value}.`);
  return { xml: String(value).toUpperCase() };
}

/** An element that holds text, and keeps the spaces at its ends. */
export function textElement(name: string, xml: string): string {
  const space = /^\s|\s$|\n/.test(xml) ? ' xml:space="preserve"' : "";
  return `<${name}${space}>${xml}</${name}>`;
}
