/** A list, and the page of the item chosen from it. Going back restores the scroll and the focus. */
import { Button, makeStyles, typographyStyles } from "@fluentui/react-components";
import { ArrowLeft20Regular } from "@fluentui/react-icons/svg/arrow-left";
import { type ReactNode, useEffect, useRef } from "react";
import { Page } from "./parts";

export interface Detail {
  readonly title: string;
  readonly content: ReactNode;
}

interface DrillDownProps {
  /** The list. */
  readonly children: ReactNode;
  readonly detail: Detail | undefined;
  onBack(): void;
}

const useStyles = makeStyles({
  frame: { position: "absolute", inset: 0, overflowY: "auto" },
  bar: { display: "flex", alignItems: "flex-start", gap: "4px", marginLeft: "-6px" },
  title: { ...typographyStyles.subtitle2, margin: "5px 0 0", minWidth: 0, outlineStyle: "none" },
});

export function DrillDown({ children, detail, onBack }: DrillDownProps) {
  const styles = useStyles();
  const opener = useRef<HTMLElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const title = detail?.title;
  const lastTitle = useRef(title);
  useEffect(() => {
    // Showing the tab again runs this too, and must not take the focus from the tabs.
    if (title !== lastTitle.current) (title === undefined ? opener : heading).current?.focus();
    lastTitle.current = title;
  }, [title]);
  return (
    <>
      <div
        className={styles.frame}
        style={detail && { visibility: "hidden" }}
        onFocus={({ target }) => (opener.current = target)}
      >
        {children}
      </div>
      {detail && (
        <div key={title} className={styles.frame}>
          <Page>
            <div className={styles.bar}>
              <Button
                appearance="subtle"
                aria-label="Back"
                icon={<ArrowLeft20Regular />}
                onClick={onBack}
              />
              <h2 className={styles.title} ref={heading} tabIndex={-1}>
                {title}
              </h2>
            </div>
            {detail.content}
          </Page>
        </div>
      )}
    </>
  );
}
