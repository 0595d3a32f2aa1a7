/** Finds the formulas of a workbook that need the add-in. */
import { bareName, type FunctionIds } from "./formula/saved-form";
import { tokenize } from "./formula/tokens";
import { Names } from "./names";
import type { Cell, DefinedName, Workbook } from "./workbook";

export interface AddInFormula {
  readonly sheet: string;
  readonly cell: Cell;
  readonly formula: string;
  /** The ids that it calls, itself or through defined names, in the order written. */
  readonly calls: readonly string[];
}

export class AddInCalls {
  readonly names: Names;

  constructor(
    private readonly workbook: Workbook,
    private readonly functions: FunctionIds,
  ) {
    this.names = new Names(workbook.names);
  }

  /** Sheet by sheet, in the order of the cells. */
  formulas(): AddInFormula[] {
    return this.workbook.sheets.flatMap(({ name: sheet, cells }) =>
      cells.flatMap((cell) => {
        const calls = cell.formula ? this.inFormula(cell.formula, sheet) : [];
        return cell.formula && calls.length > 0
          ? { sheet, cell, formula: cell.formula, calls }
          : [];
      }),
    );
  }

  inFormula(formula: string, sheet: string | undefined): string[] {
    const called = this.everyCall(formula, sheet).map(bareName);
    return [...new Set(called.filter((id) => this.functions.has(id)))];
  }

  /** The custom functions that it calls which this version does not have. */
  unknownIn(formula: string, sheet: string | undefined): string[] {
    const custom = this.everyCall(formula, sheet).filter((name) => /^_xldudf_/i.test(name));
    return custom.map(bareName).filter((id) => !this.functions.has(id));
  }

  /** Every function that a formula calls, as written, those within its defined names too. */
  private everyCall(
    formula: string,
    sheet: string | undefined,
    seen = new Set<DefinedName>(),
  ): string[] {
    return tokenize(formula).flatMap(({ kind, prefix, text }) => {
      if (kind !== "function" && kind !== "name") return [];
      const own = kind === "function" || /^_xleta\./i.test(text) ? [text] : [];
      const name = this.names.find(prefix + text, sheet);
      if (!name || seen.has(name)) return own;
      return [...own, ...this.everyCall(name.formula, name.sheet ?? sheet, seen.add(name))];
    });
  }
}
