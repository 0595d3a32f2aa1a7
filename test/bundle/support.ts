import { readFileSync } from "node:fs";
import { join } from "node:path";

const built = (file) => JSON.parse(readFileSync(join(__dirname, "..", "..", "dist", file), "utf8"));

export const metadata = built("functions.json");
const help = built("help.json");

/** Each function of the build, with its help and its example's arguments. */
export const FUNCTIONS = metadata.functions.map((entry) => {
  const page = help.find(({ name }) => name === entry.name);
  return { ...entry, help: page, example: page.example.arguments.map(({ cells }) => cells) };
});
