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

export function loadFunctionHelp(): Promise<FunctionHelp[]> {
  return readJson("help.json");
}

/** The tables that a team has added with `ogive package --tables`. */
export function loadTeamTables(): Promise<ReferenceTable[]> {
  return readJson("tables.json", []);
}
