import { isFormula } from "../../src/catalog/plan/sheet-plan";
import { withWorkbook } from "../../src/engine/headless";
import { examplePlan } from "../../src/taskpane/examples/example-plan";
import { workExample } from "../../src/taskpane/examples/work-example";
import { illegibleCells } from "../catalog/support/legibility";
import { addIn, HELP } from "./support";

function wrongValues({ expected }, plan, sheet) {
  const anchor = plan.blocks.find(({ cells }) => isFormula(cells[0][0]));
  return expected.flatMap(({ row, column, value, tolerance }) => {
    const actual = sheet.value({ row: anchor.row + row, column: anchor.column + column }) ?? "";
    const agrees = actual === value || Math.abs(actual - value) <= tolerance * 1.000001;
    return agrees ? [] : [`${JSON.stringify(actual)}, not ${value}`];
  });
}

test("every function's example sheet gives the documented values, and can be read", async () => {
  const plans = (await Promise.all(HELP.map(workExample))).map(examplePlan);
  const faults = await withWorkbook(addIn, plans, ({ sheets }) =>
    HELP.flatMap(({ name, example }, at) =>
      [
        ...wrongValues(example, plans[at], sheets[at]),
        ...illegibleCells(plans[at], sheets[at]),
      ].map((fault) => `${name} ${fault}`),
    ),
  );
  expect(faults).toEqual([]);
});
