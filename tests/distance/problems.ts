import { expect } from 'vitest'
import { COSTS } from '../../src/shared/distance/costs'
import type { DistanceProblem } from '../../src/shared/distance/problem'
import { STEP_KINDS, stepLengths } from '../../src/shared/distance/steps'
import { seededRandom } from '../../src/shared/random'
import { fromOffset, voxelCount, type Size3 } from '../../src/shared/volume/grid'
import { VOXEL_ARRAYS } from '../../src/shared/volume/volume'
import { mazeWalls } from '../../bench/maze'

/** Sizes on and around the borders of tiles. */
const LENGTHS = [1, 1, 2, 3, 7, 15, 16, 17, 30, 31, 32, 33, 47]

/** A problem of any size, voxel type, cost and steps, with noise, plateaus or a maze, and at times a mask. */
export function randomProblem(seed: number, fixedSize?: Size3): DistanceProblem {
  const random = seededRandom(seed)
  const below = (count: number) => Math.floor(random() * count)
  const pick = <T>(choices: readonly T[]) => choices[below(choices.length)]
  const anySize = (): Size3 => [pick(LENGTHS), pick(LENGTHS), pick(LENGTHS)]
  const image = (): Size3 =>
    pick<Size3>([
      [20 + below(60), 60 + below(80), 1],
      [1, 33, 127],
      [70, 1, 65]
    ])
  const size = fixedSize ?? (random() < 0.2 ? image() : anySize())
  const count = voxelCount(size)
  const cost = pick(COSTS)
  const walls = mazeWalls(size, seed)
  const value = pick<(voxel: number) => number>([
    () => 255 * random(),
    () => (random() < 0.4 ? 0 : 255 * random()),
    () => 0,
    (voxel) => (walls[voxel] ? 255 : 1),
    (voxel) => fromOffset(size, voxel).reduce((sum, place) => sum + 40 * (1 + Math.sin(place / 5)), 0),
    () => 10 ** (12 * random() - 6)
  ])
  const grey = new (pick(Object.values(VOXEL_ARRAYS)))(count).map((_, voxel) => value(voxel))
  if (cost === 'graymat') grey.forEach((value, voxel) => (grey[voxel] = Math.max(value, 0)))
  const share = pick([0.15, 0.5, 0.9])
  const mask = pick([undefined, undefined, walls.map((wall) => 1 - wall), walls.map(() => (random() < share ? 7 : 0))])
  const steps = stepLengths(pick(STEP_KINDS), { size, spacingMm: [0.3 + random(), 0.3 + random(), 0.3 + 3 * random()] })
  const seeds = Array.from({ length: pick([1, 2, 5, 60]) }, () => below(count))
  if (mask) mask[seeds[0]] = 1
  return { size, grey, cost, steps, mask, seeds }
}

export function expectSameMap(actual: Float32Array, expected: Float32Array, label = '') {
  expect(actual.length).toBe(expected.length)
  const voxel = expected.findIndex((distance, at) => !Object.is(distance, actual[at]))
  expect(voxel, `${label}: ${actual[voxel]} in place of ${expected[voxel]}`).toBe(-1)
}
