/** What a sheet of many small calls costs, beside the cost of Microsoft's runtime alone. */
const {
  associate,
  checkAnswer,
  letRuntimeRest,
  median,
  milliseconds,
  report,
  request,
  throughRuntime,
} = require("./harness");

const CALLS = 10_000;
const ROUNDS = 7;
const COLLECTED = [2000, 1326, 1614, 1830, 1920, 1992, 2046, 2082, 2100];

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
/** No two calls are alike, even between rounds, but all are near enough to check. */
const nudge = (round, index = 0) => 1 + (round * CALLS + index) * 1e-14;
const lognormal = (round) => `lognormal(${8.9146 * nudge(round)}, 1.7826)`;

// The expected values are Brown's Exhibit 4, and mpmath's integral of Cozzolino's equation 14.
const WORKLOADS = {
  idle: { calls: () => many(CALLS, (index) => ["IDLE", [[[index]]]]) },
  credit: {
    calls: (round) =>
      many(CALLS, (index) =>
        request(
          "CREDITCHARGE",
          COLLECTED.map((amount) => [amount]),
          "Baa",
          0.06 * nudge(round, index),
        ),
      ),
    first: 8.6672831145,
  },
  layers: {
    calls: (round) =>
      many(CALLS, (index) =>
        request(
          "RAC_LAYER",
          lognormal(round),
          0.1,
          100_000 + 97 * index,
          900_000 - 53 * index,
          2e-6,
        ),
      ),
    first: 2237.18816036,
  },
  grid: {
    calls: (round) => {
      const limits = many(100, (index) => [25_000 * (index + 4)]);
      const aversions = [many(100, (index) => 2e-6 + 3e-8 * index)];
      return [request("RAC_LAYER", lognormal(round), 0.1, 0, limits, aversions)];
    },
    first: 2218.21135293,
  },
};

async function main() {
  associate("IDLE", () => [[0]]);
  const times = Object.fromEntries(Object.keys(WORKLOADS).map((name) => [name, []]));
  // The workloads take turns, so that a busy moment falls on all alike. Round 0 warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [name, { calls, first }] of Object.entries(WORKLOADS)) {
      const requests = calls(round);
      await letRuntimeRest();
      const start = performance.now();
      const results = await throughRuntime(requests);
      if (round > 0) times[name].push(performance.now() - start);
      if (!results.flat(2).every(Number.isFinite)) throw new Error(`${name}: a cell was refused`);
      if (first) checkAnswer(name, results[0][0][0], first, 1e-7);
    }
  }

  const idle = median(times.idle);
  const line = (what, name, most) => {
    const ratio = median(times[name]) / idle;
    return {
      what,
      measured: `${milliseconds(median(times[name]))} (${ratio.toFixed(2)} times)`,
      baseline: `10,000 idle calls: ${milliseconds(idle)}`,
      target: `at most ${most} times`,
      met: ratio <= most,
    };
  };
  report("Calls through Microsoft's runtime", [
    line("10,000 CREDITCHARGE calls", "credit", 2),
    line("10,000 RAC_LAYER calls on a lognormal", "layers", 2),
    line("A 100 by 100 RAC_LAYER grid from one call", "grid", 1),
  ]);
}

main();
