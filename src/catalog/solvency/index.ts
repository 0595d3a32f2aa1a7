import { earlyWarning, irisRanges, irisStatement } from "./early-warning";
import { dynamicSolvencyTest } from "./projection";
import { finiteRuin, ruinTarget } from "./ruin";

export const tables = [irisRanges, irisStatement];
export const exhibits = [ruinTarget, finiteRuin, dynamicSolvencyTest, earlyWarning];
export const templates = [];
