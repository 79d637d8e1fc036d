import { describe, expect, it } from 'vitest'
import { bearingsOf, columnsAlong, sectionFrame } from '../../src/shared/volume/bearings'
import { axialGrid, fromOffset, toOffset, toPatient, voxelCount, type Grid } from '../../src/shared/volume/grid'
import { straighten } from '../../src/shared/volume/straighten'
import { cross, dot, type Vec3 } from '../../src/shared/volume/vec3'
import { line, routeThrough } from './support'

/** Left-handed and anisotropic, from -20 to 20 mm each way. */
// prettier-ignore
const grid: Grid = { size: [41, 21, 81], spacingMm: [1, 2, 0.5], originLps: [-20, -20, -20], axes: [[0, 1, 0], [1, 0, 0], [0, 0, 1]] }

function volumeOf(value: (point: Vec3) => number) {
  const voxels = Float32Array.from({ length: voxelCount(grid.size) }, (_, n) =>
    value(toPatient(grid, fromOffset(grid.size, n)))
  )
  return { grid, voxels }
}
const near = (wanted: number[]) => wanted.map((value) => expect.closeTo(value, 3))

describe('the straightened volume', () => {
  const helix = routeThrough(
    Array.from({ length: 80 }, (_, n) => [8 * Math.cos(n / 20), 8 * Math.sin(n / 20), n / 5 - 8])
  )

  it.each([0, 70])('has the route as its axis, and is not mirrored, at %i°', (angleDeg) => {
    const coordinates = [0, 1, 2].map((axis) =>
      straighten(
        volumeOf((point) => point[axis]),
        helix,
        { angleDeg, widthMm: 4 }
      )
    )
    const { size } = coordinates[0].grid
    const placeOf = (index: Vec3) => coordinates.map(({ voxels }) => voxels[toOffset(size, index)]) as unknown as Vec3
    expect(toPatient(coordinates[0].grid, [4, 4, 10])).toEqual([0, 0, 5])
    expect(placeOf([4, 4, 0])).toEqual(near([8, 0, -8]))
    const middle = placeOf([4, 4, 30])
    const [i, j, k] = [placeOf([5, 4, 30]), placeOf([4, 5, 30]), placeOf([4, 4, 31])].map(
      (place) => place.map((mm, axis) => (mm - middle[axis]) / 0.5) as unknown as Vec3
    )
    expect(dot(cross(i, j), k)).toBeCloseTo(1, 2)
  })

  it('fills what lies beyond the scan with its least value', () => {
    const { voxels } = straighten(
      volumeOf(([x]) => x + 100),
      line([18, 0, 0], [0, 0, 1], 3),
      { widthMm: 10 }
    )
    expect(voxels.filter((value) => value === Math.min(...voxels)).length).toBeGreaterThan(100)
    expect(Math.min(...voxels)).toBeGreaterThan(110)
  })
})

describe('the pictures of a route', () => {
  it.each([1, -1])('show a section as an axial slice does, whichever way the route runs: %i', (sign) => {
    const route = line([0, 0, 0], [0, 0, sign], 5)
    const bearings = bearingsOf(route, grid)
    const { u, v, tangent } = sectionFrame(route, bearings, 2)
    expect([u, v, tangent]).toEqual([near([1, 0, 0]), near([0, 1, 0]), near([0, 0, 1])])
    // Right x down is the line of sight: from the front, towards the back.
    expect(cross([0, 0, sign], columnsAlong(route, bearings, 0)(2).down)).toEqual(near([0, 1, 0]))
  })

  it('cut a 2D image in its own plane', () => {
    const route = line([0, 0, 0], [1, 0, 0], 5)
    expect(columnsAlong(route, bearingsOf(route, axialGrid([9, 9, 1])), 0)(2).down).toEqual(near([0, 1, 0]))
  })
})
