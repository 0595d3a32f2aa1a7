import { checkChoice } from "../../models/arguments";
import type { Cell } from "./grid";
import { type Broadcasting, cellKind, type Kind, single } from "./kind";

/** A word or a header as it is compared: in lower case, without spaces or underscores. */
export function wordKey(cell: Cell): string {
  return String(cell ?? "")
    .toLowerCase()
    .replace(/[\s_]/g, "");
}

/** The one of `choices` that a cell holds, in any case and spacing. */
export function readWord<T extends string>(cell: Cell, name: string, choices: readonly T[]): T {
  const key = wordKey(cell);
  return choices.find((choice) => wordKey(choice) === key) ?? checkChoice(name, cell, choices);
}

/** One word from a list. */
export function word<const T extends string>(choices: readonly T[]): Kind<T> {
  return single(broadcastingWord(choices));
}

/** A word from a list, of which a range broadcasts. */
export function broadcastingWord<const T extends string>(choices: readonly T[]): Broadcasting<T> {
  return cellKind((cell, name) => readWord(cell, name, choices));
}
