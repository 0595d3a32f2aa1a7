/** The model library: the package's public exports. Once released, each is permanent. */
export { ArgumentError } from "./arguments";
export { finish, type Work } from "./work";
export { rbcCovariance } from "./capital/covariance";
export { type Distribution, layerStatistic, parseDistribution, tidyText } from "./distributions";
export { racLayer } from "./risk-load/rac";
export { riskLoadPremium } from "./risk-load/premium";
export { calibrateRiskLoad } from "./risk-load/calibrate";
export { riskLoadLayers } from "./risk-load/tower";
export { increasedLimitsFactors, testConsistency } from "./risk-load/increased-limits";
export { racSplit } from "./risk-load/split";
export { marketRiskLoads } from "./risk-load/market";
export { creditBondCost } from "./credit/bond";
export { creditBook } from "./credit/book";
export { creditCharge, creditCollateral } from "./credit/charge";
export { curveFromAnnualRates, curvesFromTransitions } from "./credit/one-year-rates";
export { creditDefaultRate, DefaultTable } from "./credit/ratings";
export { retroCollection, retroPremium } from "./credit/retro";
