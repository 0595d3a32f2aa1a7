import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";

interface FigureTableProps {
  readonly label: string;
  readonly header?: readonly string[];
  /** The first cell of each row names it. */
  readonly rows: readonly (readonly ReactNode[])[];
}

const useStyles = makeStyles({
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": { padding: "3px 4px", textAlign: "right", overflowWrap: "anywhere" },
    "& th:first-child": { textAlign: "left" },
    "& thead th": {
      fontWeight: tokens.fontWeightSemibold,
      backgroundColor: tokens.colorNeutralBackground3,
      overflowWrap: "normal",
    },
    "& tbody th": { fontWeight: tokens.fontWeightRegular, overflowWrap: "normal" },
    "& tbody tr": { borderBottom: `1px solid ${tokens.colorNeutralStroke3}` },
  },
});

export function FigureTable({ label, header, rows }: FigureTableProps) {
  return (
    <table className={useStyles().table} aria-label={label}>
      {header && (
        <thead>
          <tr>
            {header.map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map(([name, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
