/** How the distribution engine grows: long columns, long listings, many compounds, heavy batches. */
const {
  claims,
  column,
  fitPareto,
  heavyTail,
  largeCount,
  lightTail,
  range,
} = require("./distributions-workloads");
const {
  call,
  longestStall,
  milliseconds,
  report,
  request,
  throughRuntime,
  time,
} = require("./harness");

const ROWS = 1000;
const shares = range(ROWS).map((index) => (index + 0.5) / ROWS);

async function ratioRow(what, large, small, most) {
  const [ofLarge, ofSmall] = [await large(), await small()];
  return {
    what,
    measured: `${milliseconds(ofLarge)}, ${(ofLarge / ofSmall).toFixed(1)} times`,
    baseline: milliseconds(ofSmall),
    target: `at most ${most} times`,
    met: ofLarge <= most * ofSmall,
  };
}

/** A column of quantiles, and one of layers that attach at those quantiles, each beside one cell. */
async function columnRows(name, prepare) {
  const timed = (run) => () => time(run, { runs: 41, warmUp: 60, prepare });
  const probabilities = column(shares);
  const attachments = await call("DIST_QUANTILE", prepare(), probabilities);
  const [[median], [high]] = [attachments[ROWS / 2], attachments[ROWS - 5]];
  const quantiles = (given) => timed((text) => call("DIST_QUANTILE", text, given));
  const layers = (given) => timed((text) => call("DIST_LAYER", text, given, high - median));
  return [
    await ratioRow(
      `1,000 quantiles beside one, ${name}`,
      quantiles(probabilities),
      quantiles(0.995),
      3,
    ),
    await ratioRow(`1,000 layers beside one, ${name}`, layers(attachments), layers(high), 3),
  ];
}

function fitRow() {
  const fit = (count) => () =>
    time(fitPareto, { runs: 9, warmUp: 3, prepare: () => claims(count) });
  return ratioRow("Fitting 100,000 claims beside 10,000", fit(100000), fit(10000), 12);
}

async function sampleRow() {
  const draws = (prepare) =>
    time((text) => call("DIST_SAMPLE", text, 100000), { runs: 3, prepare });
  return {
    what: "100,000 draws from a compound",
    measured: milliseconds(await draws(heavyTail)),
    baseline: `from a gamma: ${milliseconds(await draws((index) => `gamma(2, ${1000 + index})`))}`,
  };
}

/** Different compounds, from the quick to those that need the largest tables. */
function compound(index) {
  const kinds = [
    lightTail,
    heavyTail,
    largeCount,
    () => `compound(negbin(${50 + index}, 0.02), gamma(0.5, 2000), 0.05)`,
    () => `compound(poisson(${2 + index / 500}), layer(lognormal(9, 2.5), 0, 1000000))`,
    () => `sum(lognormal(12, 0.5), compound(poisson(${1 + index}), pareto(2.5, 5000)))`,
    () => `compound(poisson(${100 + index}), discrete([1, 2, 50, 120], [50, 30, 15, 5]))`,
  ];
  const isHuge = index % 50 === 49;
  return isHuge
    ? `compound(poisson(${20000 + index}), discrete([1, 5, 250, 1000], [80, 15, 4, 1]))`
    : kinds[index % kinds.length]();
}

async function memoryRow() {
  const held = () => {
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return (heapUsed + arrayBuffers) / 2 ** 20;
  };
  let most = 0;
  for (const index of range(1000)) {
    await call("DIST_TABLE", compound(index));
    if (index % 50 === 49) most = Math.max(most, held());
  }
  const what = "Most memory held, over 1,000 different compounds";
  return { what, measured: `${most.toFixed(0)} MB`, target: "under 256 MB", met: most < 256 };
}

async function stallRow() {
  const requests = range(200).map((index) => request("DIST_TVAR", compound(1000 + index), 0.999));
  const stall = await longestStall(() => throughRuntime(requests));
  const what = "Longest stall, 200 heavy calls through Microsoft's runtime";
  return { what, measured: milliseconds(stall), target: "under 2,000 ms", met: stall < 2000 };
}

async function main() {
  const stall = await stallRow();
  report("Distributions at scale", [
    ...(await columnRows("light tail", lightTail)),
    ...(await columnRows("heavy tail", heavyTail)),
    ...(await columnRows("large count", largeCount)),
    await fitRow(),
    await sampleRow(),
    await memoryRow(),
    stall,
  ]);
}

main().then(() => process.exit());
