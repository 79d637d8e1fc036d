import { cutShort, damaged } from '../../files/faults'
import {
  chunkReader,
  chunksOf,
  diskReader,
  inflated,
  type Chunks,
  type ForwardReader
} from '../../files/forward-reader'
import type { InputFile } from '../../files/input-file'
import { bytesOf } from './samples'

/** Where an array of numbers is, and how it is packed. `text` is read as little-endian doubles. */
export interface ArrayData {
  readonly file: InputFile
  readonly encoding: 'raw' | 'deflate' | 'text'
  /** The byte of the file at which the encoded data start. */
  readonly start: number
  /** The bytes before the first number, once decoded, or -1 where the array is whatever comes last. */
  readonly skip: number
  /** Set where the format keeps other things after the array. */
  readonly followed?: boolean
  /** Set where `start` was counted back from the file's end. */
  readonly last?: boolean
}

/** The array after a header of fixed length, in a file that may be gzipped as a whole. */
export function afterHeader(file: InputFile, headerBytes: number, gzipped: boolean): ArrayData {
  return gzipped
    ? { file, encoding: 'deflate', start: 0, skip: headerBytes }
    : { file, encoding: 'raw', start: headerBytes, skip: 0 }
}

/** For each encoding, the most bytes that one byte of the file can stand for. */
const GREATEST_GAIN = { raw: 1, deflate: 1032, text: 8 }
/** The most that is unpacked after the wanted part, only to reach the checksum. */
const CHECKED_REST_BYTES = 2 ** 29
/** Writers may end a file with a line end, or pad it to a word. */
const PADDING_BYTES = 8
const LONGEST_NUMBER = 400
const SPECIAL_NUMBERS = new Map(Object.entries({ nan: NaN, inf: Infinity, '-inf': -Infinity }))

async function* numbersAsBytes(name: string, chunks: Chunks): Chunks {
  // A word that is no number is a fault only if the reader goes on to it.
  function* parse(all: string[]): Generator<Uint8Array> {
    const words = all.filter(Boolean)
    const numbers = words.map((word) =>
      Number.isNaN(Number(word)) ? SPECIAL_NUMBERS.get(word.toLowerCase()) : Number(word)
    )
    const bad = numbers.indexOf(undefined)
    yield bytesOf(Float64Array.from(bad < 0 ? numbers : numbers.slice(0, bad), Number))
    if (bad >= 0) throw damaged(name, `"${words[bad].slice(0, 20)}" among its values is not a number`)
  }
  let rest = ''
  for await (const chunk of chunks) {
    const words = (rest + bytesOf(chunk).toString('latin1')).split(/[\s,]+/)
    rest = words.pop() ?? ''
    if (rest.length > LONGEST_NUMBER) throw damaged(name, 'its values are not numbers')
    yield* parse(words)
  }
  yield* parse([rest])
}

export interface ArraySource extends ForwardReader {
  /** The position of the first number. */
  readonly skip: number
}

/** Opens an array of `length` bytes, having refused a file that is too short to hold it. */
export async function openArrayData(
  { file, encoding, start, skip }: ArrayData,
  length: number,
  onChunk: (position: number) => void
): Promise<ArraySource> {
  if (start < 0 || (file.size - start) * GREATEST_GAIN[encoding] < skip + length) {
    const needed = (Math.max(start, 0) + skip + length).toLocaleString('en')
    throw cutShort(file.name, `its header calls for ${needed} bytes, and it has ${file.size.toLocaleString('en')}`)
  }
  if (encoding === 'raw' && !file.zipped) return { ...(await diskReader(file.path, start)), skip }
  const decoded = (): Chunks => {
    const chunks = chunksOf(file, start)
    return encoding === 'raw' ? chunks : encoding === 'text' ? numbersAsBytes(file.name, chunks) : inflated(chunks)
  }
  let total = 0
  if (skip < 0) for await (const chunk of decoded()) onChunk(Math.min((total += chunk.length), length))
  return { ...chunkReader(decoded(), onChunk), skip: skip < 0 ? Math.max(total - length, 0) : skip }
}

/**
 * Reads on from byte `reached` of an array to just past its end, unless that is far: packed data show a cut or a wrong
 * checksum only there. Gives notices.
 */
export async function checkArrayEnd(
  { file, encoding, start, skip, followed, last }: ArrayData,
  source: ArraySource,
  reached: number,
  length: number
): Promise<string[]> {
  if ((encoding !== 'raw' || file.zipped) && length - reached > CHECKED_REST_BYTES) {
    return ['The rest of the file was not unpacked, so its checksum was not checked.']
  }
  if (reached < length && (await source.read(Buffer.alloc(1), source.skip + length - 1)) < 1) throw cutShort(file.name)
  // Text may go on with anything.
  if (encoding === 'text') return []
  const after = await source.read(Buffer.alloc(1), source.skip + length + (followed ? 2 ** 20 : PADDING_BYTES))
  // Where the array is whatever comes last, a wrong type leaves a multiple of its length before it.
  const before = last ? start : source.skip * Number(skip < 0)
  if (after < 1 && (before === 0 || before % length !== 0)) return []
  const notice = `${file.name} holds more data than its header calls for. If the header's size or type is wrong, so is the volume.`
  return followed ? [] : [notice]
}
