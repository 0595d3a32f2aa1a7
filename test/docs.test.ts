import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const ROOT = join(__dirname, "..");
const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((file) => join("docs", file)),
].filter((file) => file.endsWith(".md"));
const read = (file) => readFileSync(join(ROOT, file), "utf8");

const anchorsOf = (file) =>
  read(file)
    .match(/^#+ .*/gm)
    .map((heading) =>
      heading
        .replace(/^#+ /, "")
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README counts the functions", () => {
  expect(read("README.md")).toContain(
    `${read("released-signatures.txt").match(/^[A-Z]/gm).length} worksheet functions`,
  );
});
