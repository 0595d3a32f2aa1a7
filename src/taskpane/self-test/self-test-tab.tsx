import { makeStyles, Textarea, tokens } from "@fluentui/react-components";
import { Copy20Regular } from "@fluentui/react-icons/svg/copy";
import { useRef, useState } from "react";
import { Refusal } from "../refusal";
import { ActionButton, type Work } from "../shell/action";
import { Buttons, Hint, Notice, Page, Section } from "../shell/parts";
import { openGeneratedWorkbook } from "./file-probes";
import { type Outcome, reportOf, verdictOf } from "./outcome";
import { runSelfTest } from "./run-self-test";

const MOST_FAILURES = 10;

const useStyles = makeStyles({
  findings: { fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 },
  finding: {
    display: "flex",
    justifyContent: "space-between",
    gap: "12px",
    padding: "5px 0",
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    "& dd": {
      fontWeight: tokens.fontWeightSemibold,
      textAlign: "right",
      flex: "0 0 auto",
      maxWidth: "55%",
      overflowWrap: "anywhere",
    },
  },
  report: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200 },
});

export default function SelfTestTab() {
  const [outcome, setOutcome] = useState<Outcome>();
  const run: Work = async (progress) => {
    setOutcome(undefined);
    setOutcome(await runSelfTest(progress));
    return undefined;
  };
  return (
    <Page>
      <p>
        Confirm the add-in in this Excel. The test writes a new sheet that runs every function's
        example against its expected value. Keep that sheet as evidence for model validation.
      </p>
      <Buttons>
        <ActionButton appearance="primary" doing="Running the self-test" work={run}>
          Run the self-test
        </ActionButton>
        <Hint>Ogive {OGIVE_VERSION}</Hint>
      </Buttons>
      {outcome && <Results outcome={outcome} />}
    </Page>
  );
}

function Results({ outcome }: { outcome: Outcome }) {
  const styles = useStyles();
  const { failures, findings } = outcome;
  return (
    <>
      <div role="alert">
        <Notice intent={failures.length === 0 ? "success" : "error"}>{verdictOf(outcome)}</Notice>
      </div>
      {failures.length > 0 && (
        <Section title="What failed">
          <ul>
            {failures.slice(0, MOST_FAILURES).map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
          {failures.length > MOST_FAILURES && <Hint>The report lists the rest.</Hint>}
        </Section>
      )}
      <Section title="How this Excel behaves">
        <dl className={styles.findings}>
          {findings.map(({ question, answer }) => (
            <div key={question} className={styles.finding}>
              <dt>{question}</dt>
              <dd>{answer}</dd>
            </div>
          ))}
        </dl>
        {findings.some(({ answer }) => answer === "0") && (
          <Hint>Here a function cannot tell an empty cell from 0. Select filled cells only.</Hint>
        )}
      </Section>
      <Report text={reportOf(outcome)} />
      <Section title="One check by eye">
        <p>Does a workbook that Ogive generated calculate here? Open one, and do as it says.</p>
        <Buttons>
          <ActionButton
            doing="Opening the workbook"
            work={async () => void (await openGeneratedWorkbook())}
          >
            Open a generated workbook
          </ActionButton>
        </Buttons>
      </Section>
    </>
  );
}

function Report({ text }: { text: string }) {
  const box = useRef<HTMLTextAreaElement>(null);
  const copy: Work = async () => {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // Excel on the web can keep the clipboard from an add-in's frame.
      box.current?.focus();
      box.current?.select();
      throw new Refusal(
        "The pane may not use the clipboard here. The report is selected: press Ctrl+C or ⌘C.",
      );
    }
    return "Copied the report.";
  };
  return (
    <Section title="Report">
      <Textarea
        ref={box}
        aria-label="Report"
        readOnly
        rows={6}
        value={text}
        textarea={{ className: useStyles().report }}
      />
      <Buttons>
        <ActionButton icon={<Copy20Regular />} doing="Copying" work={copy}>
          Copy the report
        </ActionButton>
      </Buttons>
    </Section>
  );
}
