import { basics, iteration, structure } from "./deal";
import { lossRatiosTable } from "./loss-ratios";
import { percentileTable } from "./percentile-table";
import { balancedPlan, tableM } from "./retro";
import { dealTemplate } from "./template";

export const tables = [lossRatiosTable];
export const exhibits = [percentileTable, structure, iteration, basics, tableM, balancedPlan];
export const templates = [dealTemplate];
