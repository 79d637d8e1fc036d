import dicomParser, { type ByteArrayParser, type ByteStream, type DataSet, type Element } from 'dicom-parser'
import { cutShort, damaged } from '../../../files/faults'
import type { InputFile } from '../../../files/input-file'
import type { RandomReader } from '../../../files/random-reader'
import { dataSetReader } from './data-set-reader'
import { Tags } from './tags'

const BIG_ENDIAN = '1.2.840.10008.1.2.2'
const DEFLATED = '1.2.840.10008.1.2.1.99'
const NEWER_REPRESENTATIONS = ['OV', 'SV', 'UV']
const META_GROUP = 2
const PIXEL_GROUP = 0x7fe0
/** The elements of that group that hold floats, doubles and whole numbers. */
const PIXEL_ELEMENTS = [8, 9, 0x10]
const UNDEFINED_LENGTH = 0xffffffff
const FIRST_READ_BYTES = 2 ** 14
const MAX_HEADER_BYTES = 2 ** 26

export interface ParsedFile {
  readonly tags: Tags
  readonly transferSyntax: string
  readonly bigEndian: boolean
  readonly deflatedFrom?: number
  /** Undefined in a file without an image, such as a report. */
  readonly pixels?: { start: number; length: number; encapsulated: boolean; float: boolean }
}

/** Whether the element at `at` names its value representation. Files do not always do as their syntax says. */
const isExplicit = (bytes: Buffer, at: number): boolean => /^[A-Z]{2}$/.test(bytes.toString('latin1', at + 4, at + 6))

/**
 * dicom-parser takes the length of a value representation that it does not know for 16 bits, but all that are newer than
 * it have 32 (PS3.5 6.2). So it is told that they are OB. It reads nothing else with that method.
 */
function elementStream(order: ByteArrayParser, bytes: Buffer, start: number): ByteStream {
  const stream = new dicomParser.ByteStream(order, bytes, start)
  const read = stream.readFixedString.bind(stream)
  stream.readFixedString = (length) => {
    const vr = read(length)
    return NEWER_REPRESENTATIONS.includes(vr) ? 'OB' : vr
  }
  return stream
}

/** Parses elements while their group `belongs`, reading no more of the file than that takes. */
function parseElements(
  name: string,
  reader: RandomReader,
  start: number,
  bigEndian: boolean,
  belongs: (group: number) => boolean
): { tags: Tags; end: number; explicit: boolean } {
  const order = bigEndian ? dicomParser.bigEndianByteArrayParser : dicomParser.littleEndianByteArrayParser
  for (let wanted = FIRST_READ_BYTES; wanted <= MAX_HEADER_BYTES; wanted *= 8) {
    const bytes = reader.read(0, wanted)
    const whole = wanted >= reader.size
    const explicit = isExplicit(bytes, start)
    const stream = elementStream(order, bytes, start)
    const elements: DataSet['elements'] = {}
    try {
      while (!(whole && stream.position === bytes.length) && belongs(order.readUint16(bytes, stream.position))) {
        const element: Element = explicit
          ? dicomParser.readDicomElementExplicit(stream, stream.warnings)
          : dicomParser.readDicomElementImplicit(stream)
        if (element.tag === 'x00000000' && element.length === 0) break
        elements[element.tag] = element
      }
      // Where the bytes run out between the items of a sequence, the parser takes that for its end.
      if (!whole && stream.position + 8 > bytes.length) continue
      return { tags: new Tags(bytes, elements, order), end: stream.position, explicit }
    } catch {
      // The parser throws when it runs out of bytes.
      if (whole) throw cutShort(name, 'it ends within its header, or that is damaged')
    }
  }
  throw damaged(name, 'its header does not end')
}

function findPixels(
  name: string,
  reader: RandomReader,
  start: number,
  explicit: boolean,
  bigEndian: boolean
): ParsedFile['pixels'] {
  // All elements of the pixel group have 32-bit lengths, but for the group's own length.
  for (let at = start, tries = 0; at < reader.size && tries < 8; tries++) {
    const head = reader.read(at, 12)
    if (head.length < 12) return undefined
    const view = new DataView(head.buffer, head.byteOffset, head.length)
    const element = view.getUint16(2, !bigEndian)
    if (view.getUint16(0, !bigEndian) !== PIXEL_GROUP) return undefined
    const length = element === 0 ? 0 : view.getUint32(explicit ? 8 : 4, !bigEndian)
    at += explicit || element === 0 ? 12 : 8
    const encapsulated = length === UNDEFINED_LENGTH
    if (PIXEL_ELEMENTS.includes(element)) return { start: at, length, encapsulated, float: element !== 0x10 }
    if (encapsulated) throw damaged(name, 'its pixel data cannot be found')
    at += length
  }
  return undefined
}

/** Keeps a file's first bytes, which several steps read. */
function withHead(reader: RandomReader): RandomReader {
  const head = reader.read(0, FIRST_READ_BYTES)
  const holds = (end: number): boolean => Math.min(end, reader.size) <= head.length
  return {
    size: reader.size,
    read: (start, length) => (holds(start + length) ? head.subarray(start, start + length) : reader.read(start, length))
  }
}

/** Parses a DICOM file up to its pixels, with or without preamble and meta header. */
export function parseFile(file: InputFile): ParsedFile {
  const outer = withHead(dataSetReader(file))
  const mark = [128, 0].find((at) => outer.read(at, 4).toString('latin1') === 'DICM')
  const first = mark === undefined ? 0 : mark + 4
  const meta = parseElements(file.name, outer, first, false, (group) => group === META_GROUP)
  const transferSyntax = meta.tags.text('TransferSyntaxUID') ?? ''
  // Without a meta header, the first group, which is 8, shows the byte order.
  const bigEndian = transferSyntax ? transferSyntax === BIG_ENDIAN : outer.read(meta.end, 2).equals(Buffer.of(0, 8))
  const deflatedFrom = transferSyntax === DEFLATED ? meta.end : undefined
  const [reader, start] = deflatedFrom === undefined ? [outer, meta.end] : [dataSetReader(file, deflatedFrom), 0]
  const { tags, end, explicit } = parseElements(file.name, reader, start, bigEndian, (group) => group < PIXEL_GROUP)
  return {
    tags,
    transferSyntax,
    bigEndian,
    deflatedFrom,
    pixels: findPixels(file.name, reader, end, explicit, bigEndian)
  }
}
