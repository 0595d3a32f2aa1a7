/** `npm run docs`: writes docs/functions/ and released-signatures.txt from the wrappers' JSDoc. */
const { mkdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { readFunctions } = require("./metadata/read-functions");
const { referencePages } = require("./metadata/reference-pages");
const { brokenPromises, RELEASED, RELEASED_FILE, signatureOf } = require("./metadata/released");

const FOLDER = path.join(__dirname, "..", "docs", "functions");

async function main() {
  const { metadata, help, faults } = await readFunctions();
  faults.push(...brokenPromises(RELEASED, metadata.functions));
  if (faults.length > 0) {
    console.error(faults.join("\n"));
    process.exit(1);
  }

  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [file, text] of Object.entries(referencePages(help)))
    writeFileSync(path.join(FOLDER, file), text);

  const comments = readFileSync(RELEASED_FILE, "utf8").match(/^#.*/gm);
  writeFileSync(
    RELEASED_FILE,
    `${[...comments, ...metadata.functions.map(signatureOf).sort()].join("\n")}\n`,
  );
}

main();
