/** The page that the manifest names, by itself. The test answers for office.js, so nothing is fetched. */
import { readFileSync } from "node:fs";
import { addIn } from "../taskpane/support";
import { describeInChromium } from "./support/browser";

const [, PAGE] = /id="Page.Url" DefaultValue="https:\/\/[^/]+(.*?)"/.exec(
  readFileSync("manifest.xml", "utf8"),
);
const IDS = addIn.metadata.map(({ id }) => id).sort();

/** As office.js is outside Excel, except that it notes what is associated. */
const OFFICE_JS = `
  associated = {};
  CustomFunctions = { associate: (id, implementation) => (associated[id] = implementation) };
  Office = { onReady: async () => ({ host: null }) };`;

describeInChromium("the add-in's page", (chromium) => {
  async function open(replacements = {}) {
    const { page, errors } = await chromium.newPage();
    for (const [pattern, body] of Object.entries({ "**/office.js": OFFICE_JS, ...replacements })) {
      await page.route(pattern, (route) =>
        body ? route.fulfill({ contentType: "text/javascript", body }) : route.abort(),
      );
    }
    await page.goto(chromium.origin + PAGE);
    return { page, errors };
  }

  test.each([
    ["starts", {}, []],
    [
      "throws",
      { "**/taskpane.js": "throw new Error('The pane is broken.')" },
      ["Error: The pane is broken."],
    ],
    ["cannot be fetched", { "**/taskpane.js": "" }, []],
  ])("registers every function when the pane %s", async (_, replacements, thrown) => {
    const { page, errors } = await open(replacements);
    expect(await page.evaluate(() => Object.keys(globalThis.associated).sort())).toEqual(IDS);
    expect(
      await page.evaluate(() => globalThis.associated.DIST_MEAN([["exponential(7)"]])),
    ).toEqual([[7]]);
    expect(errors).toEqual(thrown);
  });

  test("outside Excel, it can be read, and says why it cannot insert", async () => {
    const { page } = await open();
    await page.getByRole("searchbox").fill("CREDITCHARGE");
    await page.getByRole("button", { name: "CREDITCHARGE", exact: true }).click();
    await page.getByRole("button", { name: "Insert example" }).click();
    expect(await page.locator("[data-status=error]").innerText()).toContain("not open in Excel");
  });

  test("a tab that cannot be fetched leaves the others working", async () => {
    const { page } = await open();
    await page.getByRole("searchbox").waitFor();
    await page.route("**/taskpane/*.js", (route) => route.abort());
    await page.getByRole("tab", { name: "Self-test" }).click();
    await page.getByText("The other tabs and the worksheet functions still work.").waitFor();
    await page.getByRole("tab", { name: "Functions" }).click();
    await page.getByRole("searchbox").fill("CREDITCHARGE");
    expect(await page.getByRole("button", { name: "CREDITCHARGE", exact: true }).count()).toBe(1);
  });
});
