import type { Monitor } from '../../../../shared/monitor'
import { boxSize, type Box } from '../../../../shared/volume/crop'
import { voxelCount } from '../../../../shared/volume/grid'
import { VOXEL_ARRAYS, type Voxels, type VoxelType } from '../../../../shared/volume/volume'
import { cutShort, explainRead } from '../../files/faults'
import type { InputFile } from '../../files/input-file'
import type { ArrayHeader } from '../check/array-header'
import { chooseFrame } from '../find/frames'
import type { StoredImage } from '../stored-image'
import { checkArrayEnd, openArrayData } from './array-data'
import { chooseReader } from './choose-reader'
import { bytesOf, bytesPerSample, COLOUR_NOTICE, greyOf, samplesIn } from './samples'
import { SlabReader } from './slab-reader'
import { ROUNDED_NOTICE, VoxelStore } from './voxel-store'

/** The most samples read at once, but for a single row. ITK's memory stays that small, and its calls few. */
const RUN_SAMPLES = 2 ** 21
/** NIfTI and GIPL count a slab's rows in 16 bits. */
const RUN_ROWS = 2 ** 15 - 1

export function arrayImage(file: InputFile, header: ArrayHeader, chosenFrame: number | undefined): StoredImage {
  const { frame, notices } = chooseFrame(file.name, header.frameCount, chosenFrame)
  return {
    ...header,
    name: file.name,
    frame,
    description: file.name,
    notices: [...header.notices, ...notices, ...(header.channels > 1 ? [COLOUR_NOTICE] : [])],
    files: [file.path, header.data.file.path],
    read: (box, monitor) =>
      readBox(header, frame, box, monitor).catch((error: unknown) => {
        throw explainRead(header.data.file.name, error)
      })
  }
}

/** The samples between neighbours along each axis, then between frames, and the samples in all. */
function stridesOf({ stack, channels, frameCount, frameAxis }: ArrayHeader): { strides: number[]; total: number } {
  const strides = [0, 0, 0, 0]
  let total = channels
  for (const axis of [0, 1, 2].toSpliced(frameAxis, 0, 3)) {
    strides[axis] = total
    total *= axis === 3 ? frameCount : stack.size[axis]
  }
  return { strides, total }
}

/** The box as runs of rows that lie `strides[1]` apart in the file. */
function* runsIn(box: Box, strides: number[]): Generator<{ first: number; rows: number }> {
  const [, height, depth] = boxSize(box)
  const joined = strides[2] === height * strides[1]
  const rowCount = joined ? height * depth : height
  const most = Math.max(1, Math.min(RUN_ROWS, Math.floor(RUN_SAMPLES / strides[1])))
  for (let k = box[2][0]; k < (joined ? box[2][0] + 1 : box[2][1]); k++) {
    for (let row = 0; row < rowCount; row += most) {
      const first = box[0][0] * strides[0] + (box[1][0] + row) * strides[1] + k * strides[2]
      yield { first, rows: Math.min(most, rowCount - row) }
    }
  }
}

async function readBox(
  header: ArrayHeader,
  frame: number,
  box: Box,
  monitor: Monitor
): ReturnType<StoredImage['read']> {
  const { sampleType, channels, data, rescale } = header
  const { strides, total } = stridesOf(header)
  const sampleBytes = bytesPerSample(sampleType)
  const [width] = boxSize(box)
  const count = voxelCount(boxSize(box))
  const arrayBytes = total * sampleBytes
  const report = (position: number): void => monitor.progress('Reading', position / (data.skip + arrayBytes))
  const source = await openArrayData(data, arrayBytes, report)
  const slabs = new SlabReader(header, chooseReader(header, count, count < voxelCount(header.stack.size)))
  const fill = (bytes: Buffer, first: number): Promise<void> =>
    slabs.read(bytes, async (slab) => {
      const position = source.skip + first * sampleBytes
      report(position)
      if ((await source.read(slab, position)) < slab.length) throw cutShort(data.file.name)
    })
  try {
    const kept: Voxels | undefined =
      sampleType in VOXEL_ARRAYS && !rescale ? new VOXEL_ARRAYS[sampleType as VoxelType](count) : undefined
    const store = new VoxelStore(count)
    let bytes = Buffer.alloc(0)
    let values = new Float64Array(0)
    let offset = 0
    let end = 0
    for (const { first, rows } of runsIn(box, strides)) {
      const length = (rows - 1) * strides[1] + (width - 1) * strides[0] + channels
      const run = kept?.subarray(offset, offset + rows * width)
      end = first + frame * strides[3] + length
      if (run?.length === length) await fill(bytesOf(run), end - length)
      else {
        if (bytes.length < length * sampleBytes) bytes = Buffer.alloc(length * sampleBytes)
        if (values.length < rows * width) values = new Float64Array(rows * width)
        await fill(bytes.subarray(0, length * sampleBytes), end - length)
        const picked = values.subarray(0, rows * width)
        pick(header, bytes.subarray(0, length * sampleBytes), strides, width, picked)
        if (run) run.set(picked)
        else store.put(offset, picked)
      }
      offset += rows * width
    }
    const notices = await checkArrayEnd(data, source, end * sampleBytes, arrayBytes)
    const voxels = kept ?? store.voxels
    const doubles = sampleType === 'float64' && data.encoding !== 'text' && voxels instanceof Float32Array
    if (doubles || store.roundedWholeNumbers) notices.push(ROUNDED_NOTICE)
    return { voxels, notices, reader: slabs.reader }
  } finally {
    await source.close()
  }
}

/** Takes rows of `width` rescaled greys out of a run of the file. */
function pick(header: ArrayHeader, bytes: Buffer, strides: number[], width: number, values: Float64Array): void {
  const samples = samplesIn(bytes, header.sampleType)
  const { slope, intercept } = header.rescale ?? { slope: 1, intercept: 0 }
  const [step, rowStep] = strides
  const colour = header.channels > 1
  for (let filled = 0, rowStart = 0; filled < values.length; rowStart += rowStep) {
    for (let i = 0, at = rowStart; i < width; i++, at += step) {
      const stored = colour ? greyOf(samples[at], samples[at + 1], samples[at + 2]) : samples[at]
      values[filled++] = stored * slope + intercept
    }
  }
}
