/** The parts of index.html. */

export function element<T extends HTMLElement = HTMLElement>(id: string): T {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no element "${id}".`);
  return found as T;
}

export function showStatus(text: string): void {
  element("status").textContent = text;
}

export interface Question {
  readonly title: string;
  readonly text: string;
  readonly list?: readonly string[];
  /** The label of the button that goes ahead. With none, there is only something to read. */
  readonly proceed?: string;
}

/** Resolves to whether the user chose to go ahead. */
export function ask({ title, text, list = [], proceed }: Question): Promise<boolean> {
  const make = (tag: string, textContent: string, more = {}) =>
    Object.assign(document.createElement(tag), { textContent, ...more });
  const dialog = element<HTMLDialogElement>("dialog");
  element("dialog-title").textContent = title;
  element("dialog-text").textContent = text;
  element("dialog-list").replaceChildren(...list.map((item) => make("li", item)));
  element("dialog-buttons").replaceChildren(
    ...(proceed ? [make("button", proceed, { value: "proceed" })] : []),
    make("button", proceed ? "Cancel" : "Close", { autofocus: true }),
  );
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => resolve(dialog.returnValue === "proceed");
  });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
