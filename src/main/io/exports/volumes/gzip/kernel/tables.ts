import { CODES, COUNTS, LENGTHS, OUTPUT } from './layout'

export function see(symbol: u32): void {
  store<u32>(4 * symbol, load<u32>(4 * symbol, COUNTS) + 1, COUNTS)
}

export function codeOf(symbol: u32): u64 {
  return <u64>load<u16>(2 * symbol, CODES)
}

export function bitsOf(symbol: u32): u64 {
  return <u64>load<u8>(symbol, LENGTHS)
}

/** What has been written of the byte that a place lies in. */
export function bitsBefore(place: i32): u64 {
  return <u64>(load<u8>(place >> 3, OUTPUT) & ((1 << (place & 7)) - 1))
}
