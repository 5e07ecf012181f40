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
