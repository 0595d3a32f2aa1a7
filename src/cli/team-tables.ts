/** Reads a team's folder of CSV files as reference tables. Where the pane would ask, this stops. */
import { readdir } from "node:fs/promises";
import { join, parse } from "node:path";
import type { ReferenceTable } from "../catalog/entries";
import { importedTable } from "../catalog/imported-table";
import { type Choices, type Question, readTableFile, UnreadableTable } from "../text/table-file";
import { CommandError } from "./command";
import { onDisk, readInput } from "./files";

/** What NAME.json may say of NAME.csv. */
type Details = Choices &
  Partial<Pick<ReferenceTable, "title" | "source" | "date" | "summary" | "warning">>;

const text = {
  expected: "text",
  accepts: (value: unknown) => typeof value === "string" && value.trim() !== "",
};
const oneOf = (...choices: unknown[]) => ({
  expected: choices.map((choice) => JSON.stringify(choice)).join(" or "),
  accepts: (value: unknown) => choices.includes(value),
});
const DETAILS = new Map(
  Object.entries({
    title: text,
    source: text,
    date: text,
    summary: text,
    warning: text,
    delimiter: oneOf(",", ";", "\t", "|", "none"),
    decimalMark: oneOf(".", ","),
    headerLine: {
      expected: 'a line number or "none"',
      accepts: (value: unknown) => value === "none" || Number.isInteger(value),
    },
  }),
);

export async function readTeamTables(folder: string, warn: (line: string) => void) {
  const files = (await onDisk("read", folder, () => readdir(folder))).sort();
  // Office and macOS leave files of their own beside the real ones.
  const sources = files.filter((file) => /^[^.~].*\.(csv|tsv)$/i.test(file));
  if (sources.length === 0) throw new CommandError(`${folder} has no .csv or .tsv file.`);
  const tables = new Map<string, ReferenceTable>();
  for (const file of sources) {
    const companion = `${parse(file).name}.json`;
    const details = files.includes(companion) ? await readDetails(join(folder, companion)) : {};
    const table = await readTable(join(folder, file), details, warn);
    if (tables.has(table.name.toUpperCase())) {
      throw new CommandError(
        `${file} and another file would both be the table ${table.name}. Rename one.`,
      );
    }
    tables.set(table.name.toUpperCase(), table);
  }
  return [...tables.values()];
}

async function readDetails(path: string): Promise<Details> {
  const json = new TextDecoder().decode(await readInput(path));
  let details: unknown;
  try {
    details = JSON.parse(json);
  } catch (error) {
    throw new CommandError(`${path} is not JSON: ${(error as Error).message}.`);
  }
  if (typeof details !== "object" || !details)
    throw new CommandError(`${path} must hold an object.`);
  for (const [key, value] of Object.entries(details)) {
    const rule = DETAILS.get(key);
    if (!rule)
      throw new CommandError(`${path}: "${key}" is not one of ${[...DETAILS.keys()].join(", ")}.`);
    if (!rule.accepts(value)) throw new CommandError(`${path}: "${key}" must be ${rule.expected}.`);
  }
  return details;
}

async function readTable(
  path: string,
  details: Details,
  warn: (line: string) => void,
): Promise<ReferenceTable> {
  const { name, base } = parse(path);
  try {
    const reading = readTableFile(await readInput(path), details);
    if (reading.questions.length > 0) throw new UnreadableTable(ask(reading.questions[0], name));
    for (const warning of reading.warnings) warn(`${path}: ${warning}`);
    // The name follows the file, so that a new title breaks no one's habits.
    const {
      title = name,
      source = `The file ${base}`,
      date = "Undated",
      summary,
      warning,
    } = details;
    return { ...importedTable(reading, { title: name, source, date }), title, summary, warning };
  } catch (error) {
    throw error instanceof UnreadableTable ? new CommandError(`${path}: ${error.message}`) : error;
  }
}

function ask({ text: question, answers }: Question, name: string): string {
  const lines = answers.map(({ label, choice }) => `  ${JSON.stringify(choice)}  ${label}`);
  return [`${question} Answer in ${name}.json, beside it, with one of:`, ...lines].join("\n");
}
