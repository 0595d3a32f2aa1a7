import { AMOUNT, decimals, MONEY, worksheet } from "../plan";
import { histogramInputs } from "./severities";
import { COZZOLINO } from "./source";

const TOLERANCES = [0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10, 15, 25, 50];

export const riskProfile = worksheet(
  {
    id: "cozzolino-figure-2",
    sheetName: "Cozzolino Figure 2",
    title: "Figure 2: the risk profile curve",
    summary:
      "The cost of Example B's top layer at each risk tolerance. It falls towards the expected loss as the insurer grows.",
    source: `${COZZOLINO}, Figure 2. The picture is missing from the copy used, so there are no points to compare.`,
  },
  (sheet) => {
    sheet.heading("Inputs");
    const attachment = sheet.input("Attachment", 10_000_000, AMOUNT);
    const limit = sheet.input("Limit", 5_000_000, AMOUNT);
    const results = sheet.reserve(TOLERANCES.length + 24);
    const { severity, frequency, breaks } = histogramInputs(sheet);
    const cost = (layer: string, riskAversion: string) =>
      `RAC_LAYER(${severity},${frequency},${layer},${riskAversion})`;

    const layer = `${attachment},${limit}`;
    const loss = results.result("Expected loss", cost(layer, "0"), MONEY, { printed: "4" });
    const [third, last] = [3, 1].map((fromEnd) => breaks.cell(breaks.rows - fromEnd));
    const erratum =
      "The text says that the layer runs from 7.5 to 15 million, but the expected loss of 4 that it quotes is that of 10 to 15 million.";
    results.calculation("The same, top two bands", cost(`${third},${last}-${third}`, "0"), MONEY, {
      printed: { figure: "4", erratum },
    });
    results.heading("The curve");
    const table = results.table({ rows: TOLERANCES.length });
    const tolerances = table.inputs("Risk tolerance, millions", TOLERANCES, MONEY);
    const [costs] = table.spill(cost(layer, `1/(1000000*${tolerances})`), [
      { header: "Risk-adjusted cost", format: MONEY },
    ]);
    const floor = table.formulas({ header: "Expected loss", format: MONEY }, () => `${loss}`);
    results.chart({
      type: "curve",
      title: "Risk profile curve",
      x: tolerances,
      series: [
        { name: "Risk-adjusted cost", values: costs },
        { name: "Expected loss", values: floor },
      ],
      xAxis: { title: "Risk tolerance, millions", format: decimals(1), logarithmic: true },
      yAxis: { title: "Cost", format: AMOUNT, logarithmic: true },
    });
  },
);
