import { readFileSync } from 'node:fs'
import { deflateSync, gzipSync } from 'node:zlib'
import { encode } from 'fast-png'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { readMask } from '../../src/main/io/scans/read-overlay'
import { readScan } from '../../src/main/io/scans/read-scan'
import { InputError } from '../../src/shared/errors'
import { seededRandom } from '../../src/shared/random'
import { voxelCount } from '../../src/shared/volume/grid'
import { scratchFolder } from '../support/folders'
import { saved } from './checks'
import { compressedPath } from './compressed-cases'
import { dicomFile } from './dicom-encoding'
import { ctSlices, enhanced, writeSeries } from './dicom-files'
import { htj2kFile, writtenByItk } from './itk-files'
import { layeredFile, SCAN_GRID, segFile } from './segment-files'
import { metaHeader, nifti, niftiHeader, nrrdHeader, RAW, VALUES, withData } from './image-files'

/** For a longer search: MUTATION_ROUNDS=20 npx vitest run --project unit tests/io/mutations */
const ROUNDS = Number(process.env.MUTATION_ROUNDS ?? 1)
const WORDS = ['0', '-1', '1e99', '1e-99', 'nan', '99999', '4294967296', '', '2.5', '1 1', '__proto__']

function mutated(original: Uint8Array, random: () => number, from: number) {
  const below = (count: number) => Math.floor(random() * count)
  let bytes = Buffer.from(original)
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const at = from + below(bytes.length - from)
    const kind = below(12)
    if (kind === 0) bytes = bytes.subarray(0, at)
    else if (kind === 1)
      bytes = Buffer.concat([bytes.subarray(0, at), bytes.subarray(Math.max(at + below(40) - 20, 0))])
    else if (kind < 5) bytes[at] ^= 1 << below(8)
    else if (kind < 9) bytes.subarray(at, at + 1 + below(4)).fill([0, 0xff, 0x7f, 0x80][below(4)])
    else {
      // In place where that fits, so that the lengths in a binary header still hold.
      const swap = (number: string) => WORDS[below(WORDS.length)].padEnd(number.length)
      const rest = bytes.toString('latin1', at).replace(/-?\d[\d.]*/, swap)
      bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(rest, 'latin1')])
    }
  }
  return bytes
}

const slices = ctSlices([0, 2, 4, 6], {
  Rows: 4,
  Columns: 4,
  PixelPaddingValue: -2000,
  SpecificCharacterSet: 'ISO_IR 100'
})
const packed = (name: string) => readFileSync(compressedPath(name))
const inPixels = (name: string) => packed(name).indexOf(Buffer.of(0xe0, 0x7f, 0x10, 0))
const codec = (name: string, count: number) => ({ name, bytes: packed(name), count, from: inPixels(name) })

/** Formats whose library needs a thread get few mutants here, since each starts one. */
const FORMATS: { name: string; bytes: Uint8Array; count?: number; from?: number; inSeries?: boolean }[] = [
  { name: '1.nii', bytes: nifti() },
  { name: '2.nii', bytes: Buffer.concat([niftiHeader({}, { version: 2 }), RAW]) },
  { name: 'a.nii.gz', bytes: gzipSync(nifti()), count: 50 },
  { name: 'raw.nrrd', bytes: withData(nrrdHeader()) },
  {
    name: 'text.nrrd',
    bytes: withData(nrrdHeader({ encoding: 'text', 'line skip': '0', 'byte skip': '0' }), VALUES.join(' '))
  },
  { name: 'a.mha', bytes: withData(metaHeader({ CompressedData: 'True', HeaderSize: '0' }), deflateSync(RAW)) },
  { name: 'explicit.dcm', bytes: dicomFile(slices[0]), from: 128, inSeries: true },
  { name: 'implicit.dcm', bytes: dicomFile(slices[0], 'implicit', true), inSeries: true },
  { name: 'enhanced.dcm', bytes: dicomFile(enhanced(slices)), from: 128 },
  { name: 'enhanced-implicit.dcm', bytes: dicomFile(enhanced(slices), 'implicit'), from: 128 },
  { name: 'deflated.dcm', bytes: dicomFile(slices[0], 'deflated'), from: 128, count: 50 },
  { name: 'dicom.zip', bytes: zipSync({ a: dicomFile(slices[0]), 'b/c': dicomFile(slices[1]) }) },
  { name: 'nifti.zip', bytes: zipSync({ 'a.nii': nifti() }) },
  ...(await Promise.all(
    ['vtk', 'mgh', 'gipl', 'mnc'].map(async (ending) => ({
      name: `a.${ending}`,
      bytes: readFileSync(await writtenByItk(ending)),
      count: ending === 'mnc' ? 5 : 60
    }))
  )),
  {
    name: 'htj2k.dcm',
    bytes: htj2kFile(true),
    from: htj2kFile(true).indexOf('\xff\x4f\xff\x51', 0, 'latin1'),
    count: 5
  },
  codec('rle', 100),
  codec('jpeg-lossless-fragments', 10),
  codec('jpeg-ls-signed', 6),
  codec('jpeg-2000-signed', 6),
  codec('jpeg-extended', 3),
  { name: 'a.tif', bytes: readFileSync(new URL('../fixtures/tiff/lzw.tif', import.meta.url)), count: 8 },
  { name: 'a.png', bytes: encode({ width: 10, height: 12, channels: 1, data: RAW }), count: 3 }
]

test.each(FORMATS)(
  'mutants of $name give a sound volume or a clear error',
  async ({ name, bytes, count = 150, from = 0, inSeries }) => {
    const folder = writeSeries(scratchFolder(), inSeries ? slices.slice(1) : [])
    let refused = 0
    for (let seed = 0; seed < count * ROUNDS; seed++) {
      const path = saved(name, mutated(bytes, seededRandom(seed), from), folder)
      const outcome = await readScan([inSeries ? folder : path]).catch((error: Error) => error)
      if (outcome instanceof InputError) {
        expect(outcome.message, `seed ${seed}`).not.toMatch(/undefined|\[object/)
        refused++
      } else if ('volume' in outcome) {
        const { grid, voxels } = outcome.volume
        const numbers = [...grid.originLps, ...grid.axes.flat(), ...grid.spacingMm.map(Math.log)]
        const sound = voxels.length === voxelCount(grid.size) && numbers.every(Number.isFinite) && !voxels.includes(NaN)
        expect(sound, `seed ${seed}`).toBe(true)
      } else throw new Error(`Seed ${seed} gave no clear error.`, { cause: outcome })
    }
    expect(refused).toBeGreaterThan(0)
  },
  60_000 * ROUNDS
)

test.each([
  ['seg.dcm', segFile(), 128],
  ['a.seg.nrrd', layeredFile(), 0]
])(
  'mutants of %s give a mask or a clear error',
  async (name, bytes, from) => {
    const folder = scratchFolder()
    for (let seed = 0; seed < 100 * ROUNDS; seed++) {
      const outcome = await readMask(saved(name, mutated(bytes, seededRandom(seed), from), folder), SCAN_GRID).catch(
        (error: Error) => error
      )
      if ('mask' in outcome) expect(outcome.mask, `seed ${seed}`).toHaveLength(voxelCount(SCAN_GRID.size))
      else expect(outcome, `seed ${seed}: ${outcome.stack}`).toBeInstanceOf(InputError)
    }
  },
  60_000 * ROUNDS
)
