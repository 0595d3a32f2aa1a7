/** The four arguments that describe a per-occurrence layer in every risk load function. */
import { NON_NEGATIVE } from "../../models/arguments";
import type { Frequency } from "../../models/risk-load/layer";
import {
  type Broadcasting,
  cellKind,
  distribution,
  isLabel,
  layerLimit,
  number,
  readDistribution,
  readNumber,
} from "../cells";

/** A Poisson mean stays a number, which spares a column of unlike means a parse for each. */
export function meanOrCount(): Broadcasting<Frequency> {
  return cellKind((cell, name) =>
    isLabel(cell) ? readDistribution(cell, name) : readNumber(cell, name, NON_NEGATIVE),
  );
}

export const LAYER_KINDS = {
  severity: distribution(),
  frequency: meanOrCount(),
  attachment: number(NON_NEGATIVE),
  limit: layerLimit(),
};
