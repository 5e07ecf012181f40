// The playground is in a frame, which a browser loads anew on Back, and whose controls it restores.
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
  const isDone = ({ code, bars, controls }) => code.includes(literal) && `${bars}` === controls[2];
  for (let i = 0; i < 200 && !isDone(stateOf(frame)); i++) await sleep(100);
  return stateOf(frame);
}

async function afterBack(changes, literal) {
  const frame = Object.assign(document.createElement("iframe"), { src: "/examples/playground/" });
  await loaded(document.body.appendChild(frame));
  for (const [id, value] of Object.entries(changes)) {
    const control = Object.assign(frame.contentDocument.getElementById(id), { value });
    control.dispatchEvent(new Event("input"));
  }
  // A navigation during 'load' would replace the page in the history.
  await sleep(100);
  frame.contentDocument.getElementById("manual").click();
  await loaded(frame);
  await sleep(100);
  history.back();
  await loaded(frame);
  return settled(frame, `const value = ${literal};`);
}

async function run() {
  const changes = { input: '{"mine":1}', encoding: "base64", shards: "7" };
  const typed = await afterBack(changes, "{ mine: 1 }");
  return JSON.stringify({ typed, example: await afterBack({ example: "A BigInt" }, "{ id: 7n }") });
}

await fetch("/", { method: "POST", body: await run().catch(String) });
