// @ts-check
import { byId, copyButton, fillSelect } from "./dom.js";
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
const copy = copyButton("the file's digest", () => digest);

/** Has the picker name the last file, though it may have been dropped. */
function showLastFile() {
  const transfer = new DataTransfer();
  if (lastFile) transfer.items.add(lastFile);
  picker.files = transfer.files;
}

/** @param {File | undefined} file */
async function hashFile(file) {
  if (!file) return;
  lastFile = file;
  showLastFile();
  job.abort();
  job = new AbortController();
  const { signal } = job;
  const algorithm = algorithms.value;
  progress.value = 0;
  cancel.disabled = false;
  status.textContent = `Hashing ${file.name}…`;
  copy.remove();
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
// It is empty while it is open, so that choosing the same file again counts as a change.
picker.addEventListener("click", () => Object.assign(picker, { value: "" }));
picker.addEventListener("cancel", showLastFile);

// The whole page takes files, so that a near miss does not make the browser open one.
for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    drop.classList.toggle("over", type === "dragover");
    if (type === "drop") hashFile(event.dataTransfer.files[0]);
  });
}
