/** The columns of the five tables that the appendix gives for each of its two examples. */
import { AMOUNT, decimals, MONEY } from "../plan";
import { copied, type Derived, loadPercent, type Tower } from "./tower";

/** A running total, and the part of it that each layer adds. */
function runningAndOwn(running: (row: number) => string) {
  const own = (row: number) => (row === 0 ? running(0) : `${running(row)}-(${running(row - 1)})`);
  return { running, own };
}

export function varianceColumns(tower: Tower) {
  const { top, frequencyAbove, cumulativeLoss, cumulativeVariance, loss, premium } = tower;
  // Claims that end in or below a layer: the capped total, less the claims that pass its top.
  const losses = runningAndOwn(
    (row) => `${cumulativeLoss.at(row)}-${top.at(row)}*${frequencyAbove.at(row)}`,
  );
  const variances = runningAndOwn(
    (row) => `(${cumulativeVariance.at(row)}-${top.at(row)}^2*${frequencyAbove.at(row)})/1000`,
  );
  const amount = (header: string, formula: Derived["formula"]) => ({
    header,
    format: AMOUNT,
    formula,
  });
  const aboveFirst = (formula: Derived["formula"]) => (row: number) =>
    row === 0 ? undefined : formula(row);
  return {
    lossIn: { header: "Loss of claims in layer", format: MONEY, formula: losses.own },
    lossBelow: { header: "Loss of claims in and below", format: MONEY, formula: losses.running },
    lossToTop: copied("Loss, zero to top", MONEY, cumulativeLoss),
    excessLoss: copied("Loss, excess layer", MONEY, loss),
    frequencyAbove: copied("Frequency above", decimals(6), frequencyAbove),
    varianceIn: amount("Variance of claims in layer", variances.own),
    varianceBelow: amount("Variance of claims in and below", variances.running),
    varianceToTop: amount("Variance, zero to top", (row) => `${cumulativeVariance.at(row)}/1000`),
    excessVariance: amount("Variance, excess layer", (row) => `${tower.variance.at(row)}/1000`),
    reduction: amount(
      "Variance reduction",
      aboveFirst((row) => `2*${tower.covariance.at(row)}/1000`),
    ),
    correlation: {
      header: "Correlation with those below",
      format: decimals(6),
      formula: aboveFirst((row) => `${tower.correlation.at(row)}`),
      erratum: {
        text: "Every printed correlation is too low. The product of the two means was subtracted from a covariance that is already central.",
      },
    },
    premiumToTop: copied("Premium, zero to top", AMOUNT, tower.cumulativePremium),
    excessPremium: copied("Premium, excess layer", AMOUNT, premium),
    loadToTop: loadPercent("Load %, zero to top", 2, tower.cumulativePremium, cumulativeLoss),
    excessLoad: loadPercent("Load %, excess layer", 2, premium, loss),
  } satisfies Record<string, Derived>;
}
