import { readFileSync } from "node:fs";
import { readWorkbook } from "../../src/xlsx";
import { HELP } from "../taskpane/support";
import { describeInChromium } from "./support/browser";
import { drivePane } from "./support/pane";
import { openSandbox } from "./support/sandbox";

describeInChromium("the self-test", (chromium) => {
  let sandbox, drive;
  beforeAll(async () => {
    sandbox = await openSandbox(chromium, { emptyAsZero: true, busyMilliseconds: 500 });
    drive = drivePane(sandbox);
    await drive.tab("Self-test");
    await drive.button("Run the self-test").click();
  });

  test("shows progress, passes every function, and gives a report to copy", async () => {
    const { page, pane } = sandbox;
    await pane.getByRole("progressbar", { name: "Running the self-test" }).waitFor();
    const report = await pane.getByRole("textbox", { name: "Report" }).inputValue();
    expect(report).toMatch(new RegExp(`Pass: all \\d+ checks of ${HELP.length} functions agree`));
    expect(report).toContain("An empty cell arrives as: 0");
    expect(await drive.faults()).toEqual([]);
    expect((await sandbox.rows()).find(([label]) => label === "Checks that fail")[1]).toBe(0);

    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    expect(await drive.run("Copy the report")).toBe("Copied the report.");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(report);
  });

  test("opens a generated workbook, with a formula and its saved value", async () => {
    const download = sandbox.page.waitForEvent("download");
    await drive.button("Open a generated workbook").click();
    const file = readFileSync(await (await download).path());
    const { workbook } = readWorkbook(file, { functions: new Set(["DIST_CDF"]) });
    expect(workbook.sheets[0].cells.filter(({ formula }) => formula)).toMatchObject([
      { formula: expect.stringMatching(/^=DIST_CDF\(/), value: 0.5 },
    ]);
  });
});
