import type { Size3 } from '../../../../shared/volume/grid'
import { addScaled, scale } from '../../../../shared/volume/vec3'
import { damaged } from '../../files/faults'
import type { InputFile } from '../../files/input-file'
import { peek } from '../../files/random-reader'
import { afterHeader } from '../load/array-data'
import type { SampleType } from '../load/samples'
import { assumedStack, RAS_TO_LPS, scaleEach, stackOf } from '../place/placement'
import type { ArrayHeader, Placement } from './array-header'

const HEADER_BYTES = 284
/** The bytes at which fields start. All are big-endian. */
const AT = { size: 4, type: 20, placed: 28, spacing: 30, axes: 42, centre: 78 }
// prettier-ignore
const TYPES: Record<number, SampleType | undefined> = { 0: 'uint8', 1: 'int32', 3: 'float32', 4: 'int16', 10: 'uint16' }

const countsIn = (head: Buffer): number[] => [0, 1, 2, 3].map((n) => head.readInt32BE(AT.size + 4 * n))

/** The format has no mark but its version, 1. */
export function isMgh(head: Buffer): boolean {
  if (head.length < HEADER_BYTES || head.readInt32BE(0) !== 1) return false
  return countsIn(head).every((count) => count > 0) && head.readInt32BE(AT.type) in TYPES
}

/** The file gives RAS directions, and the place of the voxel at half the size. */
function place(name: string, head: Buffer, size: Size3): Placement {
  const triple = (at: number): number[] => [0, 4, 8].map((step) => head.readFloatBE(at + step))
  if (head.readInt16BE(AT.placed) <= 0) {
    const { stack, notice } = assumedStack(size, triple(AT.spacing))
    return { stack, placed: false, notices: [notice] }
  }
  const [i, j, k] = triple(AT.spacing).map((mm, n) => scale(scaleEach(triple(AT.axes + 12 * n), RAS_TO_LPS), mm))
  const centre = scaleEach(triple(AT.centre), RAS_TO_LPS)
  const stack = stackOf(
    size,
    [i, j, k].reduce((sum, step, n) => addScaled(sum, step, -size[n] / 2), centre),
    [i, j, k]
  )
  if (!stack) throw damaged(name, 'its spacing and directions describe no volume')
  return { stack, placed: true, notices: [] }
}

/** Reads the header of FreeSurfer's .mgh or .mgz. */
export async function readMghHeader(file: InputFile): Promise<ArrayHeader> {
  const { head, gzipped } = peek(file)
  const [width, height, depth, frameCount] = countsIn(head)
  const type = head.readInt32BE(AT.type)
  const slabHeader = (columns: number, rows: number): Buffer => {
    const slab = Buffer.alloc(HEADER_BYTES)
    for (const [n, value] of [1, columns, rows, 1, 1, type].entries()) slab.writeInt32BE(value, 4 * n)
    return slab
  }
  const sampleType = TYPES[type] ?? 'uint8'
  return {
    format: 'MGH',
    modality: 'unknown',
    ...place(file.name, head, [width, height, depth]),
    sampleType,
    bigEndian: true,
    channels: 1,
    frameCount,
    frameAxis: 3,
    data: { ...afterHeader(file, HEADER_BYTES, gzipped), followed: true },
    itk: sampleType === 'uint16' ? undefined : { pipeline: 'mgh', slabHeader }
  }
}
