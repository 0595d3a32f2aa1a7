import type { FunctionHelp } from "../../catalog/function-help";
import { search } from "../shell/search";

/** By name, by an actuary's words or by paper, best first. */
export function findFunctions(functions: readonly FunctionHelp[], query: string): FunctionHelp[] {
  return search(functions, query, ({ name, keywords, summary, topic, source, ...help }) => [
    name,
    [...keywords, summary].join(" "),
    `${topic} ${source}`,
    [...help.remarks, help.returns, ...help.parameters.map((parameter) => parameter.name)].join(
      " ",
    ),
  ]);
}
