import { serialOfIsoDate } from "../dates";
import { child, children, type Element, isTrue, unescapeCellText } from "../package/xml";
import type { CellValue } from "../workbook";
import { readRichValues } from "./rich-values";
import type { Source } from "./source";

/** Gives a cell's saved value, or `undefined` if what it holds makes no sense. */
export type ValueReader = (cell: Element) => CellValue | undefined;

export function valueReader(source: Source, onRichText: () => void): ValueReader {
  const readText = (item: Element) => {
    const runs = children(item, "r");
    if (runs.length > 1) onRichText();
    // A reading guide, `rPh`, is no part of the text.
    const pieces = [item, ...runs].map((piece) => child(piece, "t")?.text ?? "");
    return unescapeCellText(pieces.join(""));
  };
  const strings: string[] = [];
  source.parts.relatedXml(source.path, "sharedStrings", (element) => {
    return element.name === "si" && strings.push(readText(element)) > 0;
  });
  const richValues = readRichValues(source.parts, source.path);
  const finite = (number: number) => (Number.isFinite(number) ? number : undefined);

  return (cell) => {
    const { t: type, vm } = cell.attributes;
    const inline = child(cell, "is");
    if (inline) return readText(inline);
    const text = child(cell, "v")?.text;
    if (text === undefined) return null;
    if (type === "str" || type === "inlineStr") return unescapeCellText(text);
    if (text.trim() === "") return null;
    switch (type) {
      case "s":
        return strings[Number(text)];
      case "b":
        return isTrue(text.trim());
      case "d":
        return finite(serialOfIsoDate(text, source.dateSystem));
      case "e": {
        const rich = richValues[Number(vm) - 1];
        return rich?.number ?? { error: rich?.error ?? text };
      }
      default:
        return finite(Number(text));
    }
  };
}
