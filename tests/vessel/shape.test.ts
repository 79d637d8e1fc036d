import { expect, test } from 'vitest'
import { loadTileEngine } from '../../src/main/engine/load'
import { Cells } from '../../src/shared/vessel/shape/cells'
import { findShape, RADIUS_PER_SCALE } from '../../src/shared/vessel/shape/tubularity'
import { drawn } from './phantoms/plain'
import { noisy } from './variants'

const MIDDLE = [32, 32, 32] as const

function shapeOf(isBright, threads = 1) {
  const volume = noisy(
    drawn([65, 65, 65], (point) => (isBright(point.map((mm) => mm - 32)) ? 300 : 0)),
    1
  )
  const cells = new Cells(volume.grid, { low: [0, 0, 0], high: volume.grid.size }, 1)
  const contrast = { background: 0, contrast: 300, cap: Infinity }
  const shape = findShape(loadTileEngine(threads).filters, volume, cells, contrast, { withScales: true })
  return { shape, middle: cells.cellAt(MIDDLE) }
}

test.each([2, 4, 9])(
  'a slanting tube of radius %d mm is tubular on its axis, at a scale that gives its radius',
  (mm) => {
    const { shape, middle } = shapeOf(([x, y, z]) => Math.hypot((x - y) / Math.SQRT2, z) < mm)
    expect(shape.tubularity[middle]).toBeGreaterThan(0.4)
    expect(Math.abs(Math.log((RADIUS_PER_SCALE * shape.scaleMm![middle]) / mm))).toBeLessThan(Math.log(1.6))
  }
)

test.each([
  ['a ball', ([x, y, z]) => Math.hypot(x, y, z) < 6, 0.3],
  ['a sheet', ([x]) => Math.abs(x) < 3, 0.35],
  ['the face of a block', ([x]) => x < 1, 0.1]
])('%s is less so', (_, isBright, most) => {
  const { shape, middle } = shapeOf(isBright)
  expect(shape.tubularity[middle]).toBeLessThan(most)
})

test('there is a valley between two tubes that nearly touch, and none on their axes', () => {
  const { shape, middle } = shapeOf(([x, y]) => Math.hypot(Math.abs(x) - 6.6, y) < 6)
  expect(shape.valley[middle]).toBeGreaterThan(0.15)
  expect(shape.valley[middle + 7]).toBeLessThan(0.01)
})

test('the filters give the same on any number of threads', () => {
  const [one, three] = [1, 3].map((threads) => shapeOf(([x, y, z]) => Math.hypot(x - z / 3, y) < 5, threads).shape)
  expect(three.tubularity.every((value, cell) => value === one.tubularity[cell])).toBe(true)
})
