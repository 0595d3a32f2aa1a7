/** TRI_BUILD must grow in step with its listing, and neither it nor the bootstrap may block Excel. */
const { call, checkAnswer, longestStall, milliseconds, report, time } = require("./harness");

const MOST_GROWTH = 12;
const LONGEST_STALL = 2000;
const FIRST_DAY = 42_370;
const DAYS = 3653;

/** Ten years of payments of 1 to 10, in no order of date. */
function listing(rows) {
  const column = (cell) => Array.from({ length: rows }, (_, row) => [cell(row)]);
  const origin = (row) => (row * 7919) % DAYS;
  const date = (row) => origin(row) + ((row * 104_729) % (DAYS - origin(row)));
  return [
    column((row) => FIRST_DAY + origin(row)),
    column((row) => FIRST_DAY + date(row)),
    column((row) => 1 + (row % 10)),
  ];
}

/**
 * Each claim at five year-ends, with dates as text: the most work that a row can ask for. Its table
 * of claims outgrows the processor's cache, so it grows faster than the rows.
 */
function snapshots(rows) {
  const column = (cell) => Array.from({ length: rows }, (_, row) => [cell(row)]);
  const claims = rows / 5;
  const year = (row) => Math.floor(row / claims);
  return [
    column((row) => `2021-0${1 + ((row % claims) % 9)}-15`),
    column((row) => `${2021 + year(row)}-12-31`),
    column((row) => 5.5 * (year(row) + 1)),
    "year",
    undefined,
    column((row) => `CL${row % claims}`),
  ];
}

async function build(values) {
  const [, ...origins] = await call("TRI_BUILD", ...values);
  const total = origins.reduce((sum, row) => sum + row.findLast((cell) => cell !== ""), 0);
  checkAnswer("the latest diagonal", total, 5.5 * values[0].length, 1e-12);
}

function stallRow(what, stall) {
  const target = `under ${milliseconds(LONGEST_STALL)}`;
  return { what, measured: milliseconds(stall), target, met: stall < LONGEST_STALL };
}

async function buildRows(title, make) {
  const [short, long] = [make(100_000), make(1_000_000)];
  const shortTime = await time(() => build(short), { warmUp: 3 });
  const longTime = await time(() => build(long), { runs: 5 });
  return [
    {
      what: `TRI_BUILD, 1,000,000 ${title}`,
      measured: `${milliseconds(longTime)}, ${(longTime / shortTime).toFixed(1)} times`,
      baseline: `100,000: ${milliseconds(shortTime)}`,
      target: `at most ${MOST_GROWTH} times`,
      met: longTime <= MOST_GROWTH * shortTime,
    },
    stallRow("Its longest stall", await longestStall(() => build(long))),
  ];
}

/** Increments that fall with age, each up to a fifth off its trend. */
function triangle(size) {
  return Array.from({ length: size }, (_, origin) => {
    let paid = 0;
    return Array.from({ length: size }, (_, age) => {
      paid += 1000 * Math.exp((-4 * age) / size) * (1 + 0.2 * Math.sin(37 * origin * age + origin));
      return origin + age < size ? paid : "";
    });
  });
}

async function bootstrapRows(size) {
  const cells = triangle(size);
  const [[reserve]] = call("TRI_CHAINLADDER", cells);
  const run = async (seed, trials = 10_000) => {
    const [[median]] = await call("TRI_BOOTSTRAP", cells, 0.5, undefined, undefined, trials, seed);
    checkAnswer("the median reserve", median, reserve, 0.01);
  };
  const elapsed = await time(run);
  const residuals = (10_000 * size * (size + 1)) / 2;
  return [
    {
      what: `TRI_BOOTSTRAP, 10,000 trials of ${size} by ${size}`,
      measured: milliseconds(elapsed),
      baseline: `${((1e6 * elapsed) / residuals).toFixed(0)} ns a resampled cell`,
    },
    stallRow("Its longest stall, at 100,000 trials", await longestStall(() => run(1, 100_000))),
  ];
}

async function main() {
  report("Reserving", [
    ...(await buildRows("payments", listing)),
    ...(await buildRows("snapshots with ids and dates as text", snapshots)),
    ...(await bootstrapRows(10)),
    ...(await bootstrapRows(40)),
  ]);
}

main();
