import { MinHeap } from '../../../../../shared/distance/min-heap'

/** For each symbol, its code with the first bit lowest, and that code's length in bits. */
export interface HuffmanCode {
  readonly codes: Uint16Array
  readonly lengths: Uint8Array
}

/** The canonical code of RFC 1951 for symbols of these frequencies. Those that were never seen get a code too. */
export function huffmanCode(counts: Uint32Array, longestBits: number): HuffmanCode {
  let least = 1 + (counts.reduce((sum, count) => sum + count) >> longestBits)
  let lengths = depthsOf(counts, least)
  while (lengths.some((length) => length > longestBits)) lengths = depthsOf(counts, (least *= 2))
  const codes = new Uint16Array(counts.length)
  for (let bits = 1, next = 0; bits <= longestBits; bits++, next *= 2) {
    for (let symbol = 0; symbol < codes.length; symbol++) {
      if (lengths[symbol] === bits) codes[symbol] = reversed(next++, bits)
    }
  }
  return { codes, lengths }
}

export function reversed(value: number, bits: number): number {
  let result = 0
  for (let bit = 0; bit < bits; bit++) result = (result << 1) | ((value >> bit) & 1)
  return result
}

/** The depths of the symbols in Huffman's tree, with each count raised to `least`. */
function depthsOf(counts: Uint32Array, least: number): Uint8Array {
  const heap = new MinHeap()
  counts.forEach((count, symbol) => heap.push(symbol, Math.max(count, least)))
  const parents = new Uint16Array(2 * counts.length - 1)
  for (let parent = counts.length; heap.size > 1; parent++) {
    let sum = 0
    for (let child = 0; child < 2; child++) {
      sum += heap.leastKey
      parents[heap.pop()] = parent
    }
    heap.push(parent, sum)
  }
  const depths = new Uint8Array(parents.length)
  for (let node = parents.length - 2; node >= 0; node--) depths[node] = depths[parents[node]] + 1
  return depths.subarray(0, counts.length)
}
