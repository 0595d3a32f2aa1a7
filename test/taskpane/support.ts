import { readFileSync } from "node:fs";
import { loadAddIn } from "../../src/engine/load-add-in";

export const addIn = loadAddIn("dist");
// The pane calls the functions through this global of the page that they share.
globalThis.OgiveFunctions = Object.fromEntries(addIn.implementations);

export const HELP = JSON.parse(readFileSync("dist/help.json", "utf8"));

export const RATES = {
  name: "Rates",
  title: "Default rates",
  source: "A test.",
  date: "June 2025",
  header: ["Rating", 1, 2],
  rows: [["Baa", 0.01, 0.02]],
  formats: ["General", "0.0%"],
};
