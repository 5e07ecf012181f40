// What a minifier inlines depends on how much of the library is used.
import { fingerprint } from "hashwright/canonical";

console.log(fingerprint(Uint8Array.of(1)));
