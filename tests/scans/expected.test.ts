import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readScan } from '../../src/main/io/scans/read-scan'
import { ChooseSeries } from '../../src/main/io/scans/scan'
import { InputError } from '../../src/shared/errors'
import { contains, nearestVoxel, toIndex, toOffset } from '../../src/shared/volume/grid'
import { interpolate } from '../../src/shared/volume/interpolate'
import { greyway } from '../support/cli'
import { scratchFolder, sharedPath } from '../support/folders'

interface Case {
  path: string
  about: string
  outcome: string
  series?: string
  probes: [number, number, number, number][]
}
const cases: Case[] = JSON.parse(readFileSync(sharedPath('scans', 'expected.json'), 'utf8'))
const withOutcome = (outcome: string) => cases.filter((entry) => entry.outcome === outcome)
const read = ({ path, series }: Case) => readScan([sharedPath('scans', path)], { series })
const convert = ({ path }: Case) => greyway('convert', sharedPath('scans', path), join(scratchFolder(), 'out.nii'))

describe('the public scans, against the values that pydicom and nibabel find', () => {
  test.each(withOutcome('exact'))('$path is exact: $about', async (entry) => {
    const { grid, voxels } = (await read(entry)).volume
    for (const [x, y, z, value] of entry.probes) {
      const voxel = nearestVoxel(toIndex(grid, [x, y, z]))
      expect(contains(grid.size, voxel)).toBe(true)
      expect(Math.abs(voxels[toOffset(grid.size, voxel)] - value)).toBeLessThanOrEqual(1e-3 + 1e-4 * Math.abs(value))
    }
  })

  test.each(withOutcome('resampled'))('$path is resampled: $about', async (entry) => {
    const { volume, notices } = await read(entry)
    const values = entry.probes.map((probe) => probe[3])
    const tolerance = 0.05 * (Math.max(...values) - Math.min(...values))
    const near = entry.probes.filter(([x, y, z, value]) => {
      const [i, j, k] = toIndex(volume.grid, [x, y, z])
      return Math.abs(interpolate(volume, i, j, k) - value) <= tolerance
    })
    expect(near.length / values.length).toBeGreaterThanOrEqual(0.9)
    expect(notices.join()).toMatch(/resampled/)
  })

  test.each(withOutcome('choose'))('$path asks for a series: $about', async (entry) => {
    await expect(read(entry)).rejects.toThrow(ChooseSeries)
    expect(convert(entry)).toMatchObject({ status: 1, stderr: expect.stringContaining('--series') })
  })

  test.each(withOutcome('refuse'))('$path is refused: $about', async (entry) => {
    await expect(read(entry)).rejects.toThrow(InputError)
    expect(convert(entry)).toMatchObject({ status: 1, stderr: expect.stringMatching(/cut short|no images/) })
  })
})
