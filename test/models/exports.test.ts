/** docs/library.md lists the released exports. Add to that list; never take from it. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "../../src/models";

const page = readFileSync(join(__dirname, "../../docs/library.md"), "utf8");

test("the exports are those listed, and the long ones are marked", () => {
  const listed = page.slice(page.indexOf("## Exports")).match(/`\w+`†?/g);
  const exported = Object.entries(library).map(
    ([name, value]) => `\`${name}\`${value.constructor.name === "GeneratorFunction" ? "†" : ""}`,
  );
  expect(exported.sort()).toEqual(listed.sort());
});

test("the page's example gives the figures in its comments", () => {
  const [, code] = /```js\r?\nimport .*([^]*?)```/.exec(page);
  const shown = [];
  const program = code.replace(/^(.*); \/\/ ([\d.]+)/gm, 'show($1, "$2");');
  new Function("show", ...Object.keys(library), program)(
    (value, text) => shown.push([value.toFixed(text.split(".")[1].length), text]),
    ...Object.values(library),
  );
  expect(shown).toHaveLength(3);
  for (const [value, text] of shown) expect(value).toBe(text);
});
