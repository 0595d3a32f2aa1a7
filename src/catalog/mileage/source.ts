export const PAPER =
  "Butler, Operation of an Audited-Mile/Year Auto Insurance System under Pennsylvania Law";
