/** The geometry of writing a plan: what it covers, what overlaps, and pieces small enough to send. */
import type { Area, Block, Role, SheetPlan, Style } from "../../catalog/plan/sheet-plan";

export function areaOfBlock({ row, column, cells }: Block): Area {
  const columns = cells.reduce((widest, line) => Math.max(widest, line.length), 0);
  return { row, column, rows: cells.length, columns };
}

/** From A1 to the last cell that the plan fills or styles. */
export function extentOf(plan: SheetPlan): Area {
  const areas = [...plan.blocks.map(areaOfBlock), ...plan.styles.map(({ area }) => area)];
  return {
    row: 0,
    column: 0,
    rows: areas.reduce((last, area) => Math.max(last, area.row + area.rows), 1),
    columns: areas.reduce((last, area) => Math.max(last, area.column + area.columns), 1),
  };
}

function overlap(one: Area, other: Area): boolean {
  const rowsMeet = one.row < other.row + other.rows && other.row < one.row + one.rows;
  return (
    rowsMeet && one.column < other.column + other.columns && other.column < one.column + one.columns
  );
}

/** What is left of `area` around `hole`: up to four rectangles. */
function subtract(area: Area, hole: Area): Area[] {
  if (!overlap(area, hole)) return [area];
  const [bottom, right] = [area.row + area.rows, area.column + area.columns];
  const [top, left] = [Math.max(area.row, hole.row), Math.max(area.column, hole.column)];
  const below = Math.min(bottom, hole.row + hole.rows);
  const beside = Math.min(right, hole.column + hole.columns);
  return [
    { ...area, rows: top - area.row },
    { ...area, row: below, rows: bottom - below },
    { row: top, rows: below - top, column: area.column, columns: left - area.column },
    { row: top, rows: below - top, column: beside, columns: right - beside },
  ].filter(({ rows, columns }) => rows > 0 && columns > 0);
}

/** Areas that do not overlap, each with its last role, so that no look has to be undone. */
export function finalRoles(styles: readonly Style[]): { area: Area; role: Role }[] {
  const withRoles = styles.flatMap(({ area, role }) => (role ? [{ area, role }] : []));
  return withRoles.flatMap(({ area, role }, index) =>
    withRoles
      .filter((later, at) => at > index && overlap(area, later.area))
      .reduce((parts, later) => parts.flatMap((part) => subtract(part, later.area)), [area])
      .map((part) => ({ area: part, role })),
  );
}

/** Halves an area until each piece weighs at most `limit`, or is one cell. */
export function pieces(area: Area, weigh: (area: Area) => number, limit: number): Area[] {
  if (area.rows * area.columns === 0) return [];
  if (area.rows * area.columns === 1 || weigh(area) <= limit) return [area];
  const [start, size] =
    area.rows > 1 ? (["row", "rows"] as const) : (["column", "columns"] as const);
  const half = Math.ceil(area[size] / 2);
  return [
    { ...area, [size]: half },
    { ...area, [start]: area[start] + half, [size]: area[size] - half },
  ].flatMap((part) => pieces(part, weigh, limit));
}
