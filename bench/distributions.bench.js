/**
 * The six workloads, from text to answer, beside R's actuar and Python's aggregate. A peer runs if
 * `Rscript`, or `python` (else the program named by AGGREGATE_PYTHON), can load it.
 */
const { spawnSync } = require("node:child_process");
const path = require("node:path");
const { WORKLOADS } = require("./distributions-workloads");
const { checkAnswer, milliseconds, report, time } = require("./harness");

const PEERS = [
  { name: "actuar", program: "Rscript", script: "actuar.R" },
  {
    name: "aggregate",
    program: process.env.AGGREGATE_PYTHON ?? "python",
    script: "aggregate_peer.py",
  },
];

/** Each workload's time, by its number. It has none if an answer misses the accuracy. */
function timesOf({ name, program, script }) {
  const { status, stdout } = spawnSync(program, [path.join(__dirname, "peers", script)], {
    encoding: "utf8",
  });
  if (status !== 0) {
    console.log(`\n${name} did not run: \`${program}\` is missing, or cannot load it.`);
    return [];
  }
  return stdout.match(/^\d .*$/gm).flatMap((line) => {
    const [number, elapsed, ...found] = line.trim().split(/\s+/).map(Number);
    const { answers, tolerance } = WORKLOADS[number - 1];
    const error = Math.max(...answers.map((answer, index) => Math.abs(found[index] / answer - 1)));
    if (error <= tolerance) return { name, number, elapsed };
    console.log(
      `\n${name} is ${error.toExponential(1)} out on workload ${number}, so has no time there.`,
    );
    return [];
  });
}

async function timeOurs({ name, prepare, run, answers, tolerance }) {
  const checked = async (input) =>
    (await run(input)).forEach((found, index) =>
      checkAnswer(name, found, answers[index], tolerance),
    );
  return time(checked, { runs: 101, warmUp: 200, prepare });
}

async function main() {
  // Microsoft's runtime gives up if the event loop is held for long, so the peers go last.
  const ours = [];
  for (const workload of WORKLOADS) ours.push(await timeOurs(workload));
  const theirs = PEERS.flatMap(timesOf);
  const rows = WORKLOADS.map(({ name, speedUp = 1 }, index) => {
    const peers = theirs.filter(({ number }) => number === index + 1);
    const fastest = Math.min(...peers.map(({ elapsed }) => elapsed));
    return {
      what: name,
      measured: milliseconds(ours[index]),
      baseline: peers.map((peer) => `${peer.name} ${milliseconds(peer.elapsed)}`).join(", "),
      target: speedUp > 1 ? `${speedUp} times faster` : "faster",
      met: peers.length > 0 ? speedUp * ours[index] < fastest : undefined,
    };
  });
  report("Distributions, beside peers tuned by hand", rows);
}

main().then(() => process.exit());
