const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const { DIST, part, ROOT } = require("./common");

module.exports = part({
  name: "sandbox",
  entry: "./src/sandbox/main.ts",
  output: { path: path.join(DIST, "sandbox"), filename: "sandbox.js", uniqueName: "ogiveSandbox" },
  cache: {
    type: "filesystem",
    cacheDirectory: path.join(ROOT, ".cache", "webpack"),
    buildDependencies: { config: [__filename] },
  },
  rules: [
    { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"] },
    { test: /engine-render.*doc-skeleton/, loader: require.resolve("./without-hyphenation") },
  ],
  plugins: [
    new MiniCssExtractPlugin({ filename: "sandbox.css" }),
    new CopyPlugin({ patterns: ["src/sandbox/index.html"] }),
  ],
});
