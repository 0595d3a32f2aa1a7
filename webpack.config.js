// Each part builds alone too: `npx webpack --config-name functions`.
module.exports = [
  require("./scripts/webpack/functions"),
  require("./scripts/webpack/taskpane"),
  require("./scripts/webpack/sandbox"),
  ...require("./scripts/webpack/package"),
];
