/** Calculates a workbook in the headless engine. */
import { positions } from "../catalog/plan/address";
import type { AddIn } from "../engine/add-in";
import { hasBuiltIn } from "../engine/built-ins";
import { withWorkbook } from "../engine/headless";
import { loadAddIn } from "../engine/load-add-in";
import type { Sheet as LiveSheet } from "../engine/sheet";
import { type Cell, filledArea, isError, type Sheet, type Workbook } from "../xlsx";
import { CellMap } from "../xlsx/cell-map";
import type { Calculator } from "../xlsx/check/check";
import { siteFolder } from "./files";

export function loadCalculator(root: string): Calculator {
  const addIn = loadAddIn(siteFolder(root));
  return {
    functions: new Set(addIn.metadata.map(({ id }) => id)),
    hasBuiltIn,
    calculate: (workbook) => calculate(addIn, workbook),
  };
}

function calculate(addIn: AddIn, workbook: Workbook): Promise<Workbook> {
  const sheets = workbook.sheets.map(withoutResults);
  const contents = sheets.map(({ name, cells }) => ({
    sheetName: name,
    blocks: cells.map(({ row, column, formula, value }) => ({
      row,
      column,
      cells: [[formula ? { formula } : isError(value) ? { formula: `=${value.error}` } : value]],
    })),
  }));
  return withWorkbook(
    addIn,
    contents,
    async (live) => {
      for (const { sheet, ...name } of workbook.names) {
        live.defineName({ ...name, sheet: sheet === undefined ? undefined : live.sheet(sheet) });
      }
      await live.calculate();
      const results = live.sheets;
      return {
        ...workbook,
        sheets: sheets.map((sheet, index) => withResults(sheet, results[index])),
      };
    },
    { date1904: workbook.dateSystem === 1904 },
  );
}

/** A spill's saved values would block it. */
function withoutResults(sheet: Sheet): Sheet {
  const cells = new CellMap(sheet.cells);
  for (const anchor of sheet.cells.filter(({ formula }) => formula)) {
    for (const position of positions(filledArea(anchor))) {
      const cell = cells.get(position);
      if (cell) cells.set({ ...cell, value: null });
    }
  }
  return { ...sheet, cells: cells.inOrder() };
}

function withResults(sheet: Sheet, live: LiveSheet): Sheet {
  const cells = new CellMap(sheet.cells);
  for (const cell of sheet.cells.filter(({ formula }) => formula)) {
    const { rows = 1, columns = 1 } = live.spill(cell) ?? {};
    const anchor: Cell = { ...cell, spill: rows * columns > 1 ? { rows, columns } : undefined };
    cells.set(anchor);
    for (const position of positions(filledArea(anchor))) {
      cells.set({ ...cells.get(position), ...position, value: live.value(position) ?? 0 });
    }
  }
  return { ...sheet, cells: cells.inOrder() };
}
