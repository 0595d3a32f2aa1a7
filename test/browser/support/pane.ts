/** The pane as a user drives it, inside the sandbox. */
import { source as axe } from "axe-core";

/** `sandbox` is what `openSandbox` returns. */
export function drivePane({ pane, paneFrame }) {
  const button = (name) => pane.getByRole("button", { name, exact: typeof name === "string" });
  const status = pane.locator("[data-status=success], [data-status=error]");
  return {
    button,
    tab: (name) => pane.getByRole("tab", { name }).click(),
    search: (query) => pane.getByRole("searchbox").fill(query),
    /** Presses a button that starts work, and resolves to the message that the work ends with. */
    async run(name) {
      await button(name).click();
      const message = await status.innerText();
      await button("Dismiss").click();
      return message.trim();
    },
    /** What axe finds serious or critical in the pane as it stands, and anything too wide for it. */
    async faults() {
      const frame = await paneFrame();
      await frame.evaluate(axe);
      return frame.evaluate(async () => {
        // Colours are judged once they have stopped changing.
        const ending = document
          .getAnimations()
          .filter(({ effect }) => effect.getTiming().iterations < Infinity);
        await Promise.allSettled(ending.map(({ finished }) => finished));
        // Fluent's invisible focus guards are hidden from screen readers by design.
        const { violations } = await globalThis.axe.run({ exclude: "[data-tabster-dummy]" });
        const wide = [
          ...document.querySelectorAll(
            "html, [role=tablist], [role=tabpanel], [role=tabpanel] > div",
          ),
        ].filter((box) => box.scrollWidth > box.clientWidth);
        return [
          ...violations
            .filter(({ impact }) => impact === "serious" || impact === "critical")
            .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
          ...wide.map((box) => `too wide: ${box.textContent.slice(0, 40)}`),
        ];
      });
    },
  };
}
