// The inner loop of src/providers/crc64nvme, in AssemblyScript: a reflected CRC, 16 bytes a step.
// The memory begins with the 16 tables that tables.ts there builds, each of 2,048 bytes.

/** Takes the register at `state` through the bytes from `start` to `end`, a multiple of 16 apart. */
export function update(state: usize, start: usize, end: usize): void {
  let crc = load<u64>(state);
  for (let at = start; at < end; at += 16) {
    const word = crc ^ load<u64>(at);
    const low = u32(word);
    const high = u32(word >> 32);
    // These eight do not wait for the step before.
    const ahead =
      load<u64>(u32(load<u8>(at, 8)) << 3, 7 * 2048) ^
      load<u64>(u32(load<u8>(at, 9)) << 3, 6 * 2048) ^
      load<u64>(u32(load<u8>(at, 10)) << 3, 5 * 2048) ^
      load<u64>(u32(load<u8>(at, 11)) << 3, 4 * 2048) ^
      load<u64>(u32(load<u8>(at, 12)) << 3, 3 * 2048) ^
      load<u64>(u32(load<u8>(at, 13)) << 3, 2 * 2048) ^
      load<u64>(u32(load<u8>(at, 14)) << 3, 2048) ^
      load<u64>(u32(load<u8>(at, 15)) << 3);
    crc =
      ahead ^
      load<u64>((low & 255) << 3, 15 * 2048) ^
      load<u64>(((low >> 8) & 255) << 3, 14 * 2048) ^
      load<u64>(((low >> 16) & 255) << 3, 13 * 2048) ^
      load<u64>((low >> 24) << 3, 12 * 2048) ^
      load<u64>((high & 255) << 3, 11 * 2048) ^
      load<u64>(((high >> 8) & 255) << 3, 10 * 2048) ^
      load<u64>(((high >> 16) & 255) << 3, 9 * 2048) ^
      load<u64>((high >> 24) << 3, 8 * 2048);
  }
  store<u64>(state, crc);
}
