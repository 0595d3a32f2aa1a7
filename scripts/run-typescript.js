/** Lets a script `require` the TypeScript in src/, with no build. */
const { readFileSync } = require("node:fs");
const { transformSync } = require("@swc/core");

require.extensions[".ts"] = (module, filename) => {
  const options = { filename, module: { type: "commonjs" }, jsc: { target: "es2022" } };
  module._compile(transformSync(readFileSync(filename, "utf8"), options).code, filename);
};
