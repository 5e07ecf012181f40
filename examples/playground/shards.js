// @ts-check
import { Rendezvous } from "hashwright/placement";
import { byId, element, fillSelect, follow, setText } from "./dom.js";
import { hashery } from "./library.js";

const KEYS = Array.from({ length: 20_000 }, (_, i) => ({ userId: `user${i}` }));
const [shards, algorithms] = [
  byId("shards", HTMLInputElement),
  byId("shard-algorithm", HTMLSelectElement),
];
const MAPPINGS = /** @type {const} */ (["even", "jump", "Rendezvous", "modulo"]);

/**
 * The shard of each key, among `count`.
 * @param {(typeof MAPPINGS)[number]} mapping
 * @param {number} count
 */
function place(mapping, count) {
  if (mapping === "Rendezvous") {
    const rendezvous = new Rendezvous(Array.from({ length: count }, (_, i) => String(i)));
    return KEYS.map((key) => Number(rendezvous.pick(key)));
  }
  const options = { algorithm: algorithms.value, mapping, max: count - 1 };
  return KEYS.map((key) => hashery.toNumberSync(key, options));
}

/**
 * @param {(typeof MAPPINGS)[number]} mapping
 * @param {number} count
 */
function histogram(mapping, count) {
  const [before, after] = [place(mapping, count), place(mapping, count + 1)];
  const sizes = new Array(count).fill(0);
  for (const shard of before) sizes[shard]++;
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const moved = before.filter((shard, i) => shard !== after[i]).length;
  const bars = sizes.map((size, shard) => {
    const bar = element("div", { title: `Shard ${shard}: ${size} keys` });
    bar.style.height = `${(100 * size) / most}%`;
    return bar;
  });
  const ariaLabel = `Keys in each shard: ${sizes.join(", ")}`;
  return element(
    "figure",
    {},
    element("div", { className: "bars", role: "img", ariaLabel }, ...bars),
    element(
      "figcaption",
      {},
      element("strong", {}, mapping === "even" ? "even (the default)" : mapping),
      `: ${least} to ${most} keys a shard. `,
      `One more shard moves ${moved} (${Math.round((100 * moved) / KEYS.length)}%).`,
    ),
  );
}

function update() {
  const count = shards.valueAsNumber;
  // Chromium takes a number as close to a step as 3.00000001 for valid.
  const isValid = shards.validity.valid && Number.isInteger(count);
  const advice = `Enter a whole number from ${shards.min} to ${shards.max}.`;
  setText("shards-error", isValid ? "" : advice);
  const mappings = isValid ? MAPPINGS : [];
  const isLopsided = algorithms.value === "djb2" && [3, 11].some((n) => count % n === 0);
  byId("djb2-note", HTMLElement).hidden = !isValid || !isLopsided;
  byId("histograms", HTMLElement).replaceChildren(...mappings.map((m) => histogram(m, count)));
}

fillSelect(algorithms, hashery.names, "djb2");
follow([shards, algorithms], update);
