export const COVARIANCE_REPORT =
  "Actuarial Advisory Committee to the NAIC P/C Risk-Based Capital Working Group, Report on Covariance Method for Property-Casualty Risk-Based Capital";
