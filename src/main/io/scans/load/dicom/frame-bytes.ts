import { dataSetReader } from '../../check/dicom/data-set-reader'
import { cutShort } from '../../../files/faults'
import { checkHeldSize, type RandomReader } from '../../../files/random-reader'
import { CodecError, type PixelFormat } from './pixel-format'
import { Scratch } from '../scratch'

const ITEM = 0xe000fffe
const END_OF_ITEMS = 0xe0ddfffe
/** The first two bytes of a JPEG and of a JPEG 2000 stream. */
const STREAM_STARTS = [0xffd8, 0xff4f]

interface Fragment {
  readonly start: number
  readonly length: number
  readonly opensStream: boolean
}

function frameByteLength({ columns, rows, channels, photometric, bitsAllocated }: PixelFormat): number {
  return (columns * rows * (photometric.endsWith('_422') ? 2 : channels) * bitsAllocated) / 8
}

/** Gives each bit a byte. Frames of single bits follow on without padding, so one may start within a byte. */
function unpackBits(packed: Buffer, firstBit: number, bytes: Buffer): Buffer {
  for (let n = 0, bit = firstBit; n < bytes.length; n++, bit++) bytes[n] = (packed[bit >> 3] >> (bit & 7)) & 1
  return bytes
}

/** The fragments of each frame of encapsulated pixel data (PS3.5 A.4). */
function indexFrames(reader: RandomReader, { start, frameCount, file }: PixelFormat): Fragment[][] {
  const items: Fragment[] = []
  for (let at = start; at < reader.size;) {
    const head = reader.read(at, 10)
    if (head.length < 8) throw cutShort(file.name)
    if (head.readUInt32LE(0) === END_OF_ITEMS) break
    if (head.readUInt32LE(0) !== ITEM) throw new CodecError('its compressed frames are not laid out as DICOM requires')
    const length = head.readUInt32LE(4)
    items.push({ start: at + 8, length, opensStream: head.length > 9 && STREAM_STARTS.includes(head.readUInt16BE(8)) })
    at += 8 + length
    if (at > reader.size) throw cutShort(file.name)
  }
  const [table, ...fragments] = items
  if (fragments.length < frameCount) throw cutShort(file.name, 'it has fewer frames than its header says')
  if (frameCount === 1) return [fragments]
  if (fragments.length === frameCount) return fragments.map((fragment) => [fragment])
  const offsets = table.length === 4 * frameCount ? reader.read(table.start, table.length) : undefined
  const frames: Fragment[][] = []
  for (const fragment of fragments) {
    const listed =
      frames.length < frameCount && offsets?.readUInt32LE(4 * frames.length) === fragment.start - fragments[0].start
    if (frames.length === 0 || (offsets ? listed : fragment.opensStream)) frames.push([])
    frames[frames.length - 1].push(fragment)
  }
  if (frames.length !== frameCount) throw new CodecError('its compressed frames cannot be told apart')
  return frames
}

/** Reads stored frames. It keeps the last file's index and unpacked bytes, for files of many frames. */
export class FrameSource {
  private last: { key: string; reader: RandomReader; frames?: Fragment[][] } | undefined
  private readonly scratch = new Scratch()

  /** The bytes last until the next call. */
  read(format: PixelFormat, frame: number): Buffer {
    const { file } = format
    const key = `${file.zipped?.start} ${file.path}`
    if (this.last?.key !== key) this.last = { key, reader: dataSetReader(file, format.deflatedFrom) }
    const { reader } = this.last
    if (format.codec === 'none') {
      const length = frameByteLength(format)
      const start = format.start + frame * length
      if (format.length < format.frameCount * length || format.start + format.frameCount * length > reader.size) {
        throw cutShort(file.name, 'it has fewer pixels than its header says')
      }
      if (format.bitsAllocated > 1) return reader.read(start, length, this.scratch.bytes(length))
      return unpackBits(
        reader.read(Math.floor(start), Math.ceil(length) + 1),
        8 * (start % 1),
        this.scratch.bytes(8 * length)
      )
    }
    const fragments = (this.last.frames ??= indexFrames(reader, format))[frame]
    checkHeldSize(
      file.name,
      fragments.reduce((sum, { length }) => sum + length, 0)
    )
    const [{ start, length }] = fragments
    if (fragments.length === 1) return reader.read(start, length, this.scratch.bytes(length))
    return Buffer.concat(fragments.map((fragment) => reader.read(fragment.start, fragment.length)))
  }
}
