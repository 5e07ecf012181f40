// @ts-check

/**
 * The element with this id, which the page must have.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} Kind
 */
export function byId(id, Kind) {
  const found = document.getElementById(id);
  if (!(found instanceof Kind)) throw new Error(`The page has no ${Kind.name} #${id}`);
  return found;
}

/** @type {(id: string, text: string) => void} */
export const setText = (id, text) => {
  byId(id, HTMLElement).textContent = text;
};

/**
 * Strings among the children become text nodes, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** @type {(select: HTMLSelectElement, names: string[], initial: string) => void} */
export const fillSelect = (select, names, initial) => {
  select.append(...names.map((name) => element("option", { selected: name === initial }, name)));
};

/** @type {(what: string, read: () => string) => HTMLButtonElement} */
export const copyButton = (what, read) => {
  const button = element(
    "button",
    { type: "button", className: "copy", ariaLabel: `Copy ${what}` },
    "Copy",
  );
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(read());
      button.textContent = "Copied";
    } catch {
      button.textContent = "Not allowed";
    }
    setTimeout(() => button.replaceChildren("Copy"), 1500);
  });
  return button;
};

/**
 * Calls the listener when the page is shown, and when one of the controls changes. It waits a
 * turn after 'pageshow', by when state.js has restored the controls, and the browser the file.
 * @type {(controls: HTMLElement[], listener: () => void) => void}
 */
export const follow = (controls, listener) => {
  for (const control of controls) control.addEventListener("input", listener);
  addEventListener("pageshow", () => setTimeout(listener));
};
