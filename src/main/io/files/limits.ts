import { InputError } from '../../../shared/errors'
import { voxelCount, type Size3 } from '../../../shared/volume/grid'

/** As float32, this many voxels stay under 2 GiB, the most that one allocation may take. */
export const MAX_VOXELS = 536_000_000
/** The most voxels along one axis, even where only a part is opened. */
export const MAX_AXIS = 1_000_000
/** The most values in one PNG or TIFF picture or DICOM frame, which is decoded whole. */
export const MAX_PICTURE_SAMPLES = 200_000_000
/** The most files in one folder tree or zip file. */
export const MAX_FILES = 100_000
/** The most bytes that one zip file may unpack to. */
export const MAX_UNPACKED_BYTES = 16 * 2 ** 30
/** The most bytes of anything that must be held whole: a picture, a compressed frame, a packed DICOM file. */
export const MAX_HELD_BYTES = 2 ** 31 - 2 ** 20

export const describeSize = (size: Size3): string => size.join('x')
export const countOf = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`

/** The first few of some names, for a message. */
export const someOf = (names: readonly string[], most = 3): string =>
  names.slice(0, most).join(', ') + (names.length > most ? ', …' : '')

const millions = (count: number): string => `${Math.ceil(count / 1e6).toLocaleString('en')} million`

/** Refuses a volume that is too large to hold. `what` names it in the message. */
export function checkVoxelLimit(what: string, size: Size3): void {
  if (voxelCount(size) <= MAX_VOXELS) return
  const example = size.map((count) => `0:${Math.min(count, 512)}`).join(',')
  throw new InputError(
    `${what} is too large: ${describeSize(size)} is ${millions(voxelCount(size))} voxels, and the limit is ` +
      `${millions(MAX_VOXELS)}. Open a part of it with --crop, such as --crop ${example}.`
  )
}

export function checkFileCount(what: string, count: number): void {
  if (count <= MAX_FILES) return
  throw new InputError(`${what} holds more than ${countOf(MAX_FILES, 'file')}, the limit. Open one scan's own folder.`)
}
