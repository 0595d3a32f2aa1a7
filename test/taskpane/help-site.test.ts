import { existsSync, readdirSync, readFileSync } from "node:fs";
import { helpSite } from "../../scripts/help-site/pages";
import { DEVELOPMENT_URL } from "../../scripts/metadata/read-functions";
import { addIn, HELP } from "./support";

const read = (file) => readFileSync(`dist/help/${file}`, "utf8");

test("each function's help link opens its page, which the index lists", () => {
  for (const { name, helpUrl } of addIn.metadata) {
    expect(read(helpUrl.replace(`${DEVELOPMENT_URL}help/`, ""))).toContain(`<h1>${name}</h1>`);
    expect(read("index.html")).toContain(`href="${name}.html"`);
  }
});

test("every link is relative, and leads to a file", () => {
  const links = readdirSync("dist/help").flatMap((file) =>
    [...read(file).matchAll(/(?:href|src)="([^#].*?)"/g)].map(([, link]) => link),
  );
  expect(links.filter((link) => link.startsWith("/") || !existsSync(`dist/help/${link}`))).toEqual(
    [],
  );
});

test("text stays text", () => {
  const [, [, page]] = helpSite([{ ...HELP[0], summary: "If `a<b`, <b>&" }]);
  expect(page).toContain("If <code>a&#60;b</code>, &#60;b&#62;&#38;");
});
