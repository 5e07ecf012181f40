import { md5 } from "#platform/md5";
import { DelegatingProvider } from "../contract/delegating.js";
import type { StandardName } from "../contract/provider.js";

/** MD5, for Content-MD5, ETags and old data. Collisions are easy to make. */
export class MD5 extends DelegatingProvider {
  constructor() {
    super(md5());
  }

  get name(): string {
    return "md5";
  }

  get sameDigestsAs(): StandardName | undefined {
    return this.constructor === MD5 ? "md5" : undefined;
  }
}
