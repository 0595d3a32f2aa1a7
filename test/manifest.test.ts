import { existsSync, readFileSync } from "node:fs";
import { SaxesParser } from "saxes";
import { version } from "../package.json";
import { DEVELOPMENT_URL } from "../scripts/metadata/read-functions";

/** Every element, with its attributes, its text and its parent's name. */
function readElements(xml) {
  const [elements, open] = [[], []];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    elements.push({ ...attributes, tag: name, parent: open.at(-1)?.tag, text: "" });
    open.push(elements.at(-1));
  });
  parser.on("text", (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return elements;
}

const elements = readElements(readFileSync("manifest.xml", "utf8"));
const all = (tag, parent?) =>
  elements.filter((each) => each.tag === tag && (!parent || each.parent === parent));
const valueOf = ({ resid, DefaultValue }) =>
  DefaultValue ?? elements.find(({ id }) => id === resid)?.DefaultValue;
const builtFile = (url) => `dist/${url.slice(DEVELOPMENT_URL.length)}`;

test("keeps the id that saved workbooks refer to, and has the package's version", () => {
  expect(all("Id")[0].text).toBe("2a866007-a8de-4b66-ae93-098ee873cb32");
  expect(all("Version")[0].text).toBe(`${version}.0`);
});

test("has no namespace, and may read and write the workbook", () => {
  expect(all("Namespace")).toEqual([]);
  expect(all("Permissions")[0].text).toBe("ReadWriteDocument");
});

test("runs the functions, the ribbon and the pane in one long-lived page", () => {
  expect(all("Set")).toMatchObject([{ Name: "SharedRuntime", MinVersion: "1.1" }]);
  expect(all("Runtime")).toMatchObject([{ lifetime: "long" }]);
  expect(all("TaskpaneId")).toEqual([]);
  const users = [
    ...all("Runtime"),
    ...all("FunctionFile"),
    ...["Page", "Action", "DefaultSettings"].flatMap((parent) => all("SourceLocation", parent)),
  ];
  expect(users.map(valueOf)).toEqual(Array(5).fill(`${DEVELOPMENT_URL}taskpane.html`));
  expect(all("SourceLocation", "Script").map(valueOf)).toEqual([`${DEVELOPMENT_URL}functions.js`]);
  expect(all("SourceLocation", "Metadata").map(valueOf)).toEqual([
    `${DEVELOPMENT_URL}functions.json`,
  ]);
});

test("that page loads Microsoft's office.js, then the functions, then the pane", () => {
  const scripts = [...readFileSync("dist/taskpane.html", "utf8").matchAll(/<script src="(.*?)"/g)];
  expect(scripts.map(([, source]) => source)).toEqual([
    "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
    "functions.js",
    "taskpane.js",
  ]);
});

test("every resid names a resource, in at most 32 characters", () => {
  const uses = elements.filter(({ resid }) => resid);
  expect(uses.filter((use) => !valueOf(use) || use.resid.length > 32)).toEqual([]);
});

test("every address is a file of the build", () => {
  const urls = elements
    .map(({ DefaultValue }) => DefaultValue)
    .filter((value) => /^https?:/.test(value));
  expect(
    urls.filter((url) => !url.startsWith(DEVELOPMENT_URL) || !existsSync(builtFile(url))),
  ).toEqual([]);
});

test("the ribbon's group and button have icons of the three sizes that Office needs", () => {
  const icons = all("bt:Image", "Icon");
  expect(icons.map(({ size }) => size)).toEqual(["16", "32", "80", "16", "32", "80"]);
  for (const icon of icons) {
    const png = readFileSync(builtFile(valueOf(icon)));
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([+icon.size, +icon.size]);
  }
});
