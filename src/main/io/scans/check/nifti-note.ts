import type { SliceStack } from '../../../../shared/volume/slice-stack'
import type { Vec3 } from '../../../../shared/volume/vec3'
import { MODALITIES, type Modality } from '../../../../shared/volume/volume'
import { COMMENT_EXTENSION, HEADER_BYTES, type NiftiFields } from './nifti-fields'

const START = HEADER_BYTES[1] + 4
const NOTE = /^Greyway modality: (\w+)\nGreyway LPS steps and origin: (.+)\n/

/**
 * A comment extension for what a NIfTI-1 header has no room for: the modality, the geometry in double precision, and
 * the whole provenance.
 */
export function writeNote({ steps, originLps }: SliceStack, modality: Modality, provenance: string): Buffer {
  const geometry = [...steps, originLps].flat().join(' ')
  const text = `Greyway modality: ${modality}\nGreyway LPS steps and origin: ${geometry}\n${provenance}\n`
  const extension = Buffer.alloc(Math.ceil((8 + text.length) / 16) * 16)
  extension.writeInt32LE(extension.length)
  extension.writeInt32LE(COMMENT_EXTENSION, 4)
  extension.write(text, 8, 'latin1')
  return extension
}

/** Reads such a note. It counts only while it rounds to the header's geometry: other programs copy it unchanged. */
export function readNote(fields: NiftiFields, stack: SliceStack): { stack: SliceStack; modality: Modality } {
  const match = NOTE.exec(fields.bytes.toString('latin1', START + 8, START + 1024))
  const exact = match?.[2].split(' ').map(Number) ?? []
  const stored = [...stack.steps, stack.originLps].flat()
  if (!stored.every((value, index) => value === Math.fround(exact[index]))) return { stack, modality: 'unknown' }
  const [i, j, k, originLps] = [0, 3, 6, 9].map((at): Vec3 => [exact[at], exact[at + 1], exact[at + 2]])
  const modality = MODALITIES.find((name) => name === match?.[1]) ?? 'unknown'
  return { stack: { size: stack.size, originLps, steps: [i, j, k] }, modality }
}
