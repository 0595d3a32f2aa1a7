/** The inputs of the paper's two examples, which several exhibits start from. */
import { AMOUNT, decimals, type Lane, MONEY, type Ref } from "../plan";
import { DOCTOR } from "./source";
import { BAND_FREQUENCIES, BREAKS } from "./tables";

/** The cells that describe a year's claims. */
export interface Claims {
  readonly severity: Ref;
  readonly frequency: Ref;
}

export interface BandedClaims extends Claims {
  readonly breaks: Ref;
}

export const FREQUENCY = decimals(9);

/** Example A, with no claim left out. */
export function lognormalInputs(sheet: Lane): Claims {
  return {
    severity: sheet.input("Severity", DOCTOR),
    frequency: sheet.input("Claims a year", 0.1, MONEY),
  };
}

/** Example B. Its text is too long to quote in a formula, so a cell builds it. */
export function histogramInputs(sheet: Lane): BandedClaims {
  sheet.heading("Example B: claims a year in each band, spread evenly across it");
  const bands = sheet.table({ rows: BREAKS.length });
  const breaks = bands.inputs("Break", BREAKS, AMOUNT);
  const frequencies = bands
    .inputs("Frequency to the next break", BAND_FREQUENCIES, decimals(10))
    .slice(0, -1);
  return {
    breaks,
    frequency: sheet.calculation("Claims a year", `SUM(${frequencies})`, FREQUENCY),
    severity: sheet.calculation("Severity", `DIST("histogram",${breaks},${frequencies})`),
  };
}
