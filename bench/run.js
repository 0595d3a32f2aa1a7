/** Runs each *.bench.js here, or those named (`npm run bench -- calls`), each in a fresh process. */
const { spawnSync } = require("node:child_process");
const { readdirSync } = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const SUFFIX = ".bench.js";
const all = readdirSync(__dirname).flatMap((file) =>
  file.endsWith(SUFFIX) ? path.basename(file, SUFFIX) : [],
);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${all.join(", ")}.`);
  process.exit(2);
}

console.log(
  `Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`,
);
for (const name of chosen) {
  const file = path.join(__dirname, name + SUFFIX);
  const { status } = spawnSync(process.execPath, ["--expose-gc", file], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
