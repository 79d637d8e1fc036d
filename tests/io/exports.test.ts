import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { readImageNode, writeImageNode } from '@itk-wasm/image-io'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { readScan } from '../../src/main/io/scans/read-scan'
import { VOLUME_EXTENSIONS, volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import type { Grid } from '../../src/shared/volume/grid'
import { cross, normalize, scale } from '../../src/shared/volume/vec3'
import { VOXEL_ARRAYS, type Volume } from '../../src/shared/volume/volume'
import { greyway } from '../support/cli'
import { scratchFolder } from '../support/folders'
import { expectField, saved } from './checks'
import { ctSlices, evenHeights, PATIENT, writeSeries } from './dicom-files'
import { fieldOn, GRID, nifti, VALUES } from './image-files'

async function written(extension: string, volume: Volume, options = {}) {
  const path = join(scratchFolder(), `out${extension}`)
  await writeAtomically([volumeFile(path, volume, 'Made for a test', options)])
  return path
}
const near = (values: readonly number[]) => values.map((value) => expect.closeTo(value, 5))

describe.each(VOLUME_EXTENSIONS)('%s', (extension) => {
  test.each(Object.entries(VOXEL_ARRAYS))('keeps %s voxels, their place and their modality', async (_, Type) => {
    const voxels = new Type([...VALUES].map((value) => value * 1.5))
    const scan = await readScan([await written(extension, { grid: GRID, voxels }, { modality: 'MR' })])
    expect(scan).toMatchObject({ volume: { grid: GRID, voxels }, modality: 'MR', notices: [] })
  })

  test('is read alike by itk-wasm, and what that writes is read alike here', async () => {
    const voxels = Float32Array.from(VALUES)
    const image = await readImageNode(await written(extension, { grid: GRID, voxels }))
    expect(image).toMatchObject({ size: GRID.size, spacing: near(GRID.spacingMm), origin: near(GRID.originLps) })
    expect([...image.direction]).toEqual(near([0, 1, 2].flatMap((row) => GRID.axes.map((axis) => axis[row]))))
    expect([...image.data!]).toEqual([...voxels])
    const path = join(scratchFolder(), `itk${extension}`)
    await writeImageNode(image, path, { useCompression: true })
    expectField(await readScan([path]), 0, 1e-3)
  })

  test('from convert names its system and making, and no patient', async () => {
    const slices = ctSlices(evenHeights(4), { SeriesDescription: 'CTA of Secret' })
    const folder = writeSeries(join(scratchFolder(), 'Secret'), slices)
    saved('Secret.txt', 'A stray file, named in a notice.', folder)
    const path = join(scratchFolder(), `out${extension}`)
    expect(greyway('convert', folder, path, '--crop', '2:,:,1:3')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('notice: ')
    })
    const text = (extension === '.nii.gz' ? gunzipSync(readFileSync(path)) : readFileSync(path)).toString('latin1')
    expect(text).toMatch(/RAS mm|LPS mm|left-posterior-superior/)
    expect(text).toContain('Greyway convert: from DICOM; crop 2:12,0:10,1:3; not resampled')
    expect(text).not.toMatch(new RegExp(`Secret|${PATIENT.PatientID}|2\\.25\\.`))
    expectField(await readScan([path]), 0, 0)
  })
})

test('the qform says what the sform does, at any orientation', async () => {
  const whole = fc.integer({ min: -2, max: 2 })
  const vector = fc.tuple(whole, whole, whole)
  await fc.assert(
    fc.asyncProperty(vector, vector, fc.constantFrom(1, -1), async (a, b, hand) => {
      fc.pre(cross(a, b).some(Boolean))
      const [i, j] = [normalize(a), normalize(cross(a, b))]
      const grid: Grid = { ...GRID, axes: [i, j, scale(cross(i, j), hand)] }
      const bytes = readFileSync(await written('.nii', { grid, voxels: fieldOn(grid) }))
      bytes.writeInt16LE(0, 254)
      expectField(await readScan([saved('qform.nii', bytes)]), 0, 0.7)
    }),
    { seed: 2, numRuns: 60 }
  )
})

test('infinity is written as the value for unreached voxels, and stays in memory', async () => {
  const voxels = Float32Array.from(VALUES).fill(Infinity, 1)
  const { volume } = await readScan([await written('.nii', { grid: GRID, voxels }, { unreached: -1 })])
  expect([volume.voxels[0], volume.voxels[59], voxels[59]]).toEqual([VALUES[0], -1, Infinity])
})

describe('the commands', () => {
  const slices = [...ctSlices([0, 2, 6]), ...ctSlices([0, 2, 4], { SeriesNumber: 2, SeriesDescription: 'Venous' })]
  const study = writeSeries(scratchFolder(), slices)

  test('info lists the series, and describes the chosen one with its notices', () => {
    expect(greyway('info', study)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/--series 2 .*12x10x3.*Venous/)
    })
    const { stdout, stderr } = greyway('info', study, '--series', '1')
    expect(stdout).toMatch(/Size +12x10x4 voxels\nSpacing +0.5 x 1 x 2 mm\nOrigin +-5, -4, 10/)
    expect(stderr).toMatch(/^notice: .*missing 1 slice/)
    expect(JSON.parse(greyway('info', study, '--series', '2', '--json').stdout)).toMatchObject({
      ...{ size: [12, 10, 3], spacingMm: [0.5, 1, 2], originLps: [-5, -4, 10], modality: 'CT', notices: [] },
      series: [{ number: 2, description: 'Venous' }]
    })
  })

  test('convert refuses with a cause, and leaves no file', () => {
    const folder = scratchFolder()
    const input = saved('a.nii', nifti(), folder)
    const calls: [string[], number, RegExp][] = [
      [[study, join(folder, 'b.nii')], 1, /--series/],
      [[input, input], 1, /never overwritten/],
      [[input, join(folder, 'b.png')], 1, /\.nii, \.nii\.gz/],
      [[input, join(folder, 'b.nii'), '--crop', '3:1,:,:'], 2, /START below END/]
    ]
    for (const [args, status, cause] of calls) {
      expect(greyway('convert', ...args)).toEqual({ status, stdout: '', stderr: expect.stringMatching(cause) })
    }
    expect(readdirSync(folder)).toEqual(['a.nii'])
    expect(readFileSync(input)).toEqual(nifti())
  })
})
