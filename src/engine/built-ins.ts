import { ALL_IMPLEMENTED_FUNCTIONS_SET } from "@univerjs/engine-formula";

/** Whether the engine can calculate one of Excel's own functions, named in upper case. */
export function hasBuiltIn(name: string): boolean {
  return (ALL_IMPLEMENTED_FUNCTIONS_SET as ReadonlySet<string>).has(name);
}
