import {
  Button,
  Caption1,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  ProgressBar,
  tokens,
} from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons/svg/dismiss";

export interface Status {
  readonly kind: "working" | "success" | "error";
  readonly text: string;
  /** How much is done, if that is known. */
  readonly fraction?: number;
}

const useStyles = makeStyles({
  bar: {
    display: "grid",
    gap: "6px",
    padding: "8px 12px 12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  message: { minWidth: 0, overflowWrap: "anywhere" },
});

export function StatusBar({ status, onDismiss }: { status?: Status; onDismiss(): void }) {
  const styles = useStyles();
  const dismiss = (
    <Button
      appearance="transparent"
      size="small"
      aria-label="Dismiss"
      icon={<Dismiss16Regular />}
      onClick={onDismiss}
    />
  );
  // A screen reader announces changes only in a region that was already on the page.
  return (
    <footer>
      <div
        role="status"
        aria-label="Progress and outcome"
        data-status={status?.kind}
        className={status && styles.bar}
      >
        {status?.kind === "working" && (
          <>
            <Caption1>{status.text}…</Caption1>
            <ProgressBar aria-label={status.text} thickness="large" value={status.fraction} />
          </>
        )}
        {status && status.kind !== "working" && (
          <MessageBar intent={status.kind} layout="multiline">
            <MessageBarBody className={styles.message}>{status.text}</MessageBarBody>
            <MessageBarActions containerAction={dismiss} />
          </MessageBar>
        )}
      </div>
    </footer>
  );
}
