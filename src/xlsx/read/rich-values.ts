/** What a cell's `vm` attribute points to, through metadata.xml. */
import type { Parts } from "../package/parts";
import { child, children, descendants, type Element } from "../package/xml";

/** The errors that came with dynamic arrays are saved as `#VALUE!` and one of these numbers. */
const LATER_ERRORS: Readonly<Record<string, string>> = {
  4: "#NAME?",
  8: "#SPILL!",
  9: "#CONNECT!",
  10: "#BLOCKED!",
  11: "#UNKNOWN!",
  12: "#FIELD!",
  13: "#CALC!",
  14: "#BUSY!",
};

/** A value that `<v>` cannot hold: a later error, a formatted number, a data type or a picture. */
export interface RichValue {
  readonly error?: string;
  readonly number?: number;
}

/** By `vm` − 1. */
export function readRichValues(parts: Parts, workbookPath: string): RichValue[] {
  const metadata = parts.relatedXml(workbookPath, "sheetMetadata");
  const blocks = children(metadata, "futureMetadata").find(
    ({ attributes }) => attributes.name === "XLRICHVALUE",
  );
  if (!blocks) return [];
  const structures = children(parts.relatedXml(workbookPath, "rdRichValueStructure"), "s");
  const values = children(parts.relatedXml(workbookPath, "rdRichValue"), "rv");
  const indexes = descendants(blocks, "rvb").map(({ attributes }) => Number(attributes.i));
  return children(child(metadata, "valueMetadata"), "bk").map((block) => {
    const value = values[indexes[Number(child(block, "rc")?.attributes.v)]];
    return value ? readRichValue(value, structures[Number(value.attributes.s)]) : {};
  });
}

function readRichValue(value: Element, structure: Element | undefined): RichValue {
  const keys = children(structure, "k").map(({ attributes }) => attributes.n);
  const errorType = children(value, "v")[keys.indexOf("errorType")]?.text;
  const fallback = Number(child(value, "fb")?.text);
  const isNumber = structure?.attributes.t === "_formattednumber" && Number.isFinite(fallback);
  return { error: LATER_ERRORS[errorType], number: isNumber ? fallback : undefined };
}
