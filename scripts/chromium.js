const { existsSync } = require("node:fs");
const path = require("node:path");

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];
const INSTALLED = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

const NO_CHROMIUM = "Chromium was not found. Install it, or set CHROMIUM_PATH to it or to Chrome.";

function findChromium({ CHROMIUM_PATH, PATH = "" } = process.env) {
  const folders = PATH.split(path.delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((each) => path.join(each, command)));
  return (CHROMIUM_PATH ? [CHROMIUM_PATH] : [...onPath, ...INSTALLED]).find(existsSync);
}

function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(NO_CHROMIUM);
  return require("playwright-core").chromium.launch({ executablePath });
}

module.exports = { findChromium, launchChromium, NO_CHROMIUM };
