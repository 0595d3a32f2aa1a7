import { areaAddress } from "./address";
import type { Area } from "./sheet-plan";

/**
 * Cells of a plan. In a template string it reads as its address, so formulas are written without
 * counting rows. Positions within it count from 0.
 */
export class Ref implements Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;

  constructor(
    area: Area,
    private readonly absolute = true,
  ) {
    ({ row: this.row, column: this.column, rows: this.rows, columns: this.columns } = area);
  }

  get area(): Area {
    return { row: this.row, column: this.column, rows: this.rows, columns: this.columns };
  }

  toString(): string {
    return areaAddress(this, this.absolute);
  }

  /** One row (of a column, one cell), with a relative address that can be filled down. */
  at(index: number): Ref {
    return new Ref(this.slice(index, index + 1 || undefined), false);
  }

  /** Rows `start` up to `end`, as `Array.slice` counts them. */
  slice(start: number, end = this.rows): Ref {
    const [first, last] = [start, end].map((index) => (index < 0 ? index + this.rows : index));
    return this.part(first, 0, last - first, this.columns);
  }

  /** Columns `start` up to `end`; by default, the one column. */
  across(start: number, end = start + 1): Ref {
    return this.part(0, start, this.rows, end - start);
  }

  cell(row: number, column = 0): Ref {
    return this.part(row, column, 1, 1);
  }

  /** The row above: a column's header. */
  get header(): Ref {
    return new Ref({ ...this.area, row: this.row - 1, rows: 1 });
  }

  /** A row below: a column's total, or a later footer. */
  footer(index = 0): Ref {
    return new Ref({ ...this.area, row: this.row + this.rows + index, rows: 1 });
  }

  /** The same rows, `columns` to the right: for a column of a table that is yet to be added. */
  beside(columns: number): Ref {
    return new Ref({ ...this.area, column: this.column + columns });
  }

  /**
   * This cell, read through the spill that starts at `anchor`. A refused spill leaves its other cells
   * empty, so a plain address would show 0 where this passes the error on.
   */
  within(anchor: Ref): string {
    const place = `${this.row - anchor.row + 1},${this.column - anchor.column + 1}`;
    return `INDEX(${anchor.cell(0)}#,${place})`;
  }

  /** The smallest rectangle that holds this and `other`. */
  through(other: Area): Ref {
    const row = Math.min(this.row, other.row);
    const column = Math.min(this.column, other.column);
    const rows = Math.max(this.row + this.rows, other.row + other.rows) - row;
    const columns = Math.max(this.column + this.columns, other.column + other.columns) - column;
    return new Ref({ row, column, rows, columns });
  }

  private part(down: number, across: number, rows: number, columns: number): Ref {
    const fits = (start: number, size: number, whole: number) =>
      start >= 0 && size >= 1 && start + size <= whole;
    if (!fits(down, rows, this.rows) || !fits(across, columns, this.columns)) {
      throw new RangeError(
        `${this} has no ${rows} by ${columns} part at row ${down}, column ${across}`,
      );
    }
    return new Ref({ row: this.row + down, column: this.column + across, rows, columns });
  }
}
