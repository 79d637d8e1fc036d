import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { readScan } from '../../src/main/io/scans/read-scan'
import { COLOURS } from '../../src/renderer/work/colours'
import { nearestVoxel, toIndex, toOffset, type PointLps, type VoxelIndex } from '../../src/shared/volume/grid'
import { distance } from '../../src/shared/volume/vec3'
import type { Volume } from '../../src/shared/volume/volume'
import { clickVoxel, expectRouteDrawn, readout } from './views'
import { button, clickExport, routeLengthsMm } from './window'

export interface MainJobWindow {
  /** With the scan open, and nothing placed. */
  page: Page
  /** Gives the path of the file that the window saves when `trigger` runs. `name` is the one that it suggests. */
  saved(trigger: () => Promise<unknown>, name: string): Promise<string>
}

export interface MainJobScan {
  volume: Volume
  start: VoxelIndex
  /** Two ends. */
  ends: VoxelIndex[]
  lengthsMm: number[]
  /** The true centreline to each end. */
  centrelines: PointLps[][]
}

/** Clicks a start and two ends in the slices, checks the routes, exports the distance volume and reads it back. */
export async function mainJob({ page, saved }: MainJobWindow, scan: MainJobScan) {
  const { grid, voxels } = scan.volume
  const clicks = [scan.start, ...scan.ends]
  for (const [n, view] of (['coronal', 'axial', 'sagittal'] as const).entries()) {
    await clickVoxel(page, view, clicks[n])
    const value = expect.closeTo(voxels[toOffset(grid.size, clicks[n])], 0)
    if (n !== 1) await expect.poll(() => readout(page)).toEqual({ voxel: clicks[n], value })
    if (n === 0) continue
    const lengthMm = (await routeLengthsMm(page, n))[n - 1]
    expect(Math.abs(lengthMm / scan.lengthsMm[n - 1] - 1)).toBeLessThan(0.03)
  }
  await page.keyboard.press('Escape')
  const ownPart = scan.centrelines[1].filter((point) =>
    scan.centrelines[0].every((other) => distance(point, other) > 20)
  )
  await expectRouteDrawn(page, ownPart, COLOURS['Sky blue'])

  const casePath = await saved(() => button(page, 'Save the case').click(), 'case.greyway')
  const { work } = JSON.parse(readFileSync(casePath, 'utf8'))
  const placed = [work.start, ...work.ends.map(({ to }) => to)]
  expect(placed.map((point) => nearestVoxel(toIndex(grid, point)))).toEqual(clicks)

  const { volume } = await readScan([await saved(() => clickExport(page, 'distance volume'), 'distance.nii.gz')])
  const geometry = ({ spacingMm, originLps, axes }: typeof grid) => [...spacingMm, ...originLps, ...axes.flat()]
  expect(volume.grid.size).toEqual(grid.size)
  expect(geometry(volume.grid)).toEqual(geometry(grid).map((value) => expect.closeTo(value, 3)))
  expect(volume.voxels).toBeInstanceOf(Float32Array)
  const [atStart, ...atEnds] = clicks.map((voxel) => volume.voxels[toOffset(grid.size, voxel)])
  expect(atStart).toBe(0)
  expect(Math.min(...atEnds)).toBeGreaterThan(0)
}
