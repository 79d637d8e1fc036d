// The loops of ../deflate-words.ts, in AssemblyScript. A place in the output is counted in bits.
import { COUNTS, MATCH_OF_FOUR, OUTPUT, PART, SYMBOLS } from './layout'
import { bitsBefore, bitsOf, codeOf, see } from './tables'

/** Counts the symbols of every `stride`th word in the part's first `bytes`. */
export function count(bytes: i32, stride: i32): void {
  memory.fill(COUNTS, 0, 4 * SYMBOLS)
  for (let at = PART + 4; at < PART + bytes; at += 4 * stride) {
    if (load<u32>(at) == load<u32>(at - 4)) see(MATCH_OF_FOUR)
    else for (let byte = 0; byte < 4; byte++) see(load<u8>(at + byte))
  }
}

/** Writes the lowest `bits` of a value, and gives the next place. */
export function put(place: i32, value: u32, bits: i32): i32 {
  store<u64>(place >> 3, bitsBefore(place) | ((<u64>value) << (place & 7)), OUTPUT)
  return place + bits
}

/** Writes the codes of the part's first `bytes`, and gives the next place. */
export function putWords(place: i32, bytes: i32): i32 {
  // The distance of 4 has the code 1.
  const match = codeOf(MATCH_OF_FOUR) | ((<u64>1) << bitsOf(MATCH_OF_FOUR))
  const matchBits = bitsOf(MATCH_OF_FOUR) + 1
  let to = place >> 3
  let pending = bitsBefore(place)
  let pendingBits = <u64>(place & 7)
  let before = ~load<u32>(PART)
  for (let at = 0; at < bytes; at += 4) {
    const word = load<u32>(at, PART)
    let code = match
    let bits = matchBits
    if (word != before) {
      const a = word & 255
      const b = (word >> 8) & 255
      const c = (word >> 16) & 255
      const d = word >> 24
      const lowBits = bitsOf(a) + bitsOf(b)
      code = codeOf(a) | (codeOf(b) << bitsOf(a)) | ((codeOf(c) | (codeOf(d) << bitsOf(c))) << lowBits)
      bits = lowBits + bitsOf(c) + bitsOf(d)
    }
    pending |= code << pendingBits
    pendingBits += bits
    store<u64>(to, pending, OUTPUT)
    to += <i32>(pendingBits >> 3)
    pending >>= pendingBits & 56
    pendingBits &= 7
    before = word
  }
  return 8 * to + <i32>pendingBits
}
