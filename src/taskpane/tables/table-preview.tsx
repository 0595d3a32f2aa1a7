import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { Value } from "../../catalog/plan/sheet-plan";
import { counted } from "../../text/counted";
import { Hint } from "../shell/parts";
import { cellText } from "./cell-text";

export const PREVIEW_ROWS = 10;
export const PREVIEW_COLUMNS = 30;

interface TablePreviewProps {
  readonly header: readonly Value[];
  readonly rows: readonly (readonly Value[])[];
  readonly formats?: readonly string[];
  /** The whole table's size, where only its corner is given. */
  readonly size?: { readonly rows: number; readonly columns: number };
}

const useStyles = makeStyles({
  frame: {
    overflowX: "auto",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  table: {
    ...typographyStyles.caption1,
    minWidth: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": {
      padding: "4px 8px",
      maxWidth: "160px",
      overflow: "hidden",
      textOverflow: "ellipsis",
      overflowWrap: "normal",
    },
    "& thead": { backgroundColor: tokens.colorNeutralBackground3, verticalAlign: "bottom" },
    "& th": { fontWeight: tokens.fontWeightSemibold },
    "& tbody td": { borderTop: `1px solid ${tokens.colorNeutralStroke3}`, whiteSpace: "nowrap" },
  },
});

/** The top left of a table. As in Excel, numbers stand to the right and text to the left. */
export function TablePreview({ header, rows, formats = [], size }: TablePreviewProps) {
  const styles = useStyles();
  const whole = size ?? { rows: rows.length, columns: header.length };
  const [names, shown] = [header.slice(0, PREVIEW_COLUMNS), rows.slice(0, PREVIEW_ROWS)];
  const align = (isNumeric: boolean) => ({ textAlign: isNumeric ? "right" : "left" }) as const;
  const isCut = whole.rows > shown.length || whole.columns > names.length;
  return (
    <>
      <div className={styles.frame} role="region" aria-label="Preview" tabIndex={0}>
        <table className={styles.table}>
          <thead>
            <tr>
              {names.map((name, at) =>
                cellText(name) === "" ? (
                  <td key={at} />
                ) : (
                  <th
                    key={at}
                    scope="col"
                    style={align(shown.some((row) => typeof row[at] === "number"))}
                  >
                    {cellText(name)}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {shown.map((row, index) => (
              <tr key={index}>
                {names.map((_, at) => (
                  <td key={at} style={align(typeof row[at] === "number")}>
                    {cellText(row[at] ?? null, formats[at] ?? formats.at(-1))}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Hint>
        {counted(whole.rows, "row")} by {counted(whole.columns, "column")}
        {isCut && ", shown in part"}
      </Hint>
    </>
  );
}
