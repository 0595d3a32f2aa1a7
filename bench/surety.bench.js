/** Exposure rating should take time in proportion to the number of principals. */
const { call, checkAnswer, longestStall, milliseconds, report, time } = require("./harness");

const [PEL, MFL, ATTACHMENT, LIMIT] = [0.2, 1.25, 2e6, 3e6];

/** Books of every size span the same exposures, since a principal below the layer costs less. */
function book(size, run) {
  const rows = Array.from({ length: size }, (_, index) => [
    `P${index}`,
    1e6 + (2e7 * index) / size + run,
    0.007,
    PEL,
    MFL,
  ]);
  return [["Name", "Limit", "Default rate", "PEL", "MFL"], ...rows];
}

/** At α = 1 the percent-of-loss curve has a closed form. */
function closedForm([, ...rows]) {
  const above = (amount, exposure) => Math.max(1 - amount / exposure / MFL, 0) ** (MFL / PEL);
  return rows.reduce(
    (sum, [, exposure, rate]) =>
      sum +
      rate * exposure * PEL * (above(ATTACHMENT, exposure) - above(ATTACHMENT + LIMIT, exposure)),
    0,
  );
}

async function layerTime(size) {
  const price = async (principals) =>
    (await call("SURETY_LAYER", principals, ATTACHMENT, LIMIT))[0][0];
  checkAnswer("SURETY_LAYER", await price(book(size, 0)), closedForm(book(size, 0)), 1e-9);
  return time(price, { runs: 15, warmUp: 5, prepare: (run) => book(size, run) });
}

async function main() {
  const large = await layerTime(20_000);
  const small = await layerTime(2000);
  const texts = await time((principals) => call("SURETY_DIST", principals), {
    runs: 3,
    prepare: (run) => book(2000, run),
  });
  const principals = book(20_000, 0);
  const stall = await longestStall(() => call("SURETY_DIST", principals));
  report("Surety", [
    {
      what: "SURETY_LAYER on 20,000 principals",
      measured: `${milliseconds(large)} (${(large / small).toFixed(1)} times)`,
      baseline: `2,000 principals: ${milliseconds(small)}`,
      target: "at most 12 times",
      met: large <= 12 * small,
    },
    {
      what: "SURETY_DIST on 2,000 principals",
      measured: milliseconds(texts),
      target: "under 2 s",
      met: texts < 2000,
    },
    {
      what: "Longest stall in SURETY_DIST on 20,000",
      measured: milliseconds(stall),
      target: "about 2 s",
      met: stall < 2000,
    },
  ]);
}

main();
