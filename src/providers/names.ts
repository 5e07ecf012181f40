/**
 * The class of each opt-in algorithm, by the algorithm's name. The main entry point reads this for
 * its types and warnings, so it must not import the classes.
 */
export const OPT_IN = {
  xxh3: "XXH3",
  xxh128: "XXH128",
  fnv1a: "FNV1a",
  cyrb53: "Cyrb53",
  hashcode: "JavaHashCode",
  md5: "MD5",
  crc32c: "CRC32C",
  jenkins: "Jenkins",
  crc64nvme: "CRC64NVME",
} as const;

/** The spelling under which names are compared when case and dashes do not count. */
export function foldName(name: string): string {
  return name.trim().toLowerCase().replaceAll("-", "");
}

/** For an algorithm that has no sync method: a sentence that says what has. */
export function syncAdvice(name: string): string {
  return foldName(name) === "sha1"
    ? "For a sync SHA-1, call sha1(text) from 'hashwright/algorithms'."
    : "For a sync SHA-2, use the provider SHA2 from 'hashwright/algorithms'.";
}
