/** Calls worksheet functions from their source, as a formula would. */

class CellError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

Object.assign(globalThis, {
  CustomFunctions: { Error: CellError, ErrorCode: { invalidValue: "#VALUE!" } },
});

export const column = (...cells) => cells.map((cell) => [cell]);
export const row = (...cells) => [cells];

/** An argument is a cell (`null` is an empty one), rows of cells, or `undefined` if it is omitted. */
export function call(wrapper, ...values) {
  const matrix = (value) => (value === undefined ? null : Array.isArray(value) ? value : [[value]]);
  const result = wrapper(...values.map(matrix));
  return result instanceof Promise ? result.finishNow() : result;
}

/** The result of a call that fills one cell. */
export function value(wrapper, ...values) {
  const result = call(wrapper, ...values);
  if (!Array.isArray(result)) return result;
  expect([result.length, result[0].length]).toEqual([1, 1]);
  return result[0][0];
}

/** The message with which a call is refused. */
export function refusal(wrapper, ...values) {
  let result;
  try {
    result = call(wrapper, ...values);
  } catch (error) {
    if (error instanceof CellError && error.code === "#VALUE!") return error.message;
    throw error;
  }
  throw new Error(`expected a refusal, not ${JSON.stringify(result)}`);
}

/** For `toEqual`: the same cells, with each number matched to a relative tolerance. */
export function near(expected, tolerance = 1e-9) {
  if (Array.isArray(expected)) return expected.map((each) => near(each, tolerance));
  if (typeof expected !== "number") return expected;
  const slack = tolerance * Math.abs(expected) || 1e-12;
  return expect.closeTo(expected, -Math.log10(2 * slack));
}
