import { describe, expect, test } from 'vitest'
import { DistanceTransformer } from '../../src/main/engine/transform'
import { mapSettingsSchema } from '../../src/shared/protocol/settings'
import { seededRandom } from '../../src/shared/random'
import {
  axialGrid,
  fromOffset,
  nearestVoxel,
  toIndex,
  toOffset,
  toPatient,
  voxelCount
} from '../../src/shared/volume/grid'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import { addScaled, distance, dot, normalize, subtract, type Vec3 } from '../../src/shared/volume/vec3'

const voxelAt = (grid, point) => toOffset(grid.size, nearestVoxel(toIndex(grid, point)))
const along = (volume, points, given = {}, rest = {}) =>
  new DistanceTransformer(volume, { modality: 'CT' }).compute({
    seeds: { voxels: points.map((point) => voxelAt(volume.grid, point)) },
    settings: mapSettingsSchema.parse({ cost: 'vessel', ...given }),
    ...rest
  })

/** A straight vessel through the middle of a scan 72 mm wide, and the centre of the voxel so many mm along it. */
function tube(direction: Vec3, radiusMm: number, spacingMm: Vec3, { flat = false, lumenHu = 350 } = {}) {
  const size = spacingMm.map((mm, axis) => (flat && axis === 2 ? 1 : Math.round(72 / mm))) as unknown as Vec3
  const grid = axialGrid(size, spacingMm)
  const middle = toPatient(grid, [size[0] >> 1, size[1] >> 1, size[2] >> 1])
  const axis = normalize(direction)
  const random = seededRandom(1)
  const voxels = new Int16Array(voxelCount(size)).map((_, voxel) => {
    const away = subtract(toPatient(grid, fromOffset(size, voxel)), middle)
    const offMm = Math.sqrt(Math.max(dot(away, away) - dot(away, axis) ** 2, 0))
    return 40 + (lumenHu - 40) * Math.min(Math.max(radiusMm + 0.5 - offMm, 0), 1) + 40 * (random() - 0.5)
  })
  const at = (mm: number) => toPatient(grid, nearestVoxel(toIndex(grid, addScaled(middle, axis, mm))))
  return { volume: { grid, voxels }, at }
}

describe('on the sample', () => {
  const { volume, start, centrelines } = samplePhantom()
  const { distances, reached, notices } = along(volume, [start])

  test('the map is within 3% of the length along each centreline', () => {
    for (const line of centrelines) {
      let mm = 0
      line.slice(1).forEach((point, n) => {
        mm += distance(point, line[n])
        if (mm > 40) expect(Math.abs(distances[voxelAt(volume.grid, point)] / mm - 1), `at ${mm} mm`).toBeLessThan(0.03)
      })
    }
    expect(notices).toEqual([])
  })

  test('the spine, which touches the arteries, is unreached', () => {
    const bone = volume.voxels.filter((value, voxel) => value > 200 && distances[voxel] === Infinity).length
    expect([reached < 47_000, bone > 100_000]).toEqual([true, true])
  })
})

test.each<[Vec3, number, Vec3, boolean?]>([
  [[0, 0, 1], 4, [1, 1, 1]],
  [[1, 0.41, 0], 1.5, [1, 1, 1]],
  [[1, 0.41, 0.32], 3, [1, 1, 1]],
  [[1, 1, 1], 9, [1, 1, 1]],
  [[0.3, 0.5, 1], 5, [0.8, 0.8, 2.5]],
  [[1, 0.2, 0.3], 4, [0.8, 0.8, 2]],
  [[0.86, -0.42, 0.28], 4, [0.7, 0.7, 3]],
  [[-0.62, 0.78, -0.1], 2.5, [0.7, 0.7, 3]],
  [[1, 0.41, 0], 2, [0.5, 0.5, 1], true]
])('a straight tube along %j, of radius %d in voxels of %j, is within 3%', (direction, radiusMm, spacingMm, flat) => {
  const { volume, at } = tube(direction, radiusMm, spacingMm, { flat })
  const { distances } = along(volume, [at(-30)])
  expect(Math.abs(distances[voxelAt(volume.grid, at(30))] / distance(at(-30), at(30)) - 1)).toBeLessThan(0.03)
  expect(volume.voxels.some((value, voxel) => distances[voxel] < Infinity && value < 70)).toBe(false)
})

describe('seeds', () => {
  const { volume, at } = tube([0, 0, 1], 4, [1.5, 1.5, 1.5])
  const aside = (mm: number) => addScaled(at(0), [1, 0, 0], mm)

  test('share the lumen by the nearest, up to the greatest distance', () => {
    const { labels } = along(volume, [at(-30), at(30)], { maxDistance: 20 }, { wantLabels: true })
    expect([-15, 0, 15].map((mm) => labels![voxelAt(volume.grid, at(mm))])).toEqual([1, 0, 2])
  })

  test('beside the lumen are moved, and those far from it ignored, with a notice', () => {
    const { distances, notices } = along(volume, [aside(25), aside(6)])
    expect(distances[voxelAt(volume.grid, at(0))]).toBe(0)
    expect(notices).toEqual([expect.stringMatching(/1 of the 2 .* just outside/), expect.stringMatching(/ignored/)])
  })

  test('in no vessel are refused, unless the lumen’s values are given', () => {
    expect(() => along(volume, [aside(25)])).toThrow(/does not lie in a bright vessel/)
    expect(() => along(volume, [aside(25)], { lumen: [200, 500] })).toThrow(/from 200 to 500/)
    expect(along(volume, [aside(25)], { lumen: [0, 500] }).reached).toBe(volume.voxels.length)
  })

  test('do not spread beyond a mask', () => {
    const mask = new Uint8Array(volume.voxels.length).fill(1, 0, volume.voxels.length / 2)
    const { distances } = along(volume, [at(-30)], {}, { mask })
    expect([-6, 6].map((mm) => distances[voxelAt(volume.grid, at(mm))])).toEqual([expect.closeTo(24, 0), Infinity])
  })

  test('in a faint lumen bring a warning', () => {
    const faint = tube([0, 0, 1], 6, [1.5, 1.5, 1.5], { lumenHu: 160 })
    expect(along(faint.volume, [faint.at(0)]).notices).toEqual([expect.stringMatching(/only 1[56]\d HU/)])
  })
})
