// @ts-check
import { byId, copyButton, fillSelect, follow } from "./dom.js";
import { chosenEncoding, encodings, hashery } from "./library.js";

const [picker, algorithms] = [
  byId("file", HTMLInputElement),
  byId("file-algorithm", HTMLSelectElement),
];
const [progress, cancel] = [
  byId("progress", HTMLProgressElement),
  byId("cancel", HTMLButtonElement),
];
const [status, drop] = ["file-status", "drop"].map((id) => byId(id, HTMLElement));

/** @type {File | undefined} */
let lastFile;
let job = new AbortController();
let digest = "";
/** What the controls said when the last job began. */
let lastSettings = "";
const settings = () => `${algorithms.value} ${chosenEncoding()}`;
const copy = copyButton("the file's digest", () => digest);

/** Has the picker name the last file, though it may have been dropped. */
function showLastFile() {
  const transfer = new DataTransfer();
  if (lastFile) transfer.items.add(lastFile);
  picker.files = transfer.files;
}

/**
 * Ends the running job, and clears the panel for a file or for none.
 * @param {File | undefined} file
 * @param {string} message
 */
function startOver(file, message) {
  lastFile = file;
  showLastFile();
  job.abort();
  job = new AbortController();
  progress.value = 0;
  cancel.disabled = !file;
  status.textContent = message;
  copy.remove();
}

/** @param {File | undefined} file */
async function hashFile(file) {
  if (!file) return;
  startOver(file, `Hashing ${file.name}…`);
  const { signal } = job;
  const algorithm = algorithms.value;
  lastSettings = settings();
  let [outcome, result] = ["", ""];
  try {
    /** @type {(done: number, total?: number) => void} */
    const onProgress = (done, total) => {
      progress.value = total ? done / total : 1;
    };
    result = await hashery.digest(file, {
      algorithm,
      encoding: chosenEncoding(),
      signal,
      onProgress,
    });
    outcome = `${algorithm} of ${file.name}:\n${result}`;
  } catch (error) {
    outcome = signal.aborted
      ? "Cancelled."
      : `Cannot hash ${file.name}: ${/** @type {Error} */ (error).message}`;
  }
  // A newer job has taken over the panel.
  if (job.signal !== signal) return;
  status.textContent = outcome;
  digest = result;
  if (digest) status.after(copy);
  if (signal.aborted) progress.value = 0;
  if (document.activeElement === cancel) picker.focus();
  cancel.disabled = true;
}

fillSelect(algorithms, hashery.names, "SHA-256");
for (const select of [algorithms, encodings])
  select.addEventListener("change", () => hashFile(lastFile));
cancel.addEventListener("click", () => job.abort());
picker.addEventListener("change", () => hashFile(picker.files?.[0]));
// After Back, the picker may name a file again, and the controls may have been changed in a later
// visit. In Firefox, a job that was running may never end.
follow([], () => {
  const isCurrent = lastFile && cancel.disabled && lastSettings === settings();
  if (!isCurrent) hashFile(lastFile ?? picker.files?.[0]);
});
// It is empty while it is open, so that choosing the same file again counts as a change.
picker.addEventListener("click", () => Object.assign(picker, { value: "" }));
picker.addEventListener("cancel", showLastFile);

// The whole page takes files, so that a near miss does not make the browser open one.
for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    drop.classList.toggle("over", type === "dragover");
    if (type !== "drop") return;
    const { files, items } = event.dataTransfer;
    const entry = [...items].find(({ kind }) => kind === "file")?.webkitGetAsEntry();
    if (entry?.isDirectory) startOver(undefined, `${entry.name} is a folder. Drop one file.`);
    else if (files.length > 1)
      startOver(undefined, `Those are ${files.length} files. Drop one file.`);
    else hashFile(files[0]);
  });
}
