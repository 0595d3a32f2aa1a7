import { counted } from "../../text/counted";
import { type CellValue, isError, readWorkbook, valueText } from "../../xlsx";
import { VERSION_PROPERTY } from "../../xlsx/add-in";
import { checkWorkbook, type Verdict } from "../../xlsx/check/check";
import { DEFAULT_TOLERANCE } from "../../xlsx/check/compare";
import { placeText } from "../../xlsx/formula/references";
import { type Command, CommandError, EXIT } from "../command";
import { readFunctionIds, readInput } from "../files";

export const checkCommand: Command = {
  name: "check",
  operands: ["BOOK.xlsx"],
  summary: "Calculate each Ogive formula again, and list the saved values that differ",
  options: {
    tolerance: {
      value: "R",
      help: `The relative difference to allow. Default ${DEFAULT_TOLERANCE}`,
    },
  },
  async run({ operands: [path], options }, { root, print }) {
    const tolerance = readTolerance(options.tolerance);
    const { workbook } = readWorkbook(await readInput(path), {
      functions: await readFunctionIds(root),
    });
    const calculator = (await import("../calculator")).loadCalculator(root);
    const verdicts = await checkWorkbook(workbook, calculator, tolerance);

    for (const line of verdicts.flatMap(findings)) print(line);
    const version = workbook.properties?.[VERSION_PROPERTY];
    if (version && version !== OGIVE_VERSION) {
      print(`Ogive ${version} last calculated this workbook. This is ${OGIVE_VERSION}.`);
    }
    const [agreeing, differing, unchecked] = ["agrees", "differs", "unchecked"].map(
      (wanted) => verdicts.filter(({ kind }) => kind === wanted).length,
    );
    const tally = Object.entries({ agreeing, differing, unchecked }).map(
      ([word, count]) => `${count.toLocaleString("en-US")} ${word}`,
    );
    print(
      verdicts.length === 0
        ? "The workbook has no Ogive formula to check."
        : `${counted(verdicts.length, "formula")}: ${tally.join(", ")}.`,
    );
    if (differing > 0) return EXIT.found;
    return unchecked > 0 ? EXIT.incomplete : EXIT.success;
  },
};

function readTolerance(given: string | undefined): number {
  if (given === undefined) return DEFAULT_TOLERANCE;
  const tolerance = Number(given.trim() || NaN);
  if (tolerance >= 0 && tolerance < 1) return tolerance;
  throw new CommandError(
    `--tolerance must be a number from 0 to below 1, such as 1e-6, not "${given}".`,
  );
}

function findings(verdict: Verdict): string[] {
  const { sheet, cell } = verdict;
  if (verdict.kind === "unchecked")
    return [`unchecked  ${placeText(sheet, cell)}  it ${verdict.reason}`];
  if (verdict.kind === "agrees") {
    return isError(cell.value)
      ? [`error      ${placeText(sheet, cell)}  saved and calculated as ${cell.value.error}`]
      : [];
  }
  return verdict.differences.map(
    ({ saved, calculated, ...position }) =>
      `differs    ${placeText(sheet, position)}  saved ${shown(saved)}, calculated ${shown(calculated)}`,
  );
}

/** Text is quoted, so that it cannot pass for a number or for a line of the report. */
function shown(value: CellValue): string {
  if (value === null) return "nothing";
  if (typeof value === "string") return JSON.stringify(value);
  return valueText(value) + (isError(value) && value.message ? ` (${value.message})` : "");
}
