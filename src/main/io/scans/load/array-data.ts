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
  /** The bytes before the first number, once decoded. */
  readonly skip: number
}

/** For each encoding, the most bytes that one byte of the file can stand for. */
const GREATEST_GAIN = { raw: 1, deflate: 1032, text: 8 }
const LONGEST_NUMBER = 400
const SPECIAL_NUMBERS: Record<string, number | undefined> = { nan: NaN, inf: Infinity, '-inf': -Infinity }

async function* numbersAsBytes(name: string, chunks: Chunks): Chunks {
  const parse = (words: string[]): Uint8Array => {
    const numbers = words.filter(Boolean).map((word) => {
      const value = Number.isNaN(Number(word)) ? SPECIAL_NUMBERS[word.toLowerCase()] : Number(word)
      if (value === undefined) throw damaged(name, `"${word.slice(0, 20)}" among its values is not a number`)
      return value
    })
    return bytesOf(Float64Array.from(numbers))
  }
  let rest = ''
  for await (const chunk of chunks) {
    const words = (rest + bytesOf(chunk).toString('latin1')).split(/[\s,]+/)
    rest = words.pop() ?? ''
    if (rest.length > LONGEST_NUMBER) throw damaged(name, 'its values are not numbers')
    yield parse(words)
  }
  yield parse([rest])
}

/** Opens an array of `length` bytes, having refused a file that is too short to hold it. */
export async function openArrayData(
  { file, encoding, start, skip }: ArrayData,
  length: number,
  onChunk: (position: number) => void
): Promise<ForwardReader> {
  if (start < 0 || (file.size - start) * GREATEST_GAIN[encoding] < skip + length) {
    const needed = (Math.max(start, 0) + skip + length).toLocaleString('en')
    throw cutShort(file.name, `its header calls for ${needed} bytes, and it has ${file.size.toLocaleString('en')}`)
  }
  if (encoding === 'raw' && !file.zipped) return diskReader(file.path, start)
  const chunks = chunksOf(file, start)
  if (encoding === 'raw') return chunkReader(chunks, onChunk)
  return chunkReader(encoding === 'text' ? numbersAsBytes(file.name, chunks) : inflated(chunks), onChunk)
}
