// This build beside each release. The earliest release that gives a value a text is the right one.
import { hash } from "node:crypto";
import fc from "fast-check";
import * as current from "hashwright/canonical";
import { describe, expect, it } from "vitest";
import { longText, numbers, text } from "../structure/fast-paths.js";
import { hasCommit, loadRelease, NO_HISTORY, RELEASES } from "../support/releases.js";
import { arrowMap, endless, OBJECTS, PROXIES } from "./samples.js";

const REFUSED = "refused";

/** Wrong results of a release, and what they are now. */
const CORRECTED = {
  // Format 2 took these for empty forms, so that all of them collided.
  "a form of form-data": REFUSED,
  "axios.toFormData": REFUSED,
  // Formats 1 and 2 saw no elements.
  "a typed array in a Proxy that denies every key": 'Uint8Array("0102")',
};

/** Where formats 1 and 2 read a key that the value lacks, and format 3's text stands. */
const NOT_READ = {
  "an empty object in a Proxy that supplies a tag": "{}",
  "a record in a Proxy that supplies a tag": '{"a":1}',
  "an instance in a Proxy that supplies a tag": '{"x":1}',
  "an Error in a Proxy that supplies errors": 'Error{"cause":1,"message":"no","name":"TypeError"}',
};

function textOf(library, make, strict = false) {
  try {
    // Format 1 had no options, and only this build needs one to be lenient.
    const hasOptions = strict || library === current;
    return hasOptions ? library.createCanonical({ strict })(make()) : library.canonical(make());
  } catch {
    return REFUSED;
  }
}

const commits = Object.values(RELEASES);
const missing = commits.filter((commit) => !hasCommit(commit));
const releases =
  missing.length === 0 && (await Promise.all(commits.map((commit) => loadRelease(commit))));

describe("beside the releases", () => {
  it("has the commit of each", (test) => {
    // .ci/run sets this, so that a rewritten history cannot end the comparison in silence.
    test.skip(!releases && !process.env.REQUIRE_RELEASES, NO_HISTORY);
    expect(missing, `The history lacks ${missing.join(", ")}`).toEqual([]);
  });

  it.for(Object.entries({ ...OBJECTS, ...PROXIES }))("%s keeps its text", ([name, make], test) => {
    test.skip(!releases, NO_HISTORY);
    const texts = releases.map((release) => textOf(release, make));
    const earliest = texts.find((text) => text !== REFUSED) ?? REFUSED;
    const listed = CORRECTED[name] ?? NOT_READ[name];
    expect(listed).not.toBe(earliest);
    const expected = listed ?? earliest;
    expect(textOf(current, make)).toBe(expected);

    // Format 1 had no `strict`. What a later one took with the right text is still taken.
    const wasTaken = releases.slice(1).some((release) => textOf(release, make, true) === expected);
    expect(wasTaken ? [expected] : [expected, REFUSED]).toContain(textOf(current, make, true));
  });

  // Format 3 gave the entry its own result again. Format 4's text stands.
  it("a File that an entry of types reads as another File is named once", async (test) => {
    test.skip(!releases, NO_HISTORY);
    const read = (file) => (file.name === "a" ? file : new File([file], "a"));
    const types = { Upload: { is: (value) => value instanceof File, read } };
    const keys = [...releases.slice(2), current].map((library) =>
      library.fingerprintAsync(new File(["x"], "b"), { types }),
    );
    const once = `Named("Upload",File("a","","${hash("sha256", "x")}"))`;
    const texts = keys.map((_, i) => (i === 0 ? `Named("Upload",${once})` : once));
    expect(await Promise.all(keys)).toEqual(texts.map((text) => hash("sha256", text)));
  });

  it("strings and numbers get format 5's text", (test) => {
    test.skip(!releases, NO_HISTORY);
    const replacer = (key, item) => (key === "3" ? undefined : item);
    fc.assert(
      fc.property(
        fc.constantFrom("canonical", "fingerprint"),
        fc.oneof(numbers, fc.array(text), fc.tuple(text, longText)),
        fc.record({ strict: fc.boolean(), replacer: fc.constantFrom(undefined, replacer) }),
        (name, items, options) => {
          const [ours, theirs] = [current, releases[4]].map((one) => one[name]([items], options));
          expect(ours).toBe(theirs);
        },
      ),
    );
  });
});

it.each([
  "an Arrow row",
  "an Arrow row with two columns of one name",
  "an Arrow map",
  "the root of a SyncedStore",
])("%s counts by what JSON.stringify sees", (name) => {
  const json = JSON.parse(JSON.stringify(OBJECTS[name]()));
  expect(current.canonical(OBJECTS[name](), { strict: false })).toBe(
    `toJSON(${current.canonical(json)})`,
  );
});

it("tells two Arrow maps apart", () => {
  const [medium, large] = ["M", "XL"].map((size) => arrowMap({ color: "red", size }));
  expect(current.isEqual(medium, large, { strict: false })).toBe(false);
});

it("reads a typed array through a Proxy that claims every key", () => {
  expect(current.canonical(endless())).toBe('Uint8Array("0102")');
});
