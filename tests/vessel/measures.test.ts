import { describe, expect, test } from 'vitest'
import { measureStretch } from '../../src/shared/vessel/measure/measures'
import { drawn } from './phantoms/plain'
import { requestFor, tracerFor } from './tracing'

const FINE = [0.5, 0.5, 0.5] as const
const traceIn = (volume, from, to, modality = 'CT') =>
  tracerFor({ volume, modality }).trace(requestFor(from, [to])).routes[0]
const near = (value, tolerance) =>
  expect.toSatisfy((actual) => Math.abs(actual - value) <= tolerance, `${value} ± ${tolerance}`)

describe('half a circle of radius 25 mm', () => {
  const volume = drawn([70, 20, 70], ([x, y, z]) =>
    Math.hypot(Math.hypot(x - 35, z - 35) - 25, y - 10) < 4.2 && z > 25 ? 400 : 30
  )
  const route = traceIn(volume, [10, 10, 35], [60, 10, 35])

  test('has the length, tortuosity, curvature and angulation that geometry gives', () => {
    expect(route).toMatchObject({
      lengthMm: near(25 * Math.PI, 0.8),
      chordMm: near(50, 0.3),
      tortuosity: near(Math.PI / 2, 0.02),
      meanCurvaturePerMm: near(1 / 25, 0.003),
      angulation: { degrees: near(((15 / 25) * 180) / Math.PI, 2), armMm: 15 }
    })
  })

  test('a stretch has measures of its own, whichever end is given first', () => {
    const quarter = measureStretch(route, 10, 10 + 12.5 * Math.PI)
    expect(quarter).toMatchObject({ lengthMm: near(12.5 * Math.PI, 1e-6), chordMm: near(25 * Math.SQRT2, 0.3) })
    expect(measureStretch(route, 10 + 12.5 * Math.PI, 10)).toEqual(quarter)
    expect(measureStretch(route, 10, 30).angulation).toBeNull()
  })
})

test('an elliptical lumen has its own least, greatest and equivalent diameter', () => {
  const volume = drawn([64, 64, 80], ([x, y]) => (Math.hypot((x - 16.2) / 7, (y - 15.9) / 4) < 1 ? 400 : 30), FINE)
  const { stations } = traceIn(volume, [18, 15, 5], [14, 17, 35])
  expect(stations[30].section).toMatchObject({
    leastDiameterMm: near(8, 0.3),
    greatestDiameterMm: near(14, 0.5),
    equivalentDiameterMm: near(2 * Math.sqrt(28), 0.2),
    areaMm2: near(28 * Math.PI, 2.5)
  })
})

test('the least diameter is that of the narrowest place, and says where that is', () => {
  const radius = (z) => 6 - 3.5 * Math.exp(-0.5 * ((z - 28) / 4) ** 2)
  const volume = drawn([64, 64, 100], ([x, y, z]) => (Math.hypot(x - 16.2, y - 15.9) < radius(z) ? 400 : 30), FINE)
  expect(traceIn(volume, [16, 16, 5], [16, 16, 45])).toMatchObject({
    minDiameterMm: near(5, 0.4),
    minDiameterAtMm: near(23, 1.5),
    maxDiameterMm: near(12, 0.5),
    warnings: []
  })
})

test.each([0, 90, 180, 360])('calcium round %d° of the wall is measured in CT only, and is no lumen', (degrees) => {
  const volume = drawn(
    [64, 64, 80],
    ([x, y, z]) => {
      const [mm, angle] = [Math.hypot(x - 16.2, y - 15.9), 180 + (Math.atan2(y - 15.9, x - 16.2) * 180) / Math.PI]
      return mm < 5 ? 350 : mm < 7 && angle < degrees && Math.abs(z - 20) < 5 ? 1100 : 30
    },
    FINE
  )
  expect(traceIn(volume, [16, 16, 4], [16, 16, 36])).toMatchObject({
    maxCalciumDeg: near(degrees, 15),
    minDiameterMm: near(10, 0.5),
    maxDiameterMm: near(10, 0.8)
  })
  expect(traceIn(volume, [16, 16, 4], [16, 16, 36], 'MR').maxCalciumDeg).toBeNull()
})
