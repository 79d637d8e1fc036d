import type { ArrayHeader } from '../check/array-header'
import type { PixelFormat } from './dicom/pixel-format'

export type Reader = 'itk-wasm' | 'stream'

/** 512x512x1024. Beyond it, time and memory are short, and ITK's copies cost both. */
const VERY_LARGE_VOXELS = 2 ** 28

/**
 * itk-wasm reads the voxels, but for the cases here, which go to the streaming reader. docs/formats.md states the rule.
 * One more shows only in the values: see `wouldChange`.
 */
export function chooseReader(stored: ArrayHeader | PixelFormat, voxels: number, cropped: boolean): Reader {
  // Only ITK has the codecs.
  if ('codec' in stored && stored.codec !== 'none') return 'itk-wasm'
  if (voxels > VERY_LARGE_VOXELS) return 'stream'
  // It takes whole rows, and turns some kinds of colour into others.
  if (cropped || stored.channels > 1) return 'stream'
  if ('codec' in stored) return stored.numbers === 'float' || stored.bitsAllocated === 1 ? 'stream' : 'itk-wasm'
  const interleaved = stored.frameCount > 1 && stored.frameAxis < 3
  return stored.itk && !interleaved && stored.data.encoding !== 'text' ? 'itk-wasm' : 'stream'
}

/** ITK's NIfTI reader turns NaN and infinity into 0, so the streaming reader takes over from the first such slab. */
export function wouldChange({ itk, sampleType, bigEndian }: ArrayHeader, slab: Buffer): boolean {
  if (itk?.pipeline !== 'nifti' || !sampleType.startsWith('float')) return false
  const words = new Uint16Array(slab.buffer, slab.byteOffset, slab.length / 2)
  // All bits of the exponent are set, in the word that holds the sign.
  const [step, exponent] = sampleType === 'float32' ? [2, 0x7f80] : [4, 0x7ff0]
  const mask = bigEndian ? (exponent >> 8) | ((exponent & 0xff) << 8) : exponent
  for (let at = bigEndian ? 0 : step - 1; at < words.length; at += step) if ((words[at] & mask) === mask) return true
  return false
}
