/** The small pieces that every page is made of. */
import {
  Caption1,
  makeStyles,
  MessageBar,
  MessageBarBody,
  type MessageBarIntent,
  Spinner,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Loaded } from "./use-loaded";

interface Parent {
  readonly children: ReactNode;
}

const useStyles = makeStyles({
  page: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: "12px",
    padding: "12px",
    overflowWrap: "break-word",
    "& p, & ul, & dl, & dd": { margin: 0 },
    "& ul": { paddingLeft: "18px" },
  },
  section: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: "6px" },
  heading: { ...typographyStyles.body1Strong, margin: "4px 0 0" },
  hint: { color: tokens.colorNeutralForeground3 },
  buttons: { display: "flex", flexWrap: "wrap", gap: "8px", alignItems: "center" },
  notice: { minWidth: 0, overflowWrap: "anywhere" },
  code: {
    margin: 0,
    padding: "8px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    lineHeight: "18px",
    whiteSpace: "pre-wrap",
    overflowWrap: "anywhere",
  },
  waiting: { padding: "24px" },
});

/** A column of content, with the pane's margins. */
export function Page({ children }: Parent) {
  return <div className={useStyles().page}>{children}</div>;
}

export function Section({ title, children }: Parent & { title: string }) {
  const styles = useStyles();
  return (
    <section className={styles.section}>
      <h2 className={styles.heading}>{title}</h2>
      {children}
    </section>
  );
}

/** Small grey text. */
export function Hint({ children }: Parent) {
  return (
    <Caption1 as="p" block className={useStyles().hint}>
      {children}
    </Caption1>
  );
}

export function Buttons({ children }: Parent) {
  return <div className={useStyles().buttons}>{children}</div>;
}

export function Notice({ intent, children }: Parent & { intent: MessageBarIntent }) {
  return (
    <MessageBar intent={intent} layout="multiline">
      <MessageBarBody className={useStyles().notice}>{children}</MessageBarBody>
    </MessageBar>
  );
}

export function CodeBlock({ children }: Parent) {
  return <pre className={useStyles().code}>{children}</pre>;
}

/** What stands in for content that has not loaded: a spinner, or the reason. */
export function Waiting({ error }: Loaded<unknown>) {
  const styles = useStyles();
  if (error === undefined)
    return <Spinner className={styles.waiting} size="small" label="Loading" />;
  return (
    <Page>
      <Notice intent="error">{error}</Notice>
    </Page>
  );
}
