/** Finds the inputs of add-in formulas that hold empty cells, or numbers stored as text. */
import { positions } from "../../catalog/plan/address";
import type { Area, Position } from "../../catalog/plan/sheet-plan";
import { readNumberText } from "../../text/number-text";
import type { AddInFormula } from "../../xlsx/add-in-calls";
import { CellMap } from "../../xlsx/cell-map";
import { contains, placeText } from "../../xlsx/formula/references";
import { bareName, declaredNames, type FunctionIds } from "../../xlsx/formula/saved-form";
import { allTerms, isOperator, parseTerms, type Term, writeTerm } from "../../xlsx/formula/terms";
import { Names, type Place } from "../../xlsx/names";
import type { Cell, Workbook } from "../../xlsx/workbook";

export interface DoubtfulInput extends Place {
  readonly doubt: "empty" | "text";
  /** How many of its cells are so, and the first of them. */
  readonly count: number;
  readonly first: Position;
  /** The formulas that read it. */
  readonly readers: readonly AddInFormula[];
}

export function doubtfulInputs(
  workbook: Workbook,
  formulas: readonly AddInFormula[],
  functions: FunctionIds,
): DoubtfulInput[] {
  const names = new Names(workbook.names);
  const inputs = new Map<string, Place & { readers: Set<AddInFormula> }>();
  for (const reader of formulas) {
    for (const written of argumentsOf(reader.formula, functions)) {
      const place = names.place(written, reader.sheet);
      if (!place) continue;
      const key = placeText(place.sheet, place.area);
      const input = inputs.get(key) ?? { ...place, readers: new Set() };
      input.readers.add(reader);
      inputs.set(key, input);
    }
  }
  const sheets = new Map(
    workbook.sheets.map(({ name, cells }) => [name, { cells, map: new CellMap(cells) }]),
  );
  return [...inputs.values()].flatMap(({ readers, ...place }) => {
    const sheet = sheets.get(place.sheet);
    const doubts = sheet ? doubtsIn(place.area, sheet.cells, sheet.map) : [];
    return doubts.map((doubt) => ({ ...place, ...doubt, readers: [...readers] }));
  });
}

/** The references and names that reach an add-in function without passing through another. */
function argumentsOf(formula: string, functions: FunctionIds): string[] {
  const groups = [...allTerms(parseTerms(formula))].filter((term) => term.kind === "group");
  const locals = groups.flatMap(declaredNames);
  const operands = (terms: readonly Term[]): string[] =>
    terms.flatMap((term, index) => {
      if (term.kind === "group") return term.name ? [] : term.parts.flatMap(operands);
      // A spill has no empty cell.
      const isInput =
        (term.kind === "reference" || term.kind === "name") && !isOperator(terms[index + 1], "#");
      return isInput && !locals.includes(term.text.toUpperCase()) ? writeTerm(term) : [];
    });
  return groups
    .filter(({ name }) => functions.has(bareName(name)))
    .flatMap(({ parts }) => parts.flatMap(operands));
}

function doubtsIn(area: Area, cells: readonly Cell[], map: CellMap<Cell>) {
  const size = area.rows * area.columns;
  // A whole column has far more cells than the sheet has filled.
  const filled =
    size > cells.length
      ? cells.filter((cell) => contains(area, cell))
      : [...positions(area)].flatMap((position) => map.get(position) ?? []);
  const texts = filled.filter(
    ({ value }) => typeof value === "string" && readNumberText(value).kind !== "text",
  );
  const doubts: Pick<DoubtfulInput, "doubt" | "count" | "first">[] = [];
  if (texts.length > 0) doubts.push({ doubt: "text", count: texts.length, first: texts[0] });
  for (const first of filled.length < size ? positions(area) : []) {
    if (map.get(first)) continue;
    doubts.push({ doubt: "empty", count: size - filled.length, first });
    break;
  }
  return doubts;
}
