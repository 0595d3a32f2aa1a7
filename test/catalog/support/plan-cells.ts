import { isFormula } from "../../../src/catalog/plan/sheet-plan";

/** Every filled cell of a plan, with its position. */
export function cellsOf(plan) {
  return plan.blocks
    .flatMap((block) =>
      block.cells.flatMap((contents, down) =>
        contents.map((content, across) => ({
          row: block.row + down,
          column: block.column + across,
          content,
        })),
      ),
    )
    .filter(({ content }) => content !== null);
}

/** Every formula of a plan, with the area that it is declared to fill. */
export function formulasOf(plan) {
  return cellsOf(plan)
    .filter(({ content }) => isFormula(content))
    .map(({ row, column, content: { formula, spill } }) => ({
      ...{ row, column, formula },
      ...(spill ?? { rows: 1, columns: 1 }),
    }));
}
