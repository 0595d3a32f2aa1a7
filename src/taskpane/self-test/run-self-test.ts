import { addTable } from "../excel/add-table";
import { hostFacts } from "../excel/host";
import { insertPlan } from "../excel/insert-plan";
import { readSettled } from "../excel/read-results";
import { inWorkbook, requireOpenStructure } from "../excel/session";
import { workExample, type WorkedExample } from "../examples/work-example";
import type { Progress } from "../refusal";
import { loadFunctionHelp } from "../site-files";
import { findSavedName } from "./file-probes";
import { type Outcome, readChecks } from "./outcome";
import { selfTestPlan } from "./self-test-plan";

function describeVersions(): string {
  const { platform, version, language, excelApi, customFunctionsRuntime = "none" } = hostFacts();
  const time = new Date().toISOString().slice(0, 16).replace("T", " ");
  return `Ogive ${OGIVE_VERSION} in Excel ${version} (${platform}, ${language}; ExcelApi ${excelApi}, CustomFunctionsRuntime ${customFunctionsRuntime}), ${time} UTC.`;
}

async function workExamples(progress: Progress): Promise<WorkedExample[]> {
  const functions = await loadFunctionHelp();
  const examples = [];
  let paused = Date.now();
  for (const help of functions) {
    examples.push(await workExample(help));
    if (Date.now() - paused < 100) continue;
    // Excel restarts an add-in that does not pause.
    progress(examples.length / functions.length);
    await new Promise((resume) => setTimeout(resume));
    paused = Date.now();
  }
  return examples;
}

export async function runSelfTest(progress: Progress): Promise<Outcome> {
  await inWorkbook(requireOpenStructure);
  const stage = (from: number, to: number) => (done: number) => progress(from + done * (to - from));
  const versions = describeVersions();
  const { plan, checks, probes, table } = selfTestPlan(await workExamples(stage(0, 0.2)), versions);
  const { sheetId, calculatesManually } = await insertPlan(plan, stage(0.2, 0.6));
  // Where no table can be made, the sheet says that this probe was not tried.
  await addTable(sheetId, table.area, table.formula).catch(() => undefined);

  const checked = await readSettled(sheetId, checks, stage(0.6, 0.95));
  const probed = await readSettled(sheetId, probes, stage(0.95, 1));
  const findings = probed.map(([question, answer]) => ({
    question: String(question),
    answer: String(answer),
  }));
  const calculation = {
    question: "Calculation is",
    answer: calculatesManually ? "manual" : "automatic",
  };
  return {
    versions,
    ...readChecks(checked),
    findings: [...findings, await findSavedName(), calculation],
  };
}
