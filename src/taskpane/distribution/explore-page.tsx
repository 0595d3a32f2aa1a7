/** One distribution: its curves, its moments and its quantiles. */
import { useCallback, useEffect, useMemo, useState } from "react";
import { ActionButton } from "../shell/action";
import { insertAndReport } from "../shell/insert";
import { Buttons, Hint, Section } from "../shell/parts";
import { useLoaded } from "../shell/use-loaded";
import { type Curve, describe, type Description } from "./describe";
import { FigureTable } from "./figure-table";
import { figure, percentage } from "./figures";
import { distributionPlan } from "./plans";
import { Plot, type PlotData, type PlotSeries } from "./plot";
import { TextEditor } from "./text-editor";

const TYPING_PAUSE_MILLISECONDS = 350;
const MASSES_LISTED = 5;

/** `text`, once the typing has paused. */
function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), TYPING_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

export function ExplorePage({ text, onChange }: { text: string; onChange(text: string): void }) {
  const settled = useSettled(text.trim());
  const load = useCallback(async () => (settled ? describe(settled) : undefined), [settled]);
  const { value, error } = useLoaded(load);
  return (
    <>
      <TextEditor text={text} error={error?.replace(/^distribution: /, "")} onChange={onChange} />
      {value && <Described description={value} />}
    </>
  );
}

function plotOf({ x, y }: Curve, style: PlotSeries["style"] = "line"): PlotData {
  return { x, series: [{ name: "", y, style }], xTitle: "Amount" };
}

function Described({ description }: { description: Description }) {
  const { text, moments, quantiles, isDiscrete, masses, survival } = description;
  const plots = useMemo(
    () => ({
      density: plotOf(description.density, description.isDiscrete ? "bars" : "line"),
      survival: plotOf(description.survival),
      periods: { ...plotOf(description.returnPeriods), xTitle: "Once in this many", logX: true },
    }),
    [description],
  );
  const top = survival.x[survival.x.length - 1];
  const span = `from ${figure(survival.x[0])} to ${figure(top)}`;
  const largest = [...masses].sort((one, other) => other.probability - one.probability);
  const listed = largest
    .slice(0, MASSES_LISTED)
    .map((mass) => `${percentage(mass.probability)} at ${figure(mass.value)}`);
  const densityTitle = isDiscrete ? "Probability of each amount" : "Density";
  return (
    <>
      <Section title={densityTitle}>
        <Plot data={plots.density} summary={`${densityTitle}, ${span}`} />
        {!isDiscrete && listed.length > 0 && (
          <Hint>Point masses, not drawn: {listed.join("; ")}.</Hint>
        )}
        <Hint>This plot and the next end at the 99% point.</Hint>
      </Section>
      <Section title="Survival: the chance of exceeding">
        <Plot data={plots.survival} summary={`The chance of exceeding each amount, ${span}`} />
      </Section>
      <Section title="Amount by return period">
        <Plot
          data={plots.periods}
          summary="The amount exceeded once in 2 to 1,000 draws, as in the table of quantiles"
        />
      </Section>
      <Section title="Moments">
        <FigureTable label="Moments" rows={moments.map((row) => row.map(figure))} />
      </Section>
      <Section title="Quantiles">
        <FigureTable
          label="Quantiles"
          header={["Level", "Once in", "Quantile", "TVaR"]}
          rows={quantiles.map(([level, ...rest]) => [
            percentage(Number(level)),
            ...rest.slice(0, 3).map(figure),
          ])}
        />
      </Section>
      <Buttons>
        <ActionButton
          doing="Adding the sheet"
          work={(progress) => insertAndReport(distributionPlan(text, top), progress)}
        >
          Add these tables as a sheet
        </ActionButton>
      </Buttons>
    </>
  );
}
