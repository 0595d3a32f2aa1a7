/** The ranking, the chosen fit over the data, and the ways to put it in the workbook. */
import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useId, useMemo, useState } from "react";
import { areaAddress } from "../../catalog/plan/address";
import { counted } from "../../text/counted";
import { enterInSelectedCell, referenceTo, type SelectedColumn } from "../excel/selection";
import type { Progress } from "../refusal";
import { ActionButton } from "../shell/action";
import { insertAndReport } from "../shell/insert";
import { Buttons, CodeBlock, Hint, Section } from "../shell/parts";
import type { Comparison, RankedFit } from "./compare";
import { FigureTable } from "./figure-table";
import { fitFormula, rankingPlan } from "./plans";
import { Plot, type PlotData } from "./plot";

interface FitResultsProps {
  readonly column: SelectedColumn;
  readonly comparison: Comparison;
  onExplore(text: string): void;
}

const useStyles = makeStyles({
  choice: {
    display: "flex",
    alignItems: "center",
    gap: "6px",
    minHeight: "20px",
    cursor: "pointer",
    "& input": { margin: 0, accentColor: tokens.colorCompoundBrandBackground },
  },
});

/** The chosen fit over the data, beside the best of the others. */
function overTheData({ amounts, observed, fits, terms }: Comparison, chosen: RankedFit): PlotData {
  // A gpd and a pareto can be the same curve.
  const rivals = fits.filter(({ aic }) => Math.abs(aic - chosen.aic) > 1e-6).slice(0, 1);
  // Far below the data, a poor fit's tail would flatten the rest of the plot.
  const floor = Math.min(...observed.map((share) => share || 1)) / 30;
  const seriesOf = ({ family, survival }: RankedFit) => ({
    name: family,
    y: survival.map((share) => (share && share > floor ? share : null)),
  });
  return {
    x: amounts,
    series: [
      { name: "data", y: observed, style: "points" },
      { ...seriesOf(chosen), style: "line" },
      ...rivals.map((rival) => ({ ...seriesOf(rival), style: "faint" as const })),
    ],
    xTitle: terms.areCounts ? "Count" : "Loss",
    logX: !terms.areCounts && amounts[amounts.length - 1] > 100 * amounts[0],
    logY: true,
  };
}

export function FitResults({ column, comparison, onExplore }: FitResultsProps) {
  const styles = useStyles();
  const group = useId();
  const { terms, count, fits, unfitted } = comparison;
  const [chosen, setChosen] = useState(fits[0]);
  const plot = useMemo(() => overTheData(comparison, chosen), [comparison, chosen]);
  const data = terms.areCounts ? counted(count, "count") : counted(count, "loss", "losses");

  async function insertFormula() {
    const formula = fitFormula(chosen.family, await referenceTo(column), terms);
    return `Entered the ${chosen.family} fit in ${await enterInSelectedCell(formula)}.`;
  }

  async function insertRanking(progress: Progress) {
    return insertAndReport(rankingPlan(await referenceTo(column), comparison), progress);
  }

  const rowOf = (fit: RankedFit) => [
    <label key={fit.family} className={styles.choice}>
      <input type="radio" name={group} checked={fit === chosen} onChange={() => setChosen(fit)} />
      {fit.family}
    </label>,
    (fit.aic - fits[0].aic).toFixed(1),
    fit.ks.toFixed(3),
  ];
  return (
    <>
      <Section title={`${data} in ${areaAddress(column.area)}`}>
        <FigureTable
          label="Fits, best first"
          header={["Family", "AIC over best", "KS"]}
          rows={fits.map(rowOf)}
        />
        {unfitted.length > 0 && <Hint>No fit: {unfitted.join(", ")}.</Hint>}
      </Section>
      <Section title="Share that exceeds each amount">
        <Plot
          data={plot}
          summary={`The ${chosen.family} over the data. The largest gap between them is ${chosen.ks.toFixed(3)}.`}
        />
        <CodeBlock>{chosen.text}</CodeBlock>
      </Section>
      <Buttons>
        <ActionButton appearance="primary" doing="Entering the formula" work={insertFormula}>
          Insert the formula
        </ActionButton>
        <Button onClick={() => onExplore(chosen.text)}>Explore it</Button>
        <ActionButton doing="Adding the sheet" work={insertRanking}>
          Add the ranking as a sheet
        </ActionButton>
      </Buttons>
      <Hint>The formula goes in the selected cell, which must be empty.</Hint>
    </>
  );
}
