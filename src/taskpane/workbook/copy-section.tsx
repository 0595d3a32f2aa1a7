import { Button, Checkbox } from "@fluentui/react-components";
import { DocumentCopy20Regular } from "@fluentui/react-icons/svg/document-copy";
import { useState } from "react";
import { ActionButton, type Work } from "../shell/action";
import { Buttons, Hint, Notice, Section } from "../shell/parts";
import { openCopy, replaceInPlace } from "./copy";

export function CopySection({ onChanged }: { onChanged(): void }) {
  const [hasNoFile, setHasNoFile] = useState(false);
  const copy: Work = async (progress) => {
    const outcome = await openCopy(progress);
    setHasNoFile(outcome === undefined);
    return outcome;
  };
  const replace: Work = (progress) =>
    replaceInPlace(progress).finally(() => {
      setHasNoFile(false);
      onChanged();
    });
  return (
    <Section title="Copy for someone without the add-in">
      <Hint>
        Ogive formulas become their values, and a sheet lists them. All other formulas stay live.
        {!hasNoFile && " This workbook is not changed."}
      </Hint>
      <Buttons>
        <ActionButton
          icon={<DocumentCopy20Regular />}
          doing="Making the copy"
          work={copy}
          disabled={hasNoFile}
        >
          Make a copy
        </ActionButton>
      </Buttons>
      {hasNoFile && <InPlace replace={replace} cancel={() => setHasNoFile(false)} />}
    </Section>
  );
}

function InPlace({ replace, cancel }: { replace: Work; cancel(): void }) {
  const [isConfirmed, setConfirmed] = useState(false);
  return (
    <>
      <div role="alert">
        <Notice intent="warning">
          This Excel does not let an add-in copy the file. Save a copy yourself (File &gt; Create a
          Copy, or Save As), open that, and come back here to replace its formulas. That cannot be
          undone.
        </Notice>
      </div>
      <Checkbox
        label="This workbook is the copy, not the original"
        checked={isConfirmed}
        onChange={(_, { checked }) => setConfirmed(checked === true)}
      />
      <Buttons>
        <ActionButton
          appearance="primary"
          doing="Replacing the formulas"
          work={replace}
          disabled={!isConfirmed}
        >
          Replace formulas here
        </ActionButton>
        <Button onClick={cancel}>Cancel</Button>
      </Buttons>
    </>
  );
}
