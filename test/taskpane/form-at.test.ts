import { formAt } from "../../src/taskpane/distribution/form-at";

test.each([
  ["|", undefined],
  ["wei|", "weibull"],
  ["pareto|", "pareto"],
  ["Layer(Pareto(2, |1000), 500)", "pareto"],
  ["layer(pareto(2, 1000), |500)", "layer"],
  ["layer(pareto(2, 1000), 500)|", "layer"],
  ["compound(poi|", "poisson"],
  ["gamma(2, sc|", "gamma"],
])("the form at the caret in %s is %s", (typed, name) => {
  expect(formAt(typed.replace("|", ""), typed.indexOf("|"))?.name).toBe(name);
});
