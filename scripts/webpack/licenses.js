/** Writes, beside a bundle, the licence of each package in it, as those licences require. */
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { Compilation, sources } = require("webpack");

const NAME = "Licenses";
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function bundledPackages(compilation) {
  const folders = [...compilation.modules]
    .flatMap((module) => [module, ...(module.modules ?? [])])
    .map(({ resource }) => PACKAGE_FOLDER.exec(resource ?? "")?.[0]);
  return [...new Set(folders)].filter(
    (folder) => folder && existsSync(path.join(folder, "package.json")),
  );
}

/** Each text once, under the packages that share it. */
function notices(folders) {
  const byText = new Map();
  for (const folder of folders.sort()) {
    const read = (file) => readFileSync(path.join(folder, file), "utf8").trim();
    const { name, version, license } = JSON.parse(read("package.json"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)(\.\w+)?$/i.test(file));
    const text = files.map(read).join("\n\n") || `Licensed under ${license}.`;
    byText.set(text, [...(byText.get(text) ?? []), `${name} ${version}`]);
  }
  return [...byText]
    .map(([text, names]) => `${names.join("\n")}\n\n${text}\n`)
    .join(`\n${"=".repeat(80)}\n\n`);
}

module.exports = {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
        const text = notices(bundledPackages(compilation));
        compilation.emitAsset(`licenses/${compiler.name}.txt`, new sources.RawSource(text));
      });
    });
  },
};
