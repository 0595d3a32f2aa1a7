/** Every export here is a worksheet function, and is registered under its own name. */
export * from "./rbc-covariance";
export * from "./treaty";
