export { crc32ByTables as crc32 } from "../crc/tables.js";
