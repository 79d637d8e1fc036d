import type { InputFile } from '../../../files/input-file'

export type Codec = 'none' | 'rle' | 'jpeg' | 'jpeg-2000'

/** How a DICOM file stores its frames, and where. */
export interface PixelFormat {
  readonly file: InputFile
  readonly codec: Codec
  readonly bigEndian: boolean
  /** Where a deflated data set starts. `start` then counts from there, unpacked. */
  readonly deflatedFrom?: number
  readonly start: number
  /** In bytes. Compressed frames come in fragments of their own lengths instead. */
  readonly length: number
  readonly frameCount: number
  readonly columns: number
  readonly rows: number
  readonly channels: number
  readonly planar: boolean
  readonly photometric: string
  readonly bitsAllocated: number
  readonly bitsStored: number
  readonly highBit: number
  readonly numbers: 'unsigned' | 'signed' | 'float'
  /** The least and greatest stored value that marks the outside of the field of view. */
  readonly padding?: readonly [number, number]
}

/** One frame, decompressed. */
export interface Pixels {
  /** Little-endian samples of `width` bytes. */
  readonly bytes: Uint8Array
  readonly width: number
  /** `paired` is 4:2:2 colour: two brightnesses, then their two colour values. */
  readonly layout: 'interleaved' | 'planar' | 'paired'
  /** Whether the codec has turned any colour into RGB. */
  readonly rgb?: boolean
  /** The codec's own bits a sample, where those hold the sign. */
  readonly bits?: number
}

/** Damaged pixel data. The message is a clause about the file, whose name the catcher adds. */
export class CodecError extends Error {}

/** As `CodecError`, for sound data of a kind that is not decoded. */
export class CodecLimit extends CodecError {}
