import { describe, it } from "vitest";
import { expectPinned } from "../pinned/expect.js";
import { PATCHES } from "./project/patches/patches.js";
import { node } from "./project.js";

describe.each(Object.keys(PATCHES))("Node with %s", (name) => {
  it.each(["before", "after"])("%s we load", async (when) => {
    expectPinned(await node(["patches/print.js", name, when]));
  });
});
