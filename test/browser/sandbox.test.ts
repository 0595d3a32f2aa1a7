import { at, planOf } from "../engine/support";
import { describeInChromium } from "./support/browser";
import { openSandbox } from "./support/sandbox";

describeInChromium("the sandbox", (chromium) => {
  let sandbox;
  beforeAll(async () => (sandbox = await openSandbox(chromium)));
  afterEach(() => expect([sandbox.asked, sandbox.errors]).toEqual([[], []]));

  test("opens on the three papers' examples, beside the pane", async () => {
    const results = await Promise.all(["B9", "B15", "B23"].map((cell) => sandbox.text(cell)));
    expect(results).toEqual(["8.667283", "543.146748", "1,640.03"]);
    await sandbox.pane.getByRole("tab", { name: "Functions" }).waitFor();
    expect(await (await sandbox.paneFrame()).evaluate(() => innerWidth)).toBe(320);
  });

  test("calculates the three formulas as typed, and again when an input changes", async () => {
    await sandbox.enter("A27", "=CREDITCHARGE(G7:G15,B7,6%)");
    await sandbox.enter("A29", "=RBCCOVARIANCE(F19:F25,G19:G25,0.5,0.4)");
    await sandbox.enter("A31", '=RAC_LAYER(DIST("histogram",I7:I22,J7:J21),0.1,0,B21,4.93E-6)');
    const results = () => Promise.all(["A27", "A29", "A31"].map((cell) => sandbox.value(cell)));
    const near = (...values) => values.map((value) => expect.closeTo(value, 6));
    expect(await results()).toEqual(near(8.6672831145, 543.146748, 1640.03037745));

    // Brown's Exhibit 5; 50 more outside the square root; Cozzolino's Table A-III-12.
    await sandbox.enter("B7", "B");
    await sandbox.enter("G19", "150");
    await sandbox.enter("B21", "50000");
    expect(await results()).toEqual(near(113.941380076, 593.146748, 2224.90843544));
  });

  test("takes a reference to a spill as typed", async () => {
    await sandbox.enter("F28", "=SEQUENCE(2)");
    await sandbox.enter("G28", "=3*F28#");
    expect(await sandbox.values("G28:G29")).toEqual([[3], [6]]);
  });

  test("shows a refused cell's message, as text", async () => {
    await sandbox.enter("B7", "<b>Z");
    const { error, message } = await sandbox.value("B9");
    expect([error, message]).toEqual(["#VALUE!", expect.stringMatching(/^rating: .*<b>Z/)]);
    await sandbox.click("B9");
    await sandbox.page.getByText(message).waitFor();
  });

  test("completes a function's name, and helps with its arguments", async () => {
    const { page } = sandbox;
    await sandbox.type("C26", "=RAC_LAYE");
    await page.getByText("The risk-adjusted cost of a year's losses").first().waitFor();
    await page.keyboard.press("Tab");
    await page.getByText("risk_aversion").first().waitFor();
    await page.keyboard.type('"fixed(10)",3,0,5,0)');
    await page.keyboard.press("Enter");
    await page.waitForFunction(() => !globalThis.ogive.sandbox.grid.isEditing);
    expect(await sandbox.value("C26")).toBeCloseTo(15, 12);
  });

  test("draws a chart over its cells, live, and moves it with them", async () => {
    const { page } = sandbox;
    const axis = { title: "" };
    const series = [{ name: "y", values: at("B1:B2") }];
    const chart = { type: "column", title: "Rise", area: at("D3:I16"), x: at("A1:A2"), series };
    const plan = planOf({ A1: 1, A2: 2, B1: 5, B2: "=A2*3" });
    await sandbox.show({ ...plan, charts: [{ ...chart, xAxis: axis, yAxis: axis }] });
    const figure = page.getByRole("figure", { name: "Rise" });
    const { y, height } = await figure.boundingBox();
    expect(height).toBe(14 * 20);

    const drawing = await figure.locator("canvas").elementHandle();
    await sandbox.enter("B1", "9");
    await drawing.waitForElementState("hidden");
    await figure.locator("canvas").waitFor();

    await page.evaluate(() => {
      const range = { startRow: 0, endRow: 0, startColumn: 0, endColumn: 200 };
      globalThis.ogive.sandbox.session.activeSheet.execute("sheet.mutation.insert-row", { range });
      return new Promise(requestAnimationFrame);
    });
    expect((await figure.boundingBox()).y).toBe(y + 20);
    expect((await sandbox.outline()).charts[0].x).toEqual(at("A2:A3"));
  });
});
