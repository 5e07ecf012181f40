// The playground is in a frame, which a browser loads anew on Back.
const loaded = (frame) => new Promise((resolve) => frame.addEventListener("load", resolve));
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function stateOf({ contentDocument: page }) {
  const find = (selector) => page.querySelector(selector);
  return {
    controls: ["#input", "#encoding", "#shards", "#example"].map((id) => find(id).value),
    locked: find("#input").readOnly,
    fingerprint: find("#call-fingerprint pre")?.textContent,
    code: find("#code").textContent,
    bars: find(".bars")?.children.length,
  };
}

/** The state, once it shows this value and a bar for each shard, or else after 20 seconds. */
async function settled(frame, literal) {
  const isDone = ({ code, bars, controls }) =>
    code.includes(`const value = ${literal};`) && `${bars}` === controls[2];
  for (let i = 0; i < 200 && !isDone(stateOf(frame)); i++) await sleep(100);
  return stateOf(frame);
}

function change(frame, id, value) {
  const control = Object.assign(frame.contentDocument.getElementById(id), { value });
  control.dispatchEvent(new Event("input"));
}

/** Leaves the playground for the manual, and returns by Back or by its address. */
async function afterBack(changes, byAddress = false) {
  sessionStorage.clear();
  const frame = Object.assign(document.createElement("iframe"), { src: "/examples/playground/" });
  await loaded(document.body.appendChild(frame));
  for (const [id, value] of Object.entries(changes)) change(frame, id, value);
  // A navigation during 'load' would replace the page in the history.
  await sleep(100);
  frame.contentWindow.location.assign("/README.md");
  await loaded(frame);
  await sleep(100);
  if (byAddress) frame.contentWindow.location.assign("/examples/playground/");
  else history.back();
  await loaded(frame);
  return frame;
}

async function run() {
  const input = '{"mine":1}';
  const first = await afterBack({ input, encoding: "base64", shards: "7" });
  const typed = await settled(first, "{ mine: 1 }");
  const menus = { "file-algorithm": "SHA-512", "shard-algorithm": "md5" };
  const second = await afterBack({ input, other: "[2]", example: "A BigInt", ...menus });
  const example = await settled(second, "{ id: 7n }");
  change(second, "example", "Your own");
  const ids = ["input", "other", ...Object.keys(menus)];
  const kept = ids.map((id) => second.contentDocument.getElementById(id).value);
  const third = await afterBack({ input, encoding: "base64", shards: "7" }, true);
  const anew = await settled(third, "{ mine: 1 }");
  return JSON.stringify({ typed, example, kept, anew });
}

await fetch("/", { method: "POST", body: await run().catch(String) });
