import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { readScan } from '../../src/main/io/scans/read-scan'
import type { Scan } from '../../src/main/io/scans/scan'
import type { ScanSelection } from '../../src/shared/protocol/scan'
import { fromOffset, toIndex, toPatient } from '../../src/shared/volume/grid'
import { interpolate } from '../../src/shared/volume/interpolate'
import { addScaled, type Vec3 } from '../../src/shared/volume/vec3'
import { scratchFolder } from '../support/folders'
import type { Attributes } from './dicom-encoding'
import { field, writeSeries } from './dicom-files'

export function saved(name: string, bytes: Uint8Array | string, folder = scratchFolder()) {
  writeFileSync(join(folder, name), bytes)
  return join(folder, name)
}

export const openSlices = (slices: Attributes[], selection?: ScanSelection) =>
  readScan([writeSeries(scratchFolder(), slices)], selection)

/** Every voxel holds the made-up patient's value at its own place, so geometry and values are both right. */
export function expectField({ volume: { grid, voxels } }: Pick<Scan, 'volume'>, lift = 0, tolerance = 0.51) {
  let worst = 0
  voxels.forEach((value, offset) => {
    worst = Math.max(worst, Math.abs(value - lift - field(toPatient(grid, fromOffset(grid.size, offset)))))
  })
  expect(worst).toBeLessThanOrEqual(tolerance)
}

/** For a resampled scan, whose corners no slice covers: the value in the middle of each slice as it was stored. */
export function expectFieldAtSlices({ volume }: Scan, slices: Attributes[]) {
  for (const slice of slices) {
    const [a, b, c, d, e, f] = slice.ImageOrientationPatient as number[]
    const place = addScaled(addScaled(slice.ImagePositionPatient as Vec3, [a, b, c], 3), [d, e, f], 4)
    const [i, j, k] = toIndex(volume.grid, place)
    expect(Math.abs(interpolate(volume, i, j, k) - field(place))).toBeLessThan(2)
  }
}

export const expectNotice = ({ notices }: Pick<Scan, 'notices'>, pattern: RegExp) =>
  expect(notices.join('\n')).toMatch(pattern)
