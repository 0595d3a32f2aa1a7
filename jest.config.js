// Univer's dependencies that ship only as ES modules.
const ES_MODULES = ["kdbush", "franc-min", "trigram-utils", "n-gram", "collapse-white-space"];

module.exports = {
  roots: ["<rootDir>/test"],
  testEnvironment: "node",
  // Microsoft's runtime keeps a timer for half a second after its last result.
  testEnvironmentOptions: { globalsCleanup: "off" },
  // Inside Jest's sandbox each look-up of a global is slow, which would swamp the numerical tests.
  sandboxInjectedGlobals: ["Math", "Number", "Infinity", "Float64Array"],
  testTimeout: 120_000,
  globals: { OGIVE_VERSION: require("./package.json").version },
  transform: {
    "\\.[jt]sx?$": [
      "@swc/jest",
      { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } },
    ],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join("|")})/)`, "<rootDir>/dist/"],
  moduleNameMapper: { "^lodash-es$": "lodash" },
};
