// What must hold in every browser engine, as name: [run, expected]. `run` gets the library and a
// Hashery, in the page. `expected` is checked on Node: a value, a pattern for a string (a failure is
// its text), or a function that makes either from the oracles.

const MIB = 2 ** 20;
const ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
const ALREADY_READ = /^TypeError: .*already read/;

/** Each 64 KiB differs from its neighbours, so that a lost or swapped chunk shows. */
const data = (length) => new Uint8Array(length).map((_, i) => i + (i >> 16));
const digestOf =
  (length, algorithm = "SHA-256") =>
  (oracles) =>
    oracles[algorithm](Buffer.from(data(length)));
const fingerprintOf = (text) => (oracles) => oracles["SHA-256"](Buffer.from(text));
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function streamOf(chunks, cancel) {
  const rest = [...chunks];
  const pull = (queue) => (rest.length > 0 ? queue.enqueue(rest.shift()) : queue.close());
  return new ReadableStream({ pull, cancel });
}

function caught(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

const SOURCES = {
  bytes: (bytes) => bytes,
  "an ArrayBuffer": (bytes) => bytes.buffer,
  "a Blob": (bytes) => new Blob([bytes]),
  "a File of parts": (bytes) =>
    new File([bytes.subarray(0, 1), new Blob([bytes.subarray(1)])], "a"),
  "a Blob's stream": (bytes) => new Blob([bytes]).stream(),
  "a Response's body": (bytes) => new Response(bytes).body,
  "an async generator": async function* (bytes) {
    yield* [bytes.subarray(0, 2), bytes.subarray(2)];
  },
};

const USES = {
  piped: (stream) => stream.pipeTo(new WritableStream()),
  cancelled: (stream) => stream.cancel(),
  locked: (stream) => stream.getReader(),
  "read by a Response": (stream) => new Response(stream).arrayBuffer(),
  async "read to its end"(stream) {
    const reader = stream.getReader();
    while (!(await reader.read()).done);
    reader.releaseLock();
  },
  digested: (stream, hashery) => hashery.digest(stream),
};

const cases = (list, toCase) => Object.fromEntries(list.flatMap(toCase));

export const CASES = {
  // Sources
  ...cases(Object.entries(SOURCES), ([name, make]) =>
    [0, 3, MIB + 1, 17 * MIB].map((length) => [
      `digests ${name} of ${length} bytes`,
      [({ hashery }) => hashery.digest(make(data(length))), digestOf(length)],
    ]),
  ),
  ...cases(["SHA-512", "md5", "crc32", "crc32c", "crc64nvme"], (algorithm) => [
    [
      `digests a Blob by ${algorithm}`,
      [
        ({ hashery }) => hashery.digest(new Blob([data(MIB + 1)]), { algorithm }),
        digestOf(MIB + 1, algorithm),
      ],
    ],
  ]),
  "digests a stream of text that splits a surrogate pair": [
    ({ hashery }) => hashery.digest(streamOf(["a\ud83d", "\ude42"])),
    fingerprintOf("a🙂"),
  ],
  "digests a fresh stream that is empty and closed": [
    ({ hashery }) => hashery.digest(new ReadableStream({ start: (queue) => queue.close() })),
    digestOf(0),
  ],
  "digests the rest of a stream whose header was read": [
    async ({ hashery }) => {
      const stream = streamOf(["header", "abc"]);
      const reader = stream.getReader();
      await reader.read();
      reader.releaseLock();
      return hashery.digest(stream);
    },
    ABC,
  ],
  "digests a Blob of another frame": [
    ({ hashery }) => {
      const frame = document.body.appendChild(document.createElement("iframe"));
      return hashery.digest(new frame.contentWindow.Blob(["abc"]));
    },
    ABC,
  ],
  "frees each slice of a long Blob, except in Chromium": [
    async ({ hashery }) => {
      const { transfer } = ArrayBuffer.prototype;
      let freed = 0;
      ArrayBuffer.prototype.transfer = function (length) {
        freed += this.byteLength;
        return transfer.call(this, length);
      };
      const blob = new Blob([data(17 * MIB)]);
      const digests = [await hashery.digest(blob), await hashery.digest(blob)];
      ArrayBuffer.prototype.transfer = transfer;
      return [...digests, freed];
    },
    (oracles, engine) => [
      ...Array(2).fill(digestOf(17 * MIB)(oracles)),
      engine === "Chromium" ? 0 : 34 * MIB,
    ],
  ],
  "leaves alone the storage of a Blob that is not the engine's": [
    async ({ hashery }) => {
      const { buffer } = data(MIB);
      const blob = Object.assign(new Blob([buffer]), {
        arrayBuffer: async () => buffer,
        stream: undefined,
      });
      return [await hashery.digest(blob, { algorithm: "md5" }), buffer.byteLength];
    },
    (oracles) => [digestOf(MIB, "md5")(oracles), MIB],
  ],
  "reads the provider before it returns": [
    async ({ hashery, HMAC }) => {
      const sign = (key) => {
        hashery.providers.add(new HMAC(key));
        return hashery.digest("abc", { algorithm: "HMAC-SHA-256" });
      };
      return (await Promise.all([sign("key"), sign("other")]))[0];
    },
    /^9c196e32/,
  ],
  ...cases([3, MIB, 17 * MIB], (length) => [
    [
      `digests ${length} bytes that are transferred just after the call`,
      [
        ({ hashery }) => {
          const bytes = data(length);
          const digest = hashery.digest(bytes);
          structuredClone(bytes, { transfer: [bytes.buffer] });
          return digest;
        },
        digestOf(length),
      ],
    ],
  ]),

  // Refusals
  "keeps a stream locked after its digest": [
    async ({ hashery }) => {
      const streams = [streamOf(["a"]), new ReadableStream({ start: (queue) => queue.close() })];
      for (const stream of streams) await hashery.digest(stream);
      return streams.map(({ locked }) => locked);
    },
    [true, true],
  ],
  ...cases(Object.entries(USES), ([name, use]) =>
    Object.entries({
      "a stream": () => streamOf([data(1), data(2)]),
      "a Blob's stream": () => new Blob([data(3 * MIB)]).stream(),
    }).map(([kind, make]) => [
      `refuses ${kind} that was ${name}`,
      [
        async ({ hashery }) => {
          const stream = make();
          await use(stream, hashery);
          return hashery.digest(stream);
        },
        ALREADY_READ,
      ],
    ]),
  ),
  "refuses a Blob that gives fewer bytes than its size": [
    ({ hashery }) => hashery.digest(Object.defineProperty(new Blob(["abc"]), "size", { value: 4 })),
    /changed or was removed/,
  ],
  "refuses a chunk that is no bytes, and cancels the stream": [
    ({ hashery }) =>
      new Promise((resolve) => hashery.digest(streamOf([1, 2, 3], resolve)).catch(String)).then(
        String,
      ),
    /Each chunk/,
  ],
  "passes on the error of a stream": [
    ({ hashery }) => hashery.digest(new ReadableStream({ pull: (queue) => queue.error("broken") })),
    "broken",
  ],
  "refuses an HMAC that is not registered": [
    ({ hashery }) => hashery.digest("abc", { algorithm: "HMAC_SHA256" }),
    /Error: .*HMAC_SHA256/,
  ],

  // Abort and progress
  "aborts a stalled stream, and cancels it": [
    ({ hashery }) => {
      const controller = new AbortController();
      setTimeout(() => controller.abort("stop"), 10);
      const cancelled = [];
      const stream = new ReadableStream({ cancel: (reason) => cancelled.push(reason) });
      return hashery
        .digest(stream, { signal: controller.signal })
        .catch((reason) => sleep(0).then(() => [reason, ...cancelled]));
    },
    ["stop", "stop"],
  ],
  "aborts a Blob part of the way through": [
    ({ hashery }) => {
      const controller = new AbortController();
      let calls = 0;
      const onProgress = () => ++calls === 3 && controller.abort();
      const digest = hashery.digest(new Blob([data(17 * MIB)]), {
        signal: controller.signal,
        onProgress,
      });
      return digest.catch(({ name }) => sleep(20).then(() => [name, calls]));
    },
    ["AbortError", 3],
  ],
  "reports rising progress, up to the size": [
    async ({ hashery }) => {
      const calls = [];
      await hashery.digest(new Blob([data(9 * MIB)]), {
        onProgress: (...args) => calls.push(args),
      });
      const rising = calls.every(([done], i) => i === 0 || done > calls[i - 1][0]);
      return [calls.length >= 144, rising, calls.at(-1)];
    },
    [true, true, [9 * MIB, 9 * MIB]],
  ],
  "gives timers a turn while 16 digests run": [
    async ({ hashery }) => {
      const bytes = data(4 * MIB);
      let [ticks, done] = [0, 0];
      const onProgress = () => done++;
      const timer = setInterval(() => done > 16 && ticks++);
      await Promise.all(Array.from({ length: 16 }, () => hashery.digest(bytes, { onProgress })));
      clearInterval(timer);
      return ticks > 1;
    },
    true,
  ],

  // Hashing in passing, and by hand
  "hashes a stream that passes through": [
    async ({ hashery }) => {
      const hashing = hashery.createDigestStream();
      const passed = await new Response(new Blob(["abc"]).stream().pipeThrough(hashing)).text();
      return [passed, await hashing.digest];
    },
    ["abc", ABC],
  ],
  "tells a digest stream of a cancel": [
    async ({ hashery }) => {
      const hashing = hashery.createDigestStream();
      await hashing.readable.cancel("enough");
      return hashing.digest;
    },
    "enough",
  ],
  "forks a hasher, and drops a thousand others": [
    async ({ Hashery }) => {
      const hashery = new Hashery();
      const hasher = (await hashery.createHasher()).update("a");
      for (let i = 0; i < 1000; i++) (await hashery.createHasher()).update("dropped");
      return [hasher.copy().update("bc").digest(), hasher.update("b").update("c").digest()];
    },
    [ABC, ABC],
  ],

  // Fingerprints
  "reads a File in a FormData": [
    ({ fingerprintAsync }) => {
      const form = new FormData();
      form.append("f", new Blob(["abc"], { type: "image/png" }), "a.png");
      return fingerprintAsync(form, { strict: true });
    },
    fingerprintOf(`FormData(["f",File("a.png","image/png","${ABC}")])`),
  ],
  "gives the path of a Blob that cannot be read": [
    ({ fingerprintAsync }) =>
      fingerprintAsync({ a: [Object.defineProperty(new Blob(), "size", { value: 1 })] }),
    /Cannot read the Blob at \$\.a\[0\]/,
  ],
  "points from fingerprint to fingerprintAsync": [
    ({ fingerprint }) => fingerprint([new File([], "a")]),
    /at \$\[0\]\. Use fingerprintAsync/,
  ],
  "refuses in toHash the engine's objects that JSON would lose": [
    ({ hashery }) =>
      [
        new File([], "a"),
        new Headers(),
        new Intl.Locale("de"),
        new DOMException("a"),
        caught(() => null.a),
        document.createElement("p"),
      ].map((value) => /the (\S+) at/.exec(caught(() => hashery.toHashSync([value])))?.[1]),
    ["File", "Headers", "Intl.Locale", "Error", "Error", "HTMLParagraphElement"],
  ],
  "refuses in toHash a host object that has fields, unless they are its content": [
    ({ hashery }) => {
      const { dataset } = document.createElement("p");
      dataset.id = "7";
      return [new MessageEvent("message"), Object.assign(new WeakMap(), { a: 1 }), dataset].map(
        (value) => /the (\S+) at/.exec(caught(() => hashery.toHashSync(value)))?.[1] ?? "taken",
      );
    },
    ["MessageEvent", "WeakMap", "taken"],
  ],
  "checks in toHash as deep as its JSON goes": [
    ({ hashery }) =>
      [1000, 6000, 100_000].every((depth) => {
        const value = Array.from({ length: depth }).reduce((inner) => [inner], 0);
        return !!caught(() => JSON.stringify(value)) || !caught(() => hashery.toHashSync(value));
      }),
    true,
  ],
  "leaves out where an Error was made": [
    ({ canonical }) => canonical(new RangeError("bad"), { strict: true }),
    'Error{"message":"bad","name":"RangeError"}',
  ],
  "leaves out where the engine threw": [
    ({ isEqual }) =>
      [() => atob("é"), () => BigInt(0.5)].map((fail) => {
        const first = caught(fail);
        const copy =
          first instanceof DOMException
            ? new DOMException(first.message, first.name)
            : new RangeError(first.message);
        return isEqual(first, copy, { strict: true });
      }),
    [true, true],
  ],
  "counts a line that was assigned to an Error, except where the engine has one of its own": [
    ({ canonical }) => canonical(Object.assign(new Error("bad"), { line: 7 })).includes('"line":7'),
    (_, engine) => engine !== "WebKit",
  ],
  "passes the engine's own objects under strict": [
    ({ canonical }) =>
      canonical(
        [new URL("a:"), new Headers({ a: "1" }), new URLSearchParams("a"), new FormData()],
        { strict: true },
      ),
    '[URL("a:"),Headers(["a","1"]),URLSearchParams(["a",""]),FormData()]',
  ],
  "refuses a class under strict": [
    ({ canonical }) => canonical({ a: new (class Money {})() }, { strict: true }),
    /Money at \$\.a\. Under strict/,
  ],
  "refuses a field on bytes under strict": [
    ({ canonical }) => canonical(Object.assign(new Uint8Array(1), { u: 1 }), { strict: true }),
    /field u would not count/,
  ],
  "refuses a look-alike of FormData": [
    ({ canonical }) => canonical(Object.create({ [Symbol.toStringTag]: "FormData" })),
    /Cannot hash/,
  ],
};
