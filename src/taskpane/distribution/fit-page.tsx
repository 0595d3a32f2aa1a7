/** Fits the selected column of losses. */
import { Checkbox, Field, Input, makeStyles } from "@fluentui/react-components";
import { useState } from "react";
import { readSelectedColumn, type SelectedColumn } from "../excel/selection";
import type { Progress } from "../refusal";
import { ActionButton } from "../shell/action";
import { Buttons, Hint } from "../shell/parts";
import { compare, type Comparison, typedAmount } from "./compare";
import { FitResults } from "./fit-results";

const TRUNCATION = "Seen only from";
const CENSORING = "Capped at";

const useStyles = makeStyles({
  pair: { display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr))", gap: "8px" },
  input: { minWidth: 0 },
});

export function FitPage({ onExplore }: { onExplore(text: string): void }) {
  const styles = useStyles();
  const [areCounts, setAreCounts] = useState(false);
  const [truncation, setTruncation] = useState("");
  const [censoring, setCensoring] = useState("");
  const [fitted, setFitted] = useState<{ column: SelectedColumn; comparison: Comparison }>();

  async function fitSelection(progress: Progress) {
    setFitted(undefined);
    const terms = {
      areCounts,
      truncation: areCounts ? null : typedAmount(truncation, TRUNCATION),
      censoring: areCounts ? null : typedAmount(censoring, CENSORING),
    };
    const column = await readSelectedColumn(progress);
    const comparison = await compare(column.cells, terms);
    setFitted({ column, comparison });
    return `The best fit is the ${comparison.fits[0].family}.`;
  }

  const amountField = (
    label: string,
    value: string,
    set: (text: string) => void,
    placeholder: string,
  ) => (
    <Field label={label}>
      <Input
        {...{ value, placeholder }}
        className={styles.input}
        inputMode="decimal"
        disabled={areCounts}
        onChange={(_, typed) => set(typed.value)}
      />
    </Field>
  );
  return (
    <>
      <p>Select one column of ground-up losses, with or without a header.</p>
      <div className={styles.pair}>
        {amountField(TRUNCATION, truncation, setTruncation, "0")}
        {amountField(CENSORING, censoring, setCensoring, "no cap")}
      </div>
      <Hint>
        Where deductibles or limits differ by claim, give their columns to DIST_FIT itself.
      </Hint>
      <Checkbox
        label="These are claim counts"
        checked={areCounts}
        onChange={(_, { checked }) => setAreCounts(checked === true)}
      />
      <Buttons>
        <ActionButton appearance="primary" doing="Fitting" work={fitSelection}>
          Fit the selected column
        </ActionButton>
      </Buttons>
      {fitted && <FitResults {...fitted} onExplore={onExplore} />}
    </>
  );
}
