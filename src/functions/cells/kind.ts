/**
 * A kind says how to read one argument. The rules for omitted arguments and empty cells are here:
 * an empty cell arrives as `null` on some builds of Excel and as 0 on others, and one workbook must
 * not give two colleagues two different numbers.
 */
import { ArgumentError } from "../../models/arguments";
import {
  type Cell,
  describeShape,
  type Filled,
  type Grid,
  type Grids,
  isAllBlank,
  isSingle,
} from "./grid";

export interface Kind<T> {
  /** Reads the whole argument. `grid` is `undefined` if it was omitted. */
  read(grid: Grid | undefined, name: string): T;
}

/** A kind of which a range gives a range of results, in a function that broadcasts. */
export interface Broadcasting<T> extends Kind<T> {
  readCell(cell: Cell, name: string): T;
}

/** An argument whose kind depends on what it, or another argument, holds. */
export interface Dependent<T> {
  choose(grids: Grids): Kind<T>;
}

export function isBroadcasting<T>(kind: Kind<T>): kind is Broadcasting<T> {
  return "readCell" in kind;
}

function required<T>(given: T | null | undefined, name: string): T {
  if (given === undefined) throw new ArgumentError(name, "is required");
  if (given === null) throw new ArgumentError(name, "is empty: enter a value");
  return given;
}

function onlyCell(grid: Grid, name: string): Cell {
  if (isSingle(grid)) return grid[0][0];
  throw new ArgumentError(name, `must be one cell, not ${describeShape(grid)}`);
}

/** A required argument of one cell, which broadcasts. */
export function cellKind<T>(read: (cell: Filled, name: string) => T): Broadcasting<T> {
  const readCell = (cell: Cell, name: string) => read(required(cell, name), name);
  return { readCell, read: (grid, name) => readCell(onlyCell(required(grid, name), name), name) };
}

/** A required argument that is read whole. */
export function rangeKind<T>(read: (grid: Grid, name: string) => T): Kind<T> {
  return { read: (grid, name) => read(required(grid, name), name) };
}

/** The same kind, refusing a range even in a function that broadcasts. */
export function single<T>({ read }: Kind<T>): Kind<T> {
  return { read };
}

/** `kind` with a value for an omitted argument, and a rule for one that is all empty cells. */
function withAbsence<T, A>(
  kind: Kind<T>,
  omitted: A,
  blank: (grid: Grid, name: string) => A,
): Kind<T | A> | Broadcasting<T | A> {
  const read = (grid: Grid | undefined, name: string) => {
    if (grid === undefined) return omitted;
    return isAllBlank(grid) ? blank(grid, name) : kind.read(grid, name);
  };
  if (!isBroadcasting(kind)) return { read };
  const readCell = (cell: Cell, name: string) =>
    cell === null ? blank([[null]], name) : kind.readCell(cell, name);
  return { ...kind, read, readCell };
}

function refusesZeros(kind: Kind<unknown>, grid: Grid, name: string): boolean {
  const zeros = grid.map((row) => row.map(() => 0));
  try {
    kind.read(zeros, name);
    return false;
  } catch (error) {
    if (error instanceof ArgumentError) return true;
    throw error;
  }
}

/**
 * An argument that is `undefined` when omitted, so that the model's default applies. An empty cell
 * counts as omitted only if `kind` refuses 0; otherwise it is refused.
 */
export function optional<T>(kind: Broadcasting<T>): Broadcasting<T | undefined>;
export function optional<T>(kind: Kind<T>): Kind<T | undefined>;
export function optional<T>(kind: Kind<T>): Kind<T | undefined> {
  // Finding out costs an exception, and a broadcast would ask again for each of its empty cells.
  let refusesOneZero: boolean | undefined;
  return withAbsence(kind, undefined, (grid, name) => {
    const isRefused = isSingle(grid)
      ? (refusesOneZero ??= refusesZeros(kind, grid, name))
      : refusesZeros(kind, grid, name);
    if (isRefused) return undefined;
    throw new ArgumentError(name, "is empty: enter a value or leave the argument out");
  });
}

/**
 * An argument that is `value` when omitted or empty. Use it only where a 0 in its place gives the
 * same result or a refusal: a default of 0, above all.
 */
export function blankIs<T, const A>(value: A, kind: Broadcasting<T>): Broadcasting<T | A>;
export function blankIs<T, const A>(value: A, kind: Kind<T>): Kind<T | A>;
export function blankIs<T, const A>(value: A, kind: Kind<T>): Kind<T | A> {
  return withAbsence(kind, value, () => value);
}
