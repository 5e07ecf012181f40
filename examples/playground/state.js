// @ts-check
// Keeps what was typed and chosen for as long as the tab lasts, except the HMAC's key.

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLDetailsElement} Control */

/** @type {Record<string, string>} The last value that the user gave each control. */
export const state = {};

/** @type {NodeListOf<Control>} */
const controls = document.querySelectorAll(
  "input:not([type=file], #key), select, textarea, details",
);

/** @param {Control} control */
const keyOf = (control) => control.name || control.id;

/** @param {Control} control */
function save(control) {
  // A locked field shows an example, yet Chromium sends it an input event for Ctrl+Z.
  if ("readOnly" in control && control.readOnly) return;
  const key = keyOf(control);
  state[key] = "open" in control ? String(control.open) : control.value;
  try {
    // First, so that an older value does not come back if this one does not fit.
    sessionStorage.removeItem(key);
    sessionStorage.setItem(key, state[key]);
  } catch {
    // Storage is forbidden, or the text is too long for it. The value then lasts for this page.
  }
}

/** @param {Control} control */
function restore(control) {
  const key = keyOf(control);
  try {
    state[key] = sessionStorage.getItem(key) ?? state[key];
  } catch {
    // Storage is forbidden.
  }
  const value = state[key];
  if (value === undefined) return;
  if ("open" in control) control.open = value === "true";
  else if ("checked" in control && control.type === "radio")
    control.checked = control.value === value;
  else control.value = value;
}

for (const control of controls) {
  // Or the browser would restore the control too, from an older entry of its history.
  control.setAttribute("autocomplete", "off");
  for (const type of ["input", "toggle"]) control.addEventListener(type, () => save(control));
}

addEventListener("pageshow", () => controls.forEach(restore));
