/**
 * `model`, without working out again what it was last asked. A broadcast over the empty rows of a
 * column asks one question thousands of times, which matters where each answer is a search.
 */
export function skippingRepeats<Values extends object, Result>(model: (values: Values) => Result) {
  let last: { readonly asked: readonly unknown[]; readonly result: Result } | undefined;
  return (values: Values): Result => {
    const asked = Object.values(values);
    if (!last?.asked.every((value, index) => value === asked[index])) {
      last = { asked, result: model(values) };
    }
    return last.result;
  };
}
