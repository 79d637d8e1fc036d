import { closeSync, openSync, readSync } from 'node:fs'
import { constants, crc32, gunzipSync, inflateRawSync } from 'node:zlib'
import { cutShort, damaged, unsupported } from './faults'
import { MAX_HELD_BYTES } from './limits'
import type { InputFile, ZippedPlace } from './input-file'

/** Reads any part of a file. Parts that reach past the end come back shorter. */
export interface RandomReader {
  readonly size: number
  /** It may read `into` memory of that length, in place of new. */
  read(start: number, length: number, into?: Buffer): Buffer
}

export function memoryReader(bytes: Buffer): RandomReader {
  return { size: bytes.length, read: (start, length) => bytes.subarray(start, start + length) }
}

function readRange(path: string, start: number, length: number, into?: Buffer): Buffer {
  const bytes = into?.subarray(0, Math.max(length, 0)) ?? Buffer.allocUnsafeSlow(Math.max(length, 0))
  const descriptor = openSync(path, 'r')
  try {
    let filled = 0
    while (filled < bytes.length) {
      const count = readSync(descriptor, bytes, filled, bytes.length - filled, start + filled)
      if (count === 0) break
      filled += count
    }
    return bytes.subarray(0, filled)
  } finally {
    closeSync(descriptor)
  }
}

export function checkHeldSize(name: string, bytes: number): void {
  if (bytes <= MAX_HELD_BYTES) return
  throw unsupported(name, 'it would have to be unpacked in one piece of over 2 GiB', 'Unpack or decompress it first.')
}

function unpackWhole(file: InputFile, place: ZippedPlace): Buffer {
  checkHeldSize(file.name, Math.max(file.size, place.length))
  const packed = readRange(file.path, place.start, place.length)
  let bytes: Buffer | undefined
  try {
    bytes = place.deflated ? inflateRawSync(packed, { maxOutputLength: file.size + 1, chunkSize: 2 ** 18 }) : packed
  } catch {
    bytes = undefined
  }
  if (bytes && bytes.length < file.size) throw cutShort(file.name)
  if (!bytes || crc32(bytes) !== place.crc32) throw damaged(file.name, 'it does not match the zip file’s checksum')
  return bytes
}

/** Deflate packs at most 1032 to 1, so this much of a stream unpacks to little, whatever it holds. */
const PEEK_PACKED_BYTES = 2 ** 14
const PARTIAL = { finishFlush: constants.Z_SYNC_FLUSH }

function zippedReader(file: InputFile, place: ZippedPlace): RandomReader {
  let known: Buffer = Buffer.alloc(0)
  return {
    size: file.size,
    read(start, length) {
      const end = Math.min(start + length, file.size)
      if (known.length === 0 && end <= PEEK_PACKED_BYTES && file.size > PEEK_PACKED_BYTES) {
        const packed = readRange(file.path, place.start, Math.min(place.length, end + 1024))
        known = place.deflated ? inflateRawSync(packed, PARTIAL) : packed
      }
      if (end > known.length) known = unpackWhole(file, place)
      return known.subarray(start, end)
    }
  }
}

/** It holds no handle between reads, so there is nothing to close. */
export function randomReader(file: InputFile): RandomReader {
  const { zipped, path, size } = file
  if (zipped && (zipped.deflated || size <= MAX_HELD_BYTES)) return zippedReader(file, zipped)
  const base = zipped?.start ?? 0
  return { size, read: (start, length, into) => readRange(path, base + start, Math.min(length, size - start), into) }
}

/** For a format whose library takes no parts. */
export function wholeFile(file: InputFile): Buffer {
  if (file.size <= MAX_HELD_BYTES) return randomReader(file).read(0, file.size)
  throw unsupported(file.name, 'in its format, a file of over 2 GiB is too large', 'Save it as NIfTI or NRRD.')
}

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8

/** The file's first bytes, after gzip if it has that: enough to tell its format, and for a NIfTI header. */
export function peek(file: InputFile, length = 4096): { head: Buffer; gzipped: boolean } {
  const bytes = randomReader(file).read(0, length)
  return isGzip(bytes) ? { head: gunzipSync(bytes, PARTIAL), gzipped: true } : { head: bytes, gzipped: false }
}
