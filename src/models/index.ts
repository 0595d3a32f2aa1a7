/** The model library: the package's public exports. Once released, each is permanent. */
export { ArgumentError } from "./arguments";
export { finish, type Work } from "./work";
export { rbcCovariance } from "./capital/covariance";
export { type Distribution, layerStatistic, parseDistribution, tidyText } from "./distributions";
export { racLayer } from "./risk-load/rac";
