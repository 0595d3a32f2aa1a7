/** A formula written against a release works in every later one. This holds the build to that. */
const { readFileSync } = require("node:fs");
const path = require("node:path");

const RELEASED_FILE = path.join(__dirname, "..", "..", "released-signatures.txt");
const RELEASED = readFileSync(RELEASED_FILE, "utf8")
  .split(/\r?\n/)
  .filter((line) => line && !line.startsWith("#"));

/** "NAME(required, [optional], [repeating...])". */
function signatureOf({ name, parameters }) {
  const list = parameters.map(({ name, optional, repeating }) => {
    if (repeating) return `[${name}...]`;
    return optional ? `[${name}]` : name;
  });
  return `${name}(${list.join(", ")})`;
}

function split(signature) {
  const [name, ...parameters] = signature.split(/[(), ]+/).filter(Boolean);
  return { name, parameters };
}

/** A message for each released signature that `functions` no longer honour. */
function brokenPromises(released, functions) {
  return released.flatMap((signature) => {
    const was = split(signature);
    const entry = functions.find(({ name }) => name === was.name);
    if (!entry) return `${signature} was released, and must not be renamed or removed`;
    const now = split(signatureOf(entry)).parameters;
    const kept = was.parameters.every((old, index) => [old, `[${old}]`].includes(now[index]));
    const addedAreOptional = now
      .slice(was.parameters.length)
      .every((added) => added.startsWith("["));
    if (kept && addedAreOptional) return [];
    return `${signature} was released, and may only gain optional arguments at its end; it is now ${signatureOf(entry)}`;
  });
}

module.exports = { brokenPromises, RELEASED, RELEASED_FILE, signatureOf };
