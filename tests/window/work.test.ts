import { describe, expect, test } from 'vitest'
import { checkVoxelLimit } from '../../src/main/io/files/limits'
import { cropInRefusal } from '../../src/renderer/work/crop'
import { fitWork } from '../../src/renderer/work/fit'
import { countWithin, frontAt, shareOf } from '../../src/renderer/work/front'
import { withVia } from '../../src/renderer/work/via'
import { fileStem, inWindowWords } from '../../src/renderer/work/wording'
import { messageOf } from '../../src/shared/errors'
import { workSchema } from '../../src/shared/protocol/work'
import { axialGrid } from '../../src/shared/volume/grid'

const named = { id: 'a', name: 'A', colour: '#e69f00' }

describe('work on another scan', () => {
  const grid = axialGrid([10, 10, 10])
  const work = workSchema.parse({
    start: [1, 1, 1],
    ends: [
      {
        ...named,
        to: [2, 2, 2],
        via: [
          [1, 1, 8],
          [1, 1, 2]
        ],
        stretchMm: [0, 1]
      }
    ],
    seedGroups: [{ ...named, points: [{ position: [9, 9, 9] }], painted: [5, 3] }],
    mask: { name: 'mask', runs: [0, 500] }
  })

  test('keeps painted voxels and the mask on the same grid', () => {
    const fitted = fitWork(work, grid, axialGrid([10, 10, 10]))
    expect(fitted.work).toMatchObject({ seedGroups: work.seedGroups, mask: work.mask })
    expect(fitted.notices).toEqual([])
  })

  test('drops them on a grid of the same size in another place', () => {
    const fitted = fitWork(work, grid, axialGrid([10, 10, 10], [1, 1, 1], [0.2, 0, 0]))
    expect(fitted.work).toMatchObject({ start: work.start, mask: null, seedGroups: [{ painted: [] }] })
    expect(fitted.notices).toEqual([expect.stringContaining('Painted seeds and masks')])
  })

  test('leaves out the points beyond a crop, and says so', () => {
    const fitted = fitWork(work, grid, axialGrid([10, 10, 5]))
    expect(fitted.work.ends).toEqual([{ ...named, to: [2, 2, 2], via: [[1, 1, 2]] }])
    expect(fitted.work.seedGroups[0].points).toEqual([])
    expect(fitted.notices.at(-1)).toContain('2 points')
  })
})

test('a via point goes between the points that it lies between', () => {
  const end = { ...named, to: [0, 0, 100], via: [[5, 0, 50]] } as const
  expect(withVia([0, 0, 0], end, [5, 0, 20])).toEqual([
    [5, 0, 20],
    [5, 0, 50]
  ])
  expect(withVia([0, 0, 0], end, [5, 0, 80])).toEqual([
    [5, 0, 50],
    [5, 0, 80]
  ])
})

describe('the front', () => {
  const distances = Float32Array.from({ length: 1e5 }, (_, n) => (n % 10 === 0 ? Infinity : n / 7))

  test('takes in every reached voxel at the end of its slider', () => {
    expect(countWithin(distances, frontAt(1, distances.at(-1)!))).toBe(9e4)
  })

  test('is estimated closely from a sample', () => {
    expect(countWithin(distances, 5000, 5000) / countWithin(distances, 5000)).toBeCloseTo(1, 1)
  })

  test('puts the slider back where it was', () => {
    expect(shareOf(frontAt(0.3, 81234), 81234)).toBeCloseTo(0.3, 3)
  })
})

test('the reader’s refusal of a large scan gives the crop dialog its size and a first crop', () => {
  let refusal = ''
  try {
    checkVoxelLimit('ct 1x2x3.nii', [3000, 400, 2900])
  } catch (error) {
    refusal = messageOf(error)
  }
  expect(cropInRefusal(refusal)).toEqual({
    size: [3000, 400, 2900],
    box: [
      [0, 512],
      [0, 400],
      [0, 512]
    ]
  })
  expect(inWindowWords(refusal)).toMatch(/^ct 1x2x3.nii is too large.*million\.$/)
})

test.each([
  ['aorta-mra.nii.gz', 'aorta-mra'],
  ['../<b>CT</b>: Bäuch?', 'b-CT-b-Bäuch'],
  ['***', 'scan']
])('%s is saved as %s', (description, stem) => {
  expect(fileStem(description)).toBe(stem)
})
