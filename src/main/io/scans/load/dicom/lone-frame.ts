import { bytesOf } from '../samples'
import { Scratch } from '../scratch'

/** How one frame is stored, in the terms of DICOM's Image Pixel module. */
export interface FrameLayout {
  /** What follows 1.2.840.10008.1.2 in the transfer syntax. */
  readonly syntax: string
  readonly columns: number
  readonly rows: number
  readonly channels: number
  readonly photometric: string
  readonly bits: number
  readonly signed?: boolean
}

export const UNCOMPRESSED = '.1'
const SECONDARY_CAPTURE = '1.2.840.10008.5.1.4.1.1.7'

const scratch = new Scratch()
const words = (...values: number[]): Buffer => bytesOf(Uint16Array.from(values))

export const bytesForBits = (bits: number): number => (bits > 16 ? 4 : bits > 8 ? 2 : 1)

function element(group: number, number: number, vr: string, value: string | number): Buffer {
  const pad = vr === 'UI' ? '\0' : ' '
  const bytes = typeof value === 'number' ? words(value) : Buffer.from(value.length % 2 ? value + pad : value)
  return Buffer.concat([words(group, number), Buffer.from(vr), words(bytes.length), bytes])
}

function pixelData(frame: Buffer, layout: FrameLayout): Buffer[] {
  const length = frame.length + (frame.length % 2)
  const value = [words(length, length >>> 16), frame, Buffer.alloc(length - frame.length)]
  if (layout.syntax === UNCOMPRESSED)
    return [words(0x7fe0, 0x10), Buffer.from(layout.bits > 8 ? 'OW\0\0' : 'OB\0\0'), ...value]
  const item = words(0xfffe, 0xe000)
  const start = [words(0x7fe0, 0x10), Buffer.from('OB\0\0'), words(0xffff, 0xffff)]
  return [...start, item, words(0, 0), item, ...value, words(0xfffe, 0xe0dd, 0, 0)]
}

/**
 * The least DICOM file that holds a frame: no geometry, rescale or private element, which ITK would act or choke on.
 * It lasts until the next call.
 */
export function loneFrameFile(frame: Buffer, layout: FrameLayout): Buffer {
  const { columns, rows, channels, bits } = layout
  const syntax = element(2, 0x10, 'UI', `1.2.840.10008.1.2${layout.syntax}`)
  const parts = [
    Buffer.alloc(128),
    Buffer.from('DICM\x02\0\0\0UL\x04\0'),
    words(syntax.length, 0),
    syntax,
    element(8, 0x16, 'UI', SECONDARY_CAPTURE),
    element(0x28, 2, 'US', channels),
    element(0x28, 4, 'CS', channels === 1 ? 'MONOCHROME2' : layout.photometric),
    element(0x28, 6, 'US', 0),
    element(0x28, 0x10, 'US', rows),
    element(0x28, 0x11, 'US', columns),
    element(0x28, 0x100, 'US', 8 * bytesForBits(bits)),
    element(0x28, 0x101, 'US', bits),
    element(0x28, 0x102, 'US', bits - 1),
    element(0x28, 0x103, 'US', Number(layout.signed ?? false)),
    ...pixelData(frame, layout)
  ]
  const file = scratch.bytes(parts.reduce((sum, part) => sum + part.length, 0))
  parts.reduce((at, part) => at + part.copy(file, at), 0)
  return file
}
