import { loadWasmMd5 } from "#platform/hash-wasm";
import { md5 } from "#platform/md5";
import { DelegatingProvider, guardHasher } from "../contract/base.js";
import type { AsyncHasher, Hasher, StandardName } from "../contract/provider.js";
import { checkUsage, FOR_A_KEY } from "../util/usage.js";

const isSubclass = (instance: object): boolean => instance.constructor !== MD5;

/** MD5, for Content-MD5, ETags and old data. Collisions are easy to make. */
export class MD5 extends DelegatingProvider {
  constructor() {
    super(md5());
    if (!isSubclass(this)) checkUsage("new MD5", arguments, { arity: 0, remedy: FOR_A_KEY });
  }

  get name(): string {
    return "md5";
  }

  get sameDigestsAs(): StandardName | undefined {
    return isSubclass(this) ? undefined : "md5";
  }

  /** The hasher of async calls. It is WebAssembly in a browser, but a subclass keeps its own. */
  async createAsyncHasher(): Promise<Hasher | AsyncHasher> {
    const fast = isSubclass(this) ? undefined : await loadWasmMd5?.();
    return fast ? guardHasher(fast) : this.createHasher();
  }
}
