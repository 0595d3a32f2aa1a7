/** The data files that stand beside the pane's page. */
import type { ReferenceTable } from "../catalog/entries";
import type { FunctionHelp } from "../catalog/function-help";
import { Refusal } from "./refusal";

async function readJson<T>(file: string, ifMissing?: T): Promise<T> {
  const response = await fetch(file, { cache: "no-cache" });
  if (response.status === 404 && ifMissing) return ifMissing;
  if (!response.ok) throw new Refusal(`${file} could not be fetched (status ${response.status}).`);
  return (await response.json()) as T;
}

/** In the order of their names. */
export async function loadFunctionHelp(): Promise<FunctionHelp[]> {
  const functions = await readJson<FunctionHelp[]>("help.json");
  return functions.sort((one, other) => (one.name < other.name ? -1 : 1));
}

/** The tables that a team has added with `ogive package --tables`. */
export function loadTeamTables(): Promise<ReferenceTable[]> {
  return readJson("tables.json", []);
}
