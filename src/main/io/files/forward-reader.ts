import { createReadStream } from 'node:fs'
import { open } from 'node:fs/promises'
import { pipeline, type Transform } from 'node:stream'
import { crc32, createInflateRaw, createUnzip } from 'node:zlib'
import { damaged } from './faults'
import type { InputFile, ZippedPlace } from './input-file'

const CHUNK_BYTES = 2 ** 20

export type Chunks = AsyncGenerator<Uint8Array, void>

/** Reads bytes at positions that never go back, so that compressed data need not be held. */
export interface ForwardReader {
  /** Fills `target` from `position` on. Gives the number of bytes read, which is less only at the end. */
  read(target: Uint8Array, position: number): Promise<number>
  close(): Promise<void>
}

async function* through(source: AsyncIterable<Uint8Array>, transform: Transform): Chunks {
  // The transform's iterator throws whatever fails in the pipeline.
  yield* pipeline(source, transform, () => undefined)
}

async function* zippedChunks(file: InputFile, place: ZippedPlace, start: number): Chunks {
  if (place.length === 0) return
  const range = { start: place.start, end: place.start + place.length - 1, highWaterMark: CHUNK_BYTES }
  const packed: AsyncIterable<Uint8Array> = createReadStream(file.path, range)
  let position = 0
  let check = 0
  for await (const chunk of place.deflated ? through(packed, createInflateRaw({ chunkSize: CHUNK_BYTES })) : packed) {
    check = crc32(chunk, check)
    position += chunk.length
    if (position > file.size || (position === file.size && check !== place.crc32)) {
      throw damaged(file.name, 'it does not match the zip file’s checksum')
    }
    if (position > start) yield chunk.subarray(Math.max(0, chunk.length - (position - start)))
  }
}

/** The file's bytes from `start` on. */
export async function* chunksOf(file: InputFile, start = 0): Chunks {
  if (file.zipped) yield* zippedChunks(file, file.zipped, start)
  else yield* createReadStream(file.path, { start, highWaterMark: CHUNK_BYTES })
}

/** Unpacks gzip or zlib data. */
export function inflated(chunks: Chunks): Chunks {
  return through(chunks, createUnzip({ chunkSize: CHUNK_BYTES }))
}

/** `onChunk` is told each position reached, also while bytes are skipped. */
export function chunkReader(chunks: Chunks, onChunk?: (position: number) => void): ForwardReader {
  let chunk: Uint8Array = new Uint8Array(0)
  let chunkStart = 0
  return {
    async read(target, position) {
      let filled = 0
      while (filled < target.length) {
        const from = position + filled - chunkStart
        if (from < chunk.length) {
          const part = chunk.subarray(from, from + target.length - filled)
          target.set(part, filled)
          filled += part.length
          continue
        }
        const next = await chunks.next()
        if (next.done) break
        chunkStart += chunk.length
        chunk = next.value
        onChunk?.(chunkStart)
      }
      return filled
    },
    close: async () => void (await chunks.return())
  }
}

/** Reads straight from the disk into the target. Position 0 is the file's byte `start`. */
export async function diskReader(path: string, start: number): Promise<ForwardReader> {
  const handle = await open(path)
  return {
    async read(target, position) {
      let filled = 0
      while (filled < target.length) {
        const { bytesRead } = await handle.read(target, filled, target.length - filled, start + position + filled)
        if (bytesRead === 0) break
        filled += bytesRead
      }
      return filled
    },
    close: () => handle.close()
  }
}
