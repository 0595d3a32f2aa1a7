import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { type AddIn, customFunctionsHost, type FunctionMetadata } from "./add-in";

/** Runs, in Node, the functions.js and functions.json that were built into `folder`. */
export function loadAddIn(folder: string): AddIn {
  const { CustomFunctions, implementations } = customFunctionsHost();
  const filename = join(folder, "functions.js");
  const script = compileFunction(readFileSync(filename, "utf8"), ["CustomFunctions"], { filename });
  script(CustomFunctions);
  const { functions } = JSON.parse(readFileSync(join(folder, "functions.json"), "utf8")) as {
    functions: FunctionMetadata[];
  };
  return { metadata: functions, implementations };
}
