import { ArgumentError, EMPTY_CAN_BE_ZERO, show } from "./arguments";

/** Refuses a vector with an entry that is not above the one before, or with `orLevel` is below it. */
export function checkRising(argument: string, values: readonly number[], { orLevel = false } = {}) {
  const at = values.findIndex((value, index) =>
    orLevel ? value < values[index - 1] : value <= values[index - 1],
  );
  if (at < 0) return;
  const fault = `entry ${at + 1} is ${show(values[at])}, after ${show(values[at - 1])}`;
  const advice = values[at] === 0 ? ` (${EMPTY_CAN_BE_ZERO})` : "";
  throw new ArgumentError(argument, `must ${orLevel ? "not fall" : "rise"}, but ${fault}${advice}`);
}
