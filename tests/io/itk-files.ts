import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { mincWriteImageNode, writeImageNode } from '@itk-wasm/image-io'
import { Image, ImageType } from 'itk-wasm'
import { scratchFolder } from '../support/folders'
import { dicomFile, SYNTAXES } from './dicom-encoding'
import { ctSlice } from './dicom-files'
import { GRID, VALUES } from './image-files'

type Values = Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array

function itkImage(size: readonly number[], data: Values) {
  const type = data.constructor.name.replace('Array', '').toLowerCase() as 'int16'
  return Object.assign(new Image(new ImageType(size.length, type, 'Scalar', 1)), { size: [...size], data })
}

/** A file on `GRID`, as ITK writes it. */
export async function writtenByItk(ending: string, values: Values = VALUES) {
  const direction = Float64Array.from([0, 1, 2].flatMap((row) => GRID.axes.map((axis) => axis[row])))
  const geometry = { spacing: [...GRID.spacingMm], origin: [...GRID.originLps], direction }
  const path = join(scratchFolder(), `a.${ending}`)
  await (ending === 'mnc' ? mincWriteImageNode : writeImageNode)(
    Object.assign(itkImage(GRID.size, values), geometry),
    path
  )
  return path
}

/** What the fixture holds. OpenJPH's ojph_compress made it, without loss. */
export const HTJ2K_VALUES = Uint16Array.from({ length: 120 }, (_, n) => 547 * n - 30_000)

/** A slice in High-Throughput JPEG 2000. Marked as signed, the same stream stands for values that are 32,768 lower. */
export function htj2kFile(signed: boolean) {
  const slice = ctSlice({ PixelData: undefined, PixelRepresentation: Number(signed), RescaleIntercept: 0 })
  const output = readFileSync(new URL('../fixtures/high-throughput.j2c', import.meta.url))
  if (signed) output[42] |= 0x80
  const words = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer)
  const stream = Buffer.concat([output, Buffer.alloc(output.length % 2)])
  const head = dicomFile(slice).toString('latin1')
  const meta = head.replace(`UI\x14\0${SYNTAXES.explicit}\0`, 'UI\x18\x001.2.840.10008.1.2.4.201\0')
  const pixels = [words(0x7fe0, 0x10, 0x424f, 0, 0xffff, 0xffff, 0xfffe, 0xe000, 0, 0, 0xfffe, 0xe000)]
  const end = words(0xfffe, 0xe0dd, 0, 0)
  return Buffer.concat([Buffer.from(meta, 'latin1'), ...pixels, words(stream.length, stream.length >> 16), stream, end])
}
