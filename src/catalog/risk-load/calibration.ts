import { AMOUNT, decimals, percent, PERCENT, SCIENTIFIC, worksheet } from "../plan";
import { type Claims, histogramInputs, lognormalInputs } from "./severities";
import { COZZOLINO, VARIANCE_MULTIPLE } from "./source";

const CARRIED_OVER =
  "The paper gives its λ and r as those of a 5% load on Example B. They are Example A's, and load Example B by 5.11%.";

export const calibration = worksheet(
  {
    id: "cozzolino-calibration",
    sheetName: "Cozzolino calibration",
    title: "Calibration: from a load at the basic limit to λ and r",
    summary:
      "The paper's three parameters, recovered by RISKLOAD_CALIBRATE. They are shown per million, so 2.559 is 0.000002559.",
    source: `${COZZOLINO}, appendix III.`,
  },
  (sheet) => {
    sheet.heading("Inputs");
    const load = sheet.input("Load, over expected loss", 0.05, PERCENT);
    const basicLimit = sheet.input("Basic limit", 25_000, AMOUNT);
    const lambda = sheet.input("The paper's λ", VARIANCE_MULTIPLE, SCIENTIFIC);
    const results = sheet.reserve(11);
    sheet.heading("Example A");
    const exampleA = lognormalInputs(sheet);
    const exampleB = histogramInputs(sheet);
    const topLimit = exampleB.breaks.cell(exampleB.breaks.rows - 1);

    const policy = ({ severity, frequency }: Claims, limit: unknown) =>
      `${severity},${frequency},0,${limit}`;
    const perMillion = (terms: string, method: string, target: unknown) =>
      `1000000*RISKLOAD_CALIBRATE(${terms},"${method}",${target})`;
    const loadOn = (terms: string) =>
      `RISKLOAD_PREMIUM(${terms},"variance",${lambda})/RISKLOAD_PREMIUM(${terms},"variance",0)-1`;
    const [basicA, basicB] = [exampleA, exampleB].map((claims) => policy(claims, basicLimit));
    const topB = policy(exampleB, topLimit);
    const format = decimals(4);
    const wrong = (figure: string) => ({ printed: { figure, erratum: CARRIED_OVER } });

    results.heading("At the basic limit");
    results.result("λ on Example A", perMillion(basicA, "variance", load), format, {
      printed: "2.559",
    });
    results.result("r on Example A", perMillion(basicA, "rac", load), format, { printed: "4.93" });
    results.result("λ on Example B", perMillion(basicB, "variance", load), format, wrong("2.559"));
    results.result("r on Example B", perMillion(basicB, "rac", load), format, wrong("4.93"));

    results.heading("Matching the paper's λ on Example B");
    results.calculation("Its load at the basic limit", loadOn(basicB), percent(2));
    const atTop = results.calculation("Its load at the top limit", loadOn(topB), percent(2));
    results.result("r with the top load", perMillion(topB, "rac", atTop), format, {
      printed: "0.5682",
    });
  },
);
