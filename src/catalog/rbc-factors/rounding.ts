import { type Figure, figures } from "../plan";

export const ROUNDED_INPUTS =
  "The report works from unrounded inputs that it does not print, so each check allows for their rounding.";

/** Printed figures that may be `tolerance` away from what the printed inputs give. */
export function within(tolerance: number, line: string, erratum?: string): (Figure | null)[] {
  return figures(line, erratum).map(
    (figure) => figure && { ...(typeof figure === "string" ? { figure } : figure), tolerance },
  );
}
