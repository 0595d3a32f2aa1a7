import { ANY_NUMBER, NON_NEGATIVE } from "../../arguments";
import type { Distribution } from "../distribution";
import { pointMass } from "../families/discrete";
import { defineForm, DISTRIBUTION, number } from "../form";
import { mapped } from "./mapped";

const WHOLE_LINE = { x: 0, bottom: -Infinity, top: Infinity };

/** factor·X, for a factor of 0 or more. */
export function scaled(base: Distribution, factor: number): Distribution {
  return factor === 0 ? pointMass(0) : mapped(base, [{ ...WHOLE_LINE, y: 0, slope: factor }]);
}

/** X + amount. */
export function shifted(base: Distribution, amount: number): Distribution {
  return mapped(base, [{ ...WHOLE_LINE, y: amount, slope: 1 }]);
}

export const scale = defineForm({
  parameters: { d: DISTRIBUTION, factor: number(NON_NEGATIVE) },
  build: ({ d, factor }) => scaled(d, factor),
});

export const shift = defineForm({
  parameters: { d: DISTRIBUTION, amount: number(ANY_NUMBER) },
  build: ({ d, amount }) => shifted(d, amount),
});
