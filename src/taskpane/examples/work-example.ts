import type { FunctionHelp } from "../../catalog/function-help";
import type { Value } from "../../catalog/plan/sheet-plan";
import { callFunction } from "../call-function";
import { Refusal } from "../refusal";

/** An example, with what it comes to here. That only sets formats and widths: Excel calculates. */
export interface WorkedExample {
  readonly help: FunctionHelp;
  readonly result: readonly (readonly Value[])[];
}

export async function workExample(help: FunctionHelp): Promise<WorkedExample> {
  const given = help.parameters.map(({ name, repeating }) => {
    const grids = help.example.arguments.flatMap((argument) =>
      argument.name === name && argument.cells ? [argument.cells] : [],
    );
    return repeating ? grids : (grids[0] ?? null);
  });
  // An example that fails is written all the same, and the sheet shows its error.
  const rows = await callFunction(help.name, ...given).catch(() => []);
  return {
    help,
    result: rows.map((row) => row.map((cell) => (cell instanceof Refusal ? null : cell))),
  };
}
