import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../src/cli/run";

/** Runs the command from its source, on the built functions. */
export async function ogive(...words) {
  const [out, errors] = [[], []];
  const code = await run(words, {
    root: ".",
    print: (line) => out.push(line),
    warn: (line) => errors.push(line),
  });
  return { code, out: out.join("\n"), errors: errors.join("\n") };
}

/** Gives paths in a folder that lasts as long as the tests around the call. */
export function scratchFolder() {
  let folder;
  beforeAll(() => void (folder = mkdtempSync(join(tmpdir(), "ogive test "))));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (...names) => join(folder, ...names);
}
