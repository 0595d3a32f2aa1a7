/** The page of a table that can be loaded, and of one that the workbook holds. */
import { useCallback } from "react";
import type { ReferenceTable } from "../../catalog/entries";
import { goToTable, readTableCorner, type WorkbookTable } from "../excel/workbook-tables";
import { ActionButton, type Work } from "../shell/action";
import { Buttons, CodeBlock, Notice, Section, Waiting } from "../shell/parts";
import { useLoaded } from "../shell/use-loaded";
import { PREVIEW_COLUMNS, PREVIEW_ROWS, TablePreview } from "./table-preview";

function Provenance({ source, date }: Pick<ReferenceTable, "source" | "date">) {
  return (
    <>
      <Section title="Date">
        <p>{date}</p>
      </Section>
      <Section title="Source">
        <p>{source}</p>
      </Section>
    </>
  );
}

export function ReferenceTablePage({ table, load }: { table: ReferenceTable; load: Work }) {
  const { summary, warning, notes = [] } = table;
  return (
    <>
      {summary && <p>{summary}</p>}
      {warning && <Notice intent="warning">{warning}</Notice>}
      <Buttons>
        <ActionButton appearance="primary" doing="Writing the table" work={load}>
          Load into a new sheet
        </ActionButton>
      </Buttons>
      <TablePreview {...table} />
      <Provenance {...table} />
      {notes.length > 0 && (
        <Section title="Notes">
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </Section>
      )}
    </>
  );
}

export function WorkbookTablePage({ table }: { table: WorkbookTable }) {
  const { definedName, rows, columns, record } = table;
  const { value: corner, error } = useLoaded(
    useCallback(
      () => readTableCorner(definedName, 1 + PREVIEW_ROWS, PREVIEW_COLUMNS),
      [definedName],
    ),
  );
  const goTo: Work = async () => void (await goToTable(definedName));
  return (
    <>
      <p>It is on the sheet “{table.sheetName}”. In a formula, write:</p>
      <CodeBlock>{definedName}</CodeBlock>
      <Buttons>
        <ActionButton appearance="primary" doing="Finding the table" work={goTo}>
          Go to the table
        </ActionButton>
      </Buttons>
      {corner ? (
        <TablePreview
          header={corner[0]}
          rows={corner.slice(1)}
          size={{ rows: rows - 1, columns }}
        />
      ) : (
        <Waiting error={error} />
      )}
      <Provenance {...record} />
    </>
  );
}
