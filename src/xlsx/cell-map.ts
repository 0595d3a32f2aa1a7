import { SHEET_COLUMNS } from "../catalog/plan/address";
import type { Position } from "../catalog/plan/sheet-plan";

const keyOf = ({ row, column }: Position) => row * SHEET_COLUMNS + column;

/** Things on one sheet, found by their position. */
export class CellMap<T extends Position> {
  private readonly items = new Map<number, T>();

  constructor(items: Iterable<T> = []) {
    for (const item of items) this.set(item);
  }

  get(position: Position): T | undefined {
    return this.items.get(keyOf(position));
  }

  set(item: T): void {
    this.items.set(keyOf(item), item);
  }

  /** Row by row, from left to right. */
  inOrder(): T[] {
    return [...this.items.values()].sort((first, second) => keyOf(first) - keyOf(second));
  }
}
