// Deflate (RFC 1951) for 32-bit values that seldom repeat, as in a distance map. It gives each byte a Huffman code, and
// matches only a value that equals the one before. zlib's nearest way, Z_HUFFMAN_ONLY, takes several times as long.
import { readFileSync } from 'node:fs'
import { builtFile } from '../../../../paths'
import { huffmanCode, reversed } from './huffman'
import { CODES, COUNTS, END_OF_BLOCK, LENGTHS, LONGEST_CODE_BITS, MEMORY_BYTES } from './kernel/layout'
import { OUTPUT, PART, PART_BYTES, SYMBOLS } from './kernel/layout'

/** The exports of kernel/index.ts. */
interface Kernel {
  count(bytes: number, stride: number): void
  put(place: number, value: number, bits: number): number
  putWords(place: number, bytes: number): number
}

const PAGE_BYTES = 2 ** 16
/** The lengths of the codes of the distances 1 to 4, of which only the last is used. */
const DISTANCE_BITS = [1, 0, 0, 1]
/** A part's code is fitted to about so many of its values. */
const SAMPLED_WORDS = 4096

let loaded: { kernel: Kernel; memory: ArrayBuffer } | undefined

function load(): NonNullable<typeof loaded> {
  const memory = new WebAssembly.Memory({ initial: Math.ceil(MEMORY_BYTES / PAGE_BYTES) })
  const module = new WebAssembly.Module(readFileSync(builtFile('kernel', 'deflate.wasm')))
  const kernel = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernel
  return { kernel, memory: memory.buffer }
}

/** The deflated form of whole words. It ends on a whole byte, and no block of it is the last. */
export function deflateWords(words: Buffer): Buffer {
  const parts = Math.ceil(words.length / PART_BYTES)
  const deflated = Buffer.allocUnsafe(parts * (MEMORY_BYTES - OUTPUT))
  let length = 0
  for (let start = 0; start < words.length; start += PART_BYTES) {
    length += deflatePart(words.subarray(start, start + PART_BYTES)).copy(deflated, length)
  }
  return deflated.subarray(0, length)
}

/** The result lies in the kernel's memory, until the next call. */
function deflatePart(part: Buffer): Buffer {
  const { kernel, memory } = (loaded ??= load())
  new Uint8Array(memory, PART).set(part)
  // An odd stride does not keep to one column of the usual widths.
  kernel.count(part.length, Math.floor(part.length / 4 / SAMPLED_WORDS) | 1)
  const { codes, lengths } = huffmanCode(new Uint32Array(memory, COUNTS, SYMBOLS), LONGEST_CODE_BITS)
  new Uint16Array(memory, CODES).set(codes)
  new Uint8Array(memory, LENGTHS).set(lengths)

  let place = kernel.putWords(putHeader(kernel, lengths), part.length)
  place = kernel.put(place, codes[END_OF_BLOCK], lengths[END_OF_BLOCK])
  // An empty stored block: three bits of header, and on the next whole byte its length and that inverted.
  place = kernel.put(place, 0, 3 + (-(place + 3) & 7))
  place = kernel.put(place, 0xffff0000, 32)
  return Buffer.from(memory, OUTPUT, place / 8)
}

/** Starts a block that has a code of its own. The lengths of that are themselves coded, here in a plain 4 bits each. */
function putHeader(kernel: Kernel, lengths: Uint8Array): number {
  const [dynamicAndNotLast, lengthSymbols, repeatSymbols] = [0b100, 19, 3]
  let place = kernel.put(0, dynamicAndNotLast, 3)
  place = kernel.put(place, SYMBOLS - 257, 5)
  place = kernel.put(place, DISTANCE_BITS.length - 1, 5)
  place = kernel.put(place, lengthSymbols - 4, 4)
  for (let n = 0; n < lengthSymbols; n++) place = kernel.put(place, n < repeatSymbols ? 0 : 4, 3)
  for (const length of lengths) place = kernel.put(place, reversed(length, 4), 4)
  for (const length of DISTANCE_BITS) place = kernel.put(place, reversed(length, 4), 4)
  return place
}
