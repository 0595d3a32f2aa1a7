import { calibration } from "./calibration";
import { consistency } from "./consistency";
import { exampleA } from "./example-a";
import { exampleB, racTables } from "./example-b";
import { equation18, figure1, layeringAndSharing } from "./layering";
import { marketLoad } from "./market";
import { riskProfile } from "./risk-profile";
import { bandsTable, rosenbergTable } from "./tables";

export const tables = [bandsTable, rosenbergTable];
export const exhibits = [
  consistency,
  figure1,
  equation18,
  exampleA,
  exampleB,
  racTables,
  calibration,
  riskProfile,
  layeringAndSharing,
  marketLoad,
];
export const templates = [];
