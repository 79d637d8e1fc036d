import type { Size3 } from '../../../../shared/volume/grid'
import { damaged, unsupported } from '../../files/faults'
import type { InputFile } from '../../files/input-file'
import { peek } from '../../files/random-reader'
import { afterHeader } from '../load/array-data'
import type { SampleType } from '../load/samples'
import { assumedStack, stackOf } from '../place/placement'
import type { ArrayHeader } from './array-header'

const HEADER_BYTES = 256
/** The bytes at which fields start. All are big-endian. */
const AT = { size: 0, type: 8, spacing: 10, origin: 204, mark: 252 }
const MARKS = [0xefffe9b0, 0x2ae389b8]
// prettier-ignore
const TYPES: Record<number, SampleType | undefined> = {
  7: 'int8', 8: 'uint8', 15: 'int16', 16: 'uint16', 31: 'uint32', 32: 'int32', 64: 'float32', 65: 'float64'
}

export const isGipl = (head: Buffer): boolean =>
  head.length >= HEADER_BYTES && MARKS.includes(head.readUInt32BE(AT.mark))

/** Reads the header of a .gipl or .gipl.gz. It gives spacing and origin, but no directions. */
export async function readGiplHeader(file: InputFile): Promise<ArrayHeader> {
  const { head, gzipped } = peek(file)
  const [width, height, depth, frameCount] = [0, 1, 2, 3].map((n) => head.readUInt16BE(AT.size + 2 * n) || 1)
  const size: Size3 = [width, height, depth]
  const type = head.readUInt16BE(AT.type)
  const sampleType = TYPES[type]
  if (!sampleType) throw unsupported(file.name, `its voxels are of GIPL's type ${type}`, 'Save it with plain numbers.')
  const assumed = assumedStack(
    size,
    [0, 1, 2].map((n) => head.readFloatBE(AT.spacing + 4 * n))
  )
  const [x, y, z] = [0, 1, 2].map((n) => head.readDoubleBE(AT.origin + 8 * n))
  const stack = stackOf(size, [x, y, z], assumed.stack.steps)
  if (!stack) throw damaged(file.name, 'its origin is no place')
  const slabHeader = (columns: number, rows: number): Buffer => {
    const slab = Buffer.alloc(HEADER_BYTES)
    for (const [n, value] of [columns, rows, 1, 1, type].entries()) slab.writeUInt16BE(value, 2 * n)
    for (const n of [0, 1, 2, 3]) slab.writeFloatBE(1, AT.spacing + 4 * n)
    slab.writeUInt32BE(MARKS[0], AT.mark)
    return slab
  }
  return {
    format: 'GIPL',
    modality: 'unknown',
    stack,
    placed: true,
    unoriented: true,
    notices: [assumed.notice],
    sampleType,
    bigEndian: true,
    channels: 1,
    frameCount,
    frameAxis: 3,
    data: afterHeader(file, HEADER_BYTES, gzipped),
    itk: sampleType.endsWith('int32') ? undefined : { pipeline: 'gipl', slabHeader }
  }
}
