import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runsWithout, strokeRuns, unionOfRuns } from '../../src/renderer/work/brush'
import { axialGrid, fromOffset, toPatient } from '../../src/shared/volume/grid'
import { countInRuns, offsetsInRuns, toRuns } from '../../src/shared/volume/runs'

describe('the brush', () => {
  const grid = axialGrid([40, 40, 20], [0.5, 0.5, 2])
  const at = (i: number, j: number, k: number) => toPatient(grid, [i, j, k])
  const voxelsOf = (runs: readonly number[]) => [...offsetsInRuns(runs)].map((offset) => fromOffset(grid.size, offset))

  test('paints a disc in one slice, with its radius in mm', () => {
    const runs = strokeRuns(grid, { from: at(20, 20, 7), to: at(20, 20, 7), radiusMm: 5, normal: [0, 0, 1] })
    expect(new Set(voxelsOf(runs).map(([, , k]) => k))).toEqual(new Set([7]))
    // The number of whole points within 10 of the origin.
    expect(countInRuns(runs)).toBe(317)
  })

  test('reaches through the slices as a ball', () => {
    const runs = strokeRuns(grid, { from: at(20, 20, 7), to: at(20, 20, 7), radiusMm: 5 })
    expect(new Set(voxelsOf(runs).map(([, , k]) => k))).toEqual(new Set([5, 6, 7, 8, 9]))
  })

  test('leaves no gap on a fast move, and stops at the edge of the scan', () => {
    const runs = strokeRuns(grid, { from: at(-9, 3, 0), to: at(60, 3, 0), radiusMm: 0.2, normal: [0, 0, 1] })
    expect(runs).toEqual([3 * 40, 40])
  })

  test('paints the voxel under a tip that is smaller than a voxel', () => {
    const tip = at(4.4, 4.4, 1)
    expect(voxelsOf(strokeRuns(grid, { from: tip, to: tip, radiusMm: 0.05 }))).toEqual([[4, 4, 1]])
  })

  test('paints nothing from outside the scan', () => {
    expect(strokeRuns(grid, { from: at(40.6, 4, 1), to: at(40.6, 4, 1), radiusMm: 0.3 })).toEqual([])
  })
})

test('runs are joined and subtracted as sets are', () => {
  const offsets = fc.array(fc.nat(60), { maxLength: 50 })
  const property = fc.property(offsets, offsets, (a, b) => {
    expect(unionOfRuns(toRuns(a), toRuns(b))).toEqual(toRuns([...a, ...b]))
    expect(runsWithout(toRuns(a), toRuns(b))).toEqual(toRuns(a.filter((offset) => !b.includes(offset))))
  })
  fc.assert(property, { seed: 1 })
})
