import { capm, taxEffect } from "./capm-and-tax";
import { collectiveRisk } from "./collective-risk";
import { creditRisk, defaultRatios } from "./credit-risk";
import { exhibitA2, exhibitA3 } from "./irr";
import { marketValues, transform } from "./market-prices";
import { marginToday } from "./regimes";
import { reserveFairValue } from "./reserve";
import { underwriting } from "./underwriting";

export const tables = [defaultRatios];
export const exhibits = [
  capm,
  exhibitA2,
  exhibitA3,
  underwriting,
  taxEffect,
  collectiveRisk,
  marginToday,
  marketValues,
  transform,
  creditRisk,
];
export const templates = [reserveFairValue];
