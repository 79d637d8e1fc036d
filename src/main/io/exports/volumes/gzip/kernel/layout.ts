// What lies where in the kernel's memory, in bytes. This file is both AssemblyScript and TypeScript.

// The symbols of deflate after the 256 bytes.
export const END_OF_BLOCK = 256
export const MATCH_OF_FOUR = 258
export const SYMBOLS = 259
/** Four codes, and the bits left over from a byte, fit a u64. */
export const LONGEST_CODE_BITS = 14

/** The words are coded in parts, each with a code of its own, since a map's high bytes drift. */
export const PART_BYTES = 262144

/** u32 for each symbol: how often it was seen. */
export const COUNTS = 0
/** u16 for each symbol: its code, with the first bit lowest. */
export const CODES = 2048
/** u8 for each symbol: the bits of its code. */
export const LENGTHS = 3072
export const PART = 4096
/** The deflated part, which is never twice as long. */
export const OUTPUT = PART + PART_BYTES
export const MEMORY_BYTES = OUTPUT + 2 * PART_BYTES
