import { CellMap } from "../cell-map";
import type { Parts, Patch } from "../package/parts";
import { type Attributes, child, descendants, type Element, escapeXml, tag } from "../package/xml";
import { visitCells } from "../read/cell-elements";
import type { Cell } from "../workbook";
import { savedValue, textElement } from "../write/values";
import type { FreezePlan } from "./plan";

/** The elements that hold the formulas of conditional formats, data validation and sparklines. */
const RULES = ["formula", "formula1", "formula2", "f"];

export function withText(element: Element, text: string, attributes?: Attributes): Patch {
  const xml = tag(element.prefix + element.name, attributes ?? element.attributes, escapeXml(text));
  return { start: element.start, end: element.end, text: xml };
}

export function removal({ start, end }: Element): Patch {
  return { start, end, text: "" };
}

/** Changes the cells and rules of one sheet that must change. Returns any cautions. */
export function patchSheet(parts: Parts, path: string, sheet: string, plan: FreezePlan): string[] {
  const frozen = new CellMap(
    plan.replaced.flatMap((each) => (each.sheet === sheet ? each.results : [])),
  );
  const patches: Patch[] = [];
  /** If one cell of a shared formula changes, each of the others needs the formula in full. */
  const shared: { index?: string; patch: Patch }[] = [];
  const unshared = new Set<string | undefined>();

  const root = visitCells(parts, path, {
    cell({ element, formula, ...position }) {
      const [result, f] = [frozen.get(position), child(element, "f")];
      if (result) patches.push(...asConstant(element, result));
      if (result || !f || !formula || !/anchorarray|#/i.test(formula)) return;
      const fixed = plan.spills.fix(formula, sheet).formula;
      const { t, si, ca } = f.attributes;
      if (t === "shared") shared.push({ index: si, patch: withText(f, fixed, { ca }) });
      if (fixed === formula) return;
      if (t === "shared") unshared.add(si);
      else patches.push(withText(f, fixed));
    },
  });
  for (const { index, patch } of shared) if (unshared.has(index)) patches.push(patch);

  const rules = RULES.flatMap((name) => descendants(root, name));
  parts.patch(path, [...patches, ...fixSpillsIn(rules, () => sheet, plan)]);
  for (const table of parts.related(path, "table")) patchTable(parts, table, sheet, plan);
  return rules.some(({ text }) => plan.calls.inFormula(text, sheet).length > 0)
    ? [`A conditional format or data validation on ${sheet} calls Ogive, and will not work.`]
    : [];
}

/** Patches for the elements whose text is a formula that refers to a replaced spill. */
export function fixSpillsIn(
  elements: readonly Element[],
  sheetOf: (element: Element) => string,
  plan: FreezePlan,
): Patch[] {
  return elements.flatMap((element) => {
    const { formula } = plan.spills.fix(element.text, sheetOf(element));
    return formula === element.text ? [] : withText(element, formula);
  });
}

/** The numbers of a spill are constants already, and keep their very digits. */
function asConstant(element: Element, { value }: Cell): Patch[] {
  const { prefix, attributes, start, end } = element;
  const { t, cm, vm, ...kept } = attributes;
  if (value === null || !(child(element, "f") || t === "str" || cm || vm)) return [];
  const { type, xml } = savedValue(value);
  const content =
    type === "str"
      ? tag(`${prefix}is`, {}, textElement(`${prefix}t`, xml))
      : tag(`${prefix}v`, {}, xml);
  const text = tag(`${prefix}c`, { ...kept, t: type === "str" ? "inlineStr" : type }, content);
  return [{ start, end, text }];
}

/** A table would write its column's formula again into each new row. */
function patchTable(parts: Parts, path: string, sheet: string, plan: FreezePlan): void {
  const table = parts.xml(path);
  const formulas = ["calculatedColumnFormula", "totalsRowFormula"].flatMap((name) =>
    descendants(table, name),
  );
  const needsAddIn = ({ text }: Element) => plan.calls.inFormula(text, sheet).length > 0;
  const live = formulas.filter((formula) => !needsAddIn(formula));
  parts.patch(path, [
    ...formulas.filter(needsAddIn).map(removal),
    ...fixSpillsIn(live, () => sheet, plan),
  ]);
}
