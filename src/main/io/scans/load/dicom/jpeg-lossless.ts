import { bytesOf } from '../samples'
import type { JpegHeader } from './jpeg-markers'
import { CodecError, type PixelFormat, type Pixels } from './pixel-format'
import { Scratch } from '../scratch'

export const LOSSLESS_PROCESS = 0xc3
const HUFFMAN_TABLES = 0xc4
const RESTART_INTERVAL = 0xdd

/** For each 16 bits that may come next: 32 times the length of the code that they start with, plus its symbol. */
const lookup = new Uint16Array(2 ** 16)
const [codedScratch, valueScratch] = [new Scratch(), new Scratch()]

function fillLookup({ segments, scanHeader }: JpegHeader): void {
  lookup.fill(0)
  for (const { body } of segments.filter(({ marker }) => marker === HUFFMAN_TABLES)) {
    for (let at = 0; at + 17 <= body.length;) {
      const wanted = body[at] === scanHeader[2] >> 4
      const counts = body.subarray(at + 1, at + 17)
      at += 17
      let filled = 0
      counts.forEach((count, shorter) => {
        for (const symbol of body.subarray(at, (at += count))) {
          const entry = symbol <= 16 ? 32 * (shorter + 1) + symbol : 0
          if (wanted) lookup.fill(entry, filled, (filled += 2 ** (15 - shorter)))
        }
      })
    }
  }
}

/** The coded bytes from `start` to the next marker, without stuffed zeros, and where that marker ends. */
function unstuff(data: Buffer, start: number, coded: Uint8Array): { length: number; next: number } {
  let length = 0
  let at = start
  while (at < data.length) {
    const byte = data[at++]
    if (byte === 0xff) {
      while (data[at] === 0xff) at++
      if (data[at++] !== 0) break
    }
    coded[length++] = byte
  }
  return { length, next: at }
}

/** Reads the difference of each pixel from its prediction, modulo 2^16. */
function readDifferences(coded: DataView, length: number, values: Uint16Array): void {
  const end = length * 8
  let bit = 0
  for (let pixel = 0; pixel < values.length; pixel++) {
    const ahead = coded.getInt32(bit >>> 3) << (bit & 7)
    const entry = lookup[ahead >>> 16]
    const size = entry & 31
    const codeBits = entry >> 5
    bit += codeBits
    if (size === 16) values[pixel] = 32768
    else if (size === 0) values[pixel] = 0
    else {
      // 25 bits of `ahead` are sure to be valid.
      const rest = codeBits + size <= 25 ? ahead << codeBits : coded.getInt32(bit >>> 3) << (bit & 7)
      values[pixel] = (rest >>> (32 - size)) - (~(rest >> 31) & ((1 << size) - 1))
      bit += size
    }
    if (entry === 0 || bit > end) throw new CodecError('its JPEG data end early, or hold an unknown code')
  }
}

/** Table H.1 of T.81, from the pixels to the left, above, and above to the left. */
const PREDICTORS: readonly ((a: number, b: number, c: number) => number)[] = [
  (a) => a,
  (_, b) => b,
  (_, __, c) => c,
  (a, b, c) => a + b - c,
  (a, b, c) => a + ((b - c) >> 1),
  (a, b, c) => b + ((a - c) >> 1),
  (a, b) => (a + b) >> 1
]

function addPredictions(values: Uint16Array, columns: number, predictor: number, first: number): void {
  const predict = PREDICTORS[predictor - 1]
  for (let row = 0; row < values.length; row += columns) {
    let left = (values[row] = (values[row] + (row === 0 ? first : values[row - columns])) & 0xffff)
    if (row === 0 || predictor === 1) {
      for (let at = row + 1; at < row + columns; at++) left = values[at] = (values[at] + left) & 0xffff
    } else {
      for (let at = row + 1; at < row + columns; at++) {
        values[at] += predict(values[at - 1], values[at - columns], values[at - columns - 1])
      }
    }
  }
}

/** Lossless JPEG of one channel (ITU-T T.81 annex H), the usual compression of CT archives. */
export function decodeLosslessJpeg(data: Buffer, header: JpegHeader, { columns, rows }: PixelFormat): Pixels {
  const [, , , predictor, , transform] = header.scanHeader
  const shift = transform & 15
  const restart = header.segments.find(({ marker, body }) => marker === RESTART_INTERVAL && body.length >= 2)
  const interval = restart?.body.readUInt16BE(0) || columns * rows
  if (!(predictor >= 1 && predictor <= 7) || interval % columns !== 0 || shift >= header.precision) {
    throw new CodecError('its JPEG header is broken')
  }
  if (columns * rows > data.length * 8) throw new CodecError('its JPEG data end early')
  fillLookup(header)
  const values = new Uint16Array(valueScratch.bytes(2 * columns * rows).buffer, 0, columns * rows)
  const coded = codedScratch.bytes(data.length + 8)
  for (let pixel = 0, at = header.scanStart; pixel < values.length; pixel += interval) {
    const { length, next } = unstuff(data, at, coded)
    const part = values.subarray(pixel, pixel + interval)
    readDifferences(new DataView(coded.buffer), length, part)
    addPredictions(part, columns, predictor, 1 << (header.precision - shift - 1))
    at = next
  }
  if (shift > 0) for (let pixel = 0; pixel < values.length; pixel++) values[pixel] <<= shift
  return { bytes: bytesOf(values), width: 2, layout: 'interleaved' }
}
