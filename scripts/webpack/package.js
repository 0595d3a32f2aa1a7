/** What the npm package has beside the site: the library, its types and the command, in lib/. */
const { chmodSync } = require("node:fs");
const path = require("node:path");
const typescript = require("typescript");
const { BannerPlugin, Compilation, sources, WebpackError } = require("webpack");
const { compilerOptions } = require("../../tsconfig.json");
const { part, ROOT } = require("./common");

const LIB = path.join(ROOT, "lib");
const LIBRARY = path.join(ROOT, "src", "models", "index.ts");
const NAME = "Package";

function emitDeclarations(compilation) {
  const emit = (file, text) => compilation.emitAsset(file, new sources.RawSource(text));
  const { options } = typescript.convertCompilerOptionsFromJson(compilerOptions, ROOT);
  const program = typescript.createProgram([LIBRARY], {
    ...options,
    lib: ["lib.es2022.d.ts"],
    types: [],
    noEmit: false,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: path.join(ROOT, "src"),
    outDir: path.join(LIB, "types"),
  });
  const { diagnostics } = program.emit(undefined, (file, text) =>
    emit(path.relative(LIB, file), text),
  );
  for (const { file, messageText } of diagnostics) {
    const message = typescript.flattenDiagnosticMessageText(messageText, "\n");
    compilation.errors.push(new WebpackError(`${file?.fileName}: ${message}`));
  }
  emit("types/index.d.mts", 'export * from "./models/index.js";\n');
}

const declarations = {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tap({ name: NAME, stage }, () =>
        emitDeclarations(compilation),
      );
    });
  },
};

const executable = {
  apply(compiler) {
    compiler.hooks.afterEmit.tap(NAME, () => chmodSync(path.join(LIB, "cli.js"), 0o755));
  },
};

/** The numerical dependencies are bundled, since `overrides` does not reach a consumer. */
const library = (name, filename, type, more) =>
  part({
    name,
    entry: LIBRARY,
    output: { path: LIB, filename, library: { type }, module: type === "module" },
    // A program's own bundler will minify it, and a stack trace should be readable.
    optimization: { minimize: false },
    ...more,
  });

module.exports = [
  library("library", "index.mjs", "module", {
    experiments: { outputModule: true },
    plugins: [declarations],
  }),
  library("commonjs-library", "index.cjs", "commonjs2"),
  part({
    name: "command",
    target: "node20",
    entry: "./src/cli/main.ts",
    output: {
      path: LIB,
      filename: "cli.js",
      chunkFilename: "cli/[name].js",
      clean: { keep: /^(?!cli\/)/ },
    },
    rules: [
      { test: /engine-render.*doc-skeleton/, loader: require.resolve("./without-hyphenation") },
    ],
    plugins: [
      new BannerPlugin({
        banner: "#!/usr/bin/env node",
        raw: true,
        entryOnly: true,
        test: "cli.js",
      }),
      executable,
    ],
  }),
];
