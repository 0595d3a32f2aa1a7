/** Every export here is a worksheet function, and is registered under its own name. */
export * from "./distributions";
export * from "./distributions-tables";
export * from "./distributions-text";
export * from "./rbc-covariance";
export * from "./treaty";
export * from "./rac";
export * from "./risk-load";
export * from "./increased-limits";
export * from "./credit-bond";
export * from "./credit-charge";
export * from "./credit-rates";
export * from "./retro-premium";
