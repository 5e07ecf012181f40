import { wasmMd5 } from "#platform/hash-wasm";
import { md5 } from "#platform/md5";
import { oneCallLimit } from "#platform/runtime";
import { DelegatingProvider, preferWasm } from "../contract/base.js";
import type { AsyncHasher, Hasher } from "../contract/provider.js";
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

  /** @internal */
  get _oneCallLimit(): number {
    return isSubclass(this) ? 0 : oneCallLimit("md5");
  }

  /** The hasher of async calls. It is WebAssembly in a browser, but a subclass keeps its own. */
  createAsyncHasher(): Promise<Hasher | AsyncHasher> {
    return preferWasm(this, isSubclass(this) ? undefined : wasmMd5?.());
  }
}
