/** Ruin probabilities, how the surplus projection grows with its trials, and the longest stall. */
const { call, checkAnswer, longestStall, milliseconds, report, time } = require("./harness");

const MOST_STALL = 2000;

/** No two calls are alike, so none finds another's work, but all are near enough to check. */
let calls = 0;
const nudge = () => 1 + ++calls * 1e-12;
const limited = () => `layer(lognormal(${9 * nudge()}, 1.8), 0, 500000)`;
const exponential = () => `exponential(${1000 * nudge()})`;

function project(trials, years = 10) {
  const plan = [30, Array(years).fill([100]), "lognormal(mean=0.72, sd=0.1)", 0.3];
  const risks = ["normal(0.04, 0.05)", 120, 0.4, "normal(0, 0.05)", 0.5];
  return call("SURPLUS_PROJECT", ...plan, ...risks, trials, ++calls);
}

// The expected values are a closed form, and those of independent implementations.
const RUIN = [
  ["ever, exponential claims", () => [10_000, exponential(), 0.2], Math.exp(-10 / 6) / 1.2, 1e-4],
  ["ever, limited lognormal claims", () => [2e6, limited(), 0.15], 0.0685744515579, 1e-4],
  ["over 10 years, 20 claims a year", () => [10_000, exponential(), 0.2, 10, 20], 0.08176936, 5e-3],
];

const LONG_CALLS = [
  () => project(100_000, 50),
  () => call("RUIN_PROBABILITY", 3e7, `lognormal(${9 * nudge()}, 1.8)`, 0.05, 100, 10_000, 0.03),
  () => call("RUIN_SURPLUS", 0.001, "fixed(1)", 0.01 * nudge(), 100, 10_000),
  () => call("RUIN_SURPLUS", 0.001, `negbin(${100 * nudge()}, 1)`, 0.1),
];

async function timeRuin([what, terms, expected, tolerance]) {
  const measured = await time(async () => {
    const [[probability]] = await call("RUIN_PROBABILITY", ...terms());
    checkAnswer(what, probability, expected, tolerance);
  });
  return { what: `RUIN_PROBABILITY ${what}`, measured: milliseconds(measured) };
}

const timeProjection = (trials) =>
  time(async () => {
    const [, mean] = (await project(trials))[5];
    checkAnswer("the mean surplus after five years", mean, 65.244, 0.04);
  });

async function main() {
  const rows = [];
  for (const workload of RUIN) rows.push(await timeRuin(workload));
  const [few, many] = [await timeProjection(10_000), await timeProjection(100_000)];
  let stall = 0;
  for (const run of LONG_CALLS) stall = Math.max(stall, await longestStall(run));
  report("Solvency", [
    ...rows,
    {
      what: "SURPLUS_PROJECT, 10 years, 100,000 trials",
      measured: `${milliseconds(many)} (${(many / few).toFixed(1)} times)`,
      baseline: `10,000 trials: ${milliseconds(few)}`,
      target: "at most 10 times",
      met: many <= 10 * few,
    },
    {
      what: "The longest stall in four of the longest calls",
      measured: milliseconds(stall),
      target: `at most ${milliseconds(MOST_STALL)}`,
      met: stall <= MOST_STALL,
    },
  ]);
}

main();
