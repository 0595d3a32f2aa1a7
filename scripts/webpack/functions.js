const { Compilation, sources, WebpackError } = require("webpack");
const { FUNCTIONS_FOLDER, readFunctions } = require("../metadata/read-functions");
const { brokenPromises, RELEASED } = require("../metadata/released");
const { part } = require("./common");

const NAME = "FunctionMetadata";

/** Writes functions.json and help.json, and fails the build if a released signature has changed. */
const functionMetadata = {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, async () => {
        compilation.contextDependencies.add(FUNCTIONS_FOLDER);
        const { metadata, help, faults } = await readFunctions();
        for (const fault of [...faults, ...brokenPromises(RELEASED, metadata.functions)]) {
          compilation.errors.push(new WebpackError(fault));
        }
        compilation.emitAsset("functions.json", new sources.RawSource(JSON.stringify(metadata)));
        compilation.emitAsset("help.json", new sources.RawSource(JSON.stringify(help)));
      });
    });
  },
};

module.exports = part({
  name: "functions",
  entry: "./src/functions/register.ts",
  output: { filename: "functions.js", asyncChunks: false, globalObject: "globalThis" },
  plugins: [functionMetadata],
});
