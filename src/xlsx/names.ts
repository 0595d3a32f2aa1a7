import type { Area } from "../catalog/plan/sheet-plan";
import { isRelative, referenceArea, sheetOfPrefix } from "./formula/references";
import { parseTerms, soleTerm } from "./formula/terms";
import { tokenize } from "./formula/tokens";
import type { DefinedName } from "./workbook";

export interface Place {
  readonly sheet: string;
  readonly area: Area;
}

/** A workbook's defined names, looked up as a formula would. */
export class Names {
  private readonly byKey = new Map<string, DefinedName>();

  constructor(names: readonly DefinedName[]) {
    for (const name of names) this.byKey.set(keyOf(name.sheet, name.name), name);
  }

  /** `written` may name its own sheet: `Inputs!Rate`. A sheet's name hides the workbook's. */
  find(written: string, sheet: string | undefined): DefinedName | undefined {
    if (this.byKey.size === 0 || written === "") return undefined;
    const [{ prefix, text }] = tokenize(written);
    const scope = prefix ? sheetOfPrefix(prefix) : sheet;
    // Excel writes `[0]!Rate` for the workbook's own name, and `[1]!Rate` for another file's.
    if (scope?.includes("[") && scope !== "[0]") return undefined;
    return this.byKey.get(keyOf(scope, text)) ?? this.byKey.get(keyOf(undefined, text));
  }

  /** The cells that a reference, or a name for one, stands for on `sheet`. */
  place(written: string, sheet: string): Place | undefined {
    const name = this.find(written, sheet);
    const term = soleTerm(parseTerms(name ? name.formula.slice(1) : written));
    // A name with a relative reference means other cells in each formula that uses it.
    if (term?.kind !== "reference" || (name && isRelative(term.text))) return undefined;
    const area = referenceArea(term.text);
    return area && { sheet: term.prefix ? sheetOfPrefix(term.prefix) : sheet, area };
  }

  /** Whether `written` is a name for anything but one cell or one number. */
  isRange(written: string, sheet: string): boolean {
    const name = this.find(written, sheet);
    if (!name || Number.isFinite(Number(name.formula.slice(1)))) return false;
    const area = this.place(written, sheet)?.area;
    return !area || area.rows * area.columns > 1;
  }
}

function keyOf(sheet: string | undefined, name: string): string {
  return `${sheet ?? ""}!${name}`.toUpperCase();
}
