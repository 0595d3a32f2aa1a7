import {
  AMOUNT,
  type Column,
  decimals,
  FACTOR,
  type Lane,
  MONEY,
  SCIENTIFIC,
  worksheet,
} from "../plan";
import { type Claims, lognormalInputs } from "./severities";
import { COZZOLINO, SMALL_INSURER, VARIANCE_MULTIPLE } from "./source";
import { ROSENBERG_FACTORS, ROSENBERG_LIMITS } from "./tables";

const TEST_COLUMNS: Column[] = [
  { header: "Limit", format: AMOUNT },
  { header: "Factor", format: FACTOR },
  { header: "Marginal rate", format: SCIENTIFIC },
  { header: "Old test", format: "General" },
  { header: "Adjusted rate", format: SCIENTIFIC },
  { header: "New test", format: "General" },
];

const LIMITS = [25_000, 50_000, 100_000, 300_000, 500_000, 1_000_000];
const ATTACHMENTS = [0, 500_000, 1_000_000, 1_500_000, 2_000_000];

export const consistency = worksheet(
  {
    id: "cozzolino-table-1",
    sheetName: "Cozzolino Table 1",
    title: "Table 1: the two tests of consistency",
    summary:
      "Rosenberg's factors fail the old test. So can a correctly loaded table, which passes the new one.",
    source: `${COZZOLINO}, Table 1 and "The New Consistency Test".`,
  },
  (sheet) => {
    rosenberg(sheet);
    sheet.heading("A correctly loaded table, from Example A");
    const claims = lognormalInputs(sheet);
    const riskAversion = sheet.input("Risk aversion", SMALL_INSURER, SCIENTIFIC);
    const load = `"rac",${riskAversion}`;
    sheet.heading("Its factors, by ILF_TABLE");
    const table = sheet.table({ rows: LIMITS.length });
    const limits = table.inputs("Policy limit", LIMITS, AMOUNT);
    const [factors] = table
      .spillTable(
        `ILF_TABLE(${claims.severity},${limits},${limits.cell(0)},${load},${claims.frequency})`,
        [
          { header: "Limit", format: AMOUNT },
          ...["Expected loss", "Risk load", "Premium"].map((header) => ({ header, format: MONEY })),
          ...["Unloaded ILF", "ILF"].map((header) => ({ header, format: FACTOR })),
        ],
      )
      .slice(-1);
    sheet.note("Where only the old test fails, the layer would be cheaper split between insurers.");
    sheet
      .table({ rows: LIMITS.length })
      .spillTable(`ILF_TEST(${limits},${factors},${load})`, TEST_COLUMNS);
    equalLayers(sheet, claims, load);
  },
);

function rosenberg(sheet: Lane): void {
  const rows = ROSENBERG_LIMITS.length;
  sheet.heading("Rosenberg's factors");
  const given = sheet.table({ rows });
  const limits = given.inputs("Limit", ROSENBERG_LIMITS, AMOUNT);
  const factors = given.inputs("Factor", ROSENBERG_FACTORS, MONEY);
  sheet.note("With no load to take out, the two tests are the same.");
  const table = sheet.table({ rows });
  const [, , rates] = table.spillTable(`ILF_TEST(${limits},${factors})`, TEST_COLUMNS);
  const perThousand = table.formulas(
    { header: "Rate per 1,000", format: decimals(4) },
    (row) => `1000*${rates.at(row)}`,
  );
  table.printed({ of: perThousand, figures: [null, "0.01", "0.011"] });
}

function equalLayers(sheet: Lane, { severity, frequency }: Claims, racLoad: string): void {
  sheet.heading("The new test, directly: a higher layer of the same width costs no more");
  const width = sheet.input("Width", 500_000, AMOUNT);
  const loads = {
    RAC: racLoad,
    Variance: `"variance",${sheet.input("Variance multiple, λ", VARIANCE_MULTIPLE, SCIENTIFIC)}`,
    "Standard deviation": `"sd",${sheet.input("Standard deviation multiple", 0.01, FACTOR)}`,
  };
  sheet.heading("Premiums");
  const table = sheet.table({ rows: ATTACHMENTS.length });
  const attachments = table.inputs("Attachment", ATTACHMENTS, AMOUNT);
  const premiums = Object.entries(loads).flatMap(([header, load]) =>
    table.spill(`RISKLOAD_PREMIUM(${severity},${frequency},${attachments},${width},${load})`, [
      { header, format: MONEY },
    ]),
  );
  table.formulas({ header: "New test", format: "General" }, (row) => {
    if (row === 0) return undefined;
    const falls = premiums.map((column) => `${column.at(row)}<=${column.at(row - 1)}`);
    return `IF(AND(${falls.join(",")}),"pass","fail")`;
  });
}
