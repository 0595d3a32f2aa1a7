import { AMOUNT, decimals, type Lane, MONEY, type Ref, SCIENTIFIC, worksheet } from "../plan";
import { TABLE_1, TABLE_2, TABLE_3, TABLE_4, TABLE_5, TABLE_6 } from "./printed-a";
import { type Claims, FREQUENCY, lognormalInputs } from "./severities";
import { COZZOLINO, VARIANCE_MULTIPLE } from "./source";
import { BREAKS } from "./tables";
import { appendixTable, copied, type Derived, TOLERANCE_NOTE, type Tower, towerOf } from "./tower";
import { varianceColumns } from "./variance-tables";

const LOST_DIGITS = "The paper lost digits in the tail of the lognormal.";
const DROPPED =
  "The paper drops claims above 15 million, where a policy would pay its limit on them. Its mean of 3,644 is the whole lognormal's, but its variance and its tables leave those claims out.";

export const exampleA = worksheet(
  {
    id: "cozzolino-example-a",
    sheetName: "Cozzolino A-III-1 to 6",
    title: "Tables A-III-1 to 6: variance loads on a lognormal",
    summary:
      "Example A: one doctor's claims through a tower of 15 layers, with each layer's loss, variance, correlation and premium.",
    source: `${COZZOLINO}, appendix III.`,
  },
  (sheet) => {
    sheet.heading("Inputs");
    const whole = lognormalInputs(sheet);
    const lambda = sheet.input("Variance multiple, λ", VARIANCE_MULTIPLE, SCIENTIFIC);
    sheet.heading("Layers");
    const breaks = sheet.table({ rows: BREAKS.length }).inputs("Break", BREAKS, AMOUNT);
    const last = breaks.cell(breaks.rows - 1);

    sheet.heading("Without claims above the last break, as the paper has it");
    const kept = `${whole.frequency}*DIST_CDF(${whole.severity},${last})`;
    const frequency = sheet.calculation("Claims a year", kept, FREQUENCY);
    const truncated = `DIST("truncate",${whole.severity},"upper",${last})`;
    const severity = sheet.calculation("Severity", truncated);
    sheet.heading("The tower, by RISKLOAD_LAYERS");
    sheet.note(`The six tables are drawn from it. ${TOLERANCE_NOTE}`);
    sixTables(sheet, towerOf(sheet, { severity, frequency, breaks }, `"variance",${lambda}`));
    withNoClaimDropped(sheet, whole, breaks, lambda);
  },
);

function sixTables(sheet: Lane, tower: Tower): void {
  const of = varianceColumns(tower);
  const table = (heading: string, printed: string, ...columns: Derived[]) =>
    appendixTable(sheet, tower, { heading: `Table A-III-${heading}`, printed, columns });
  const imprecise = (column: Derived, ...layers: number[]) => ({
    ...column,
    erratum: { text: LOST_DIGITS, layers },
  });
  table("1: frequencies", TABLE_1, copied("Frequency in layer", decimals(6), tower.frequencyIn));
  table(
    "2: expected losses",
    TABLE_2,
    of.lossIn,
    of.frequencyAbove,
    of.lossBelow,
    of.lossToTop,
    of.excessLoss,
  );
  table(
    "3: variances, in thousands",
    TABLE_3,
    of.varianceIn,
    of.frequencyAbove,
    of.varianceBelow,
    of.varianceToTop,
  );
  table(
    "4: variances of excess layers, in thousands",
    TABLE_4,
    of.varianceToTop,
    imprecise(of.excessVariance, 12, 14, 15),
    imprecise(of.reduction, 15),
    of.correlation,
  );
  table("5: premiums", TABLE_5, of.lossToTop, of.excessLoss, of.premiumToTop, of.excessPremium);
  table(
    "6: risk loads, in percent of premium",
    TABLE_6,
    of.loadToTop,
    imprecise(of.excessLoad, 15),
  );
}

function withNoClaimDropped(
  sheet: Lane,
  { severity, frequency }: Claims,
  breaks: Ref,
  lambda: Ref,
) {
  const [below, last] = [2, 1].map((fromEnd) => breaks.cell(breaks.rows - fromEnd));
  const premium = (layer: string, load = '"sd",0') =>
    `RISKLOAD_PREMIUM(${severity},${frequency},${layer},${load})`;
  const wrong = (figure: string) => ({ printed: { figure, erratum: DROPPED } });
  const unlimited = '0,"unlimited"';
  sheet.heading("With no claim dropped");
  const mean = sheet.result("Mean, unlimited", premium(unlimited), AMOUNT, { printed: "3,644" });
  sheet.result(
    "Standard deviation",
    `${premium(unlimited, '"sd",1')}-${mean}`,
    AMOUNT,
    wrong("49,174"),
  );
  sheet.result("Loss, top layer", premium(`${below},${last}-${below}`), MONEY, wrong("3.26"));
  sheet.result("Loss, zero to top", premium(`0,${last}`), MONEY, wrong("3,620.49"));
  sheet.result(
    "Premium, zero to top",
    premium(`0,${last}`, `"variance",${lambda}`),
    AMOUNT,
    wrong("9,808"),
  );
}
