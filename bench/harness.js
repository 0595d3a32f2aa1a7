/** What the benchmarks share: the built bundle inside Microsoft's runtime, clocks, and a report. */
const { setTimeout: sleep } = require("node:timers/promises");
const { functions } = require("../dist/functions.json");
const { asExcelSends, startMicrosoftRuntime } = require("../test/support/microsoft-runtime");

const runtime = startMicrosoftRuntime();

/** A call as [name, arguments]. A value is a cell, rows of cells, or `undefined` if omitted. */
function request(name, ...values) {
  const { parameters } = functions.find((entry) => entry.name === name);
  return [name, asExcelSends(parameters, values)];
}

/** Calls a function of the bundle directly. A long call returns a promise. */
function call(name, ...values) {
  return globalThis.OgiveFunctions[name](...request(name, ...values)[1]);
}

function median(values) {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

/**
 * The median milliseconds of `run(input)` after a warm-up. `prepare(index)` makes each run's input off
 * the clock, and should vary it so that no run finds another's work in a cache.
 */
async function time(run, { runs = 7, warmUp = 1, prepare = (index) => index } = {}) {
  const times = [];
  for (let index = 0; index < warmUp + runs; index++) {
    const input = await prepare(index);
    const start = performance.now();
    await run(input);
    if (index >= warmUp) times.push(performance.now() - start);
  }
  return median(times);
}

/** After sending results, the runtime waits half a second or more before it sends again. */
const letRuntimeRest = () => sleep(1100);

/** Sends one batch of `request`s through Microsoft's runtime, and throws if any is refused. */
async function throughRuntime(requests) {
  const results = await runtime.send(requests);
  const refused = results.find((result) => "code" in result);
  if (refused) throw new Error(`refused: ${refused.message}`);
  return results.map(({ value }) => value);
}

/** The longest time, in milliseconds, for which `run` keeps the event loop from turning. */
async function longestStall(run) {
  let last = performance.now();
  let longest = 0;
  const look = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(look, 1);
  try {
    await run();
    look();
  } finally {
    clearInterval(timer);
  }
  return longest;
}

/** Throws unless `actual` is within `tolerance` of `expected`, relatively. A wrong answer has no time. */
function checkAnswer(label, actual, expected, tolerance) {
  if (Math.abs(actual / expected - 1) <= tolerance) return;
  throw new Error(`${label}: ${actual} is not within ${tolerance} of ${expected}`);
}

function milliseconds(value) {
  return `${Number(value.toPrecision(3)).toLocaleString("en-US")} ms`;
}

/** Prints rows of { what, measured, baseline, target, met } as a Markdown table. */
function report(title, rows) {
  const verdict = (met) => (met === undefined ? "" : met ? "met" : "**missed**");
  console.log(`\n## ${title}\n\n| What | Measured | Beside | Target | |\n|---|---|---|---|---|`);
  for (const { what, measured, baseline = "", target = "", met } of rows) {
    console.log(`| ${what} | ${measured} | ${baseline} | ${target} | ${verdict(met)} |`);
  }
}

module.exports = {
  associate: runtime.associate,
  call,
  checkAnswer,
  letRuntimeRest,
  longestStall,
  median,
  milliseconds,
  report,
  request,
  throughRuntime,
  time,
};
