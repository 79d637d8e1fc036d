import { describe, expect, test } from 'vitest'
import { Cancelled } from '../../src/shared/errors'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import { distance } from '../../src/shared/volume/vec3'
import { drawn, within } from './phantoms/plain'
import { distancesTo, errorsOf, requestFor, tracerFor } from './tracing'
import { mapped, noisy } from './variants'

// A stem, a ring with a short arm and a long one, and another stem.
const [from, to] = [[30, 16, 6], [30, 16, 74]] // prettier-ignore
const shortArm = [[30, 16, 0], [30, 16, 20], [18, 16, 40], [30, 16, 60], [30, 16, 80]] // prettier-ignore
const longArm = [[30, 16, 20], [54, 16, 32], [54, 16, 48], [30, 16, 60]] // prettier-ignore
const ring = drawn([64, 32, 80], (point) => (within(shortArm, 3.6, point) || within(longArm, 3.6, point) ? 350 : 40))
const tracer = tracerFor({ volume: ring, modality: 'CT' })
const trace = (rest = {}, start = from) => tracer.trace(requestFor(start, [to], rest)).routes[0]
const passes = (route, point) => route.points.some((place) => distance(place, point) < 1.5)

describe('steering a route', () => {
  test('it takes the shorter vessel, unless a via point or a no-go sphere says otherwise', () => {
    expect(passes(trace(), [54, 16, 40])).toBe(false)
    for (const rest of [{ ends: [{ to, via: [[53, 17, 40]] }] }, { noGo: [{ centre: [18, 16, 40], radiusMm: 8 }] }]) {
      const route = trace(rest)
      expect([passes(route, [54, 16, 40]), route.warnings]).toEqual([true, []])
    }
  })

  test('a click just outside the wall snaps to the middle, unless snapping is off', () => {
    const click = [35, 16, 6]
    expect(distance(trace({}, click).points[0], from)).toBeLessThan(0.4)
    expect(trace({ settings: { snap: false } }, click).points[0]).toEqual(click)
  })

  test('the lumen range is reported, and the user’s own is obeyed', () => {
    const [low, high] = trace().lumen!
    expect([low > 40 && low < 350, high > 350]).toEqual([true, true])
    const wrong = trace({ settings: { lumen: [600, 900] } })
    expect(wrong.warnings.join()).toContain('no vessel with values of 600 to 900')
    expect(wrong.minDiameterMm).toBeNull()
  })

  test('a dark vessel is traced by its range', () => {
    const dark = tracerFor({ volume: mapped(ring, (value) => 400 - value), modality: 'MR' })
    const [route] = dark.trace(requestFor(from, [to], { settings: { lumen: [0, 200] } })).routes
    expect(distancesTo(trace().points, route.points).meanMm).toBeLessThan(0.3)
  })

  test('a point outside the volume, and an end that cannot be reached, are errors and give no line', () => {
    expect(() => trace({}, [30, 16, 90])).toThrow(/The start lies outside the volume/)
    expect(() => trace({ noGo: [{ centre: to, radiusMm: 3 }] })).toThrow(/The end lies in a no-go sphere/)
    const mask = new Uint8Array(ring.voxels.length).fill(1).fill(0, 64 * 32 * 40, 64 * 32 * 41)
    for (const cost of ['vessel', 'docs']) {
      const walled = () =>
        tracerFor({ volume: ring, modality: 'CT', mask }).trace(requestFor(from, [to], { settings: { cost } }))
      expect(walled).toThrow(/The end cannot be reached/)
    }
  })

  test('the preview follows the cursor along the vessel, and leaves the traced route as it was', () => {
    const before = trace()
    for (const end of [[18, 16, 40], [30, 16, 64], to]) {
      const line = tracer.preview(requestFor(from, [end]))
      expect(distancesTo(before.points, line).meanMm).toBeLessThan(0.5)
      expect(distance(line.at(-1)!, end)).toBeLessThan(2)
    }
    expect(trace()).toEqual(before)
  })

  test('a cancel stops it', () => {
    const progress = () => {
      throw new Cancelled()
    }
    expect(() => tracer.trace(requestFor(from, [to]), { progress })).toThrow(Cancelled)
  })
})

test.each(['CT', 'unknown'])('a click in a thin vessel does not snap to the bone that it touches (%s)', (modality) => {
  const value = ([x, y]) => (Math.hypot(x - 6, y - 12) < 1.1 ? 350 : Math.hypot(x - 15, y - 12) < 8 ? 1100 : 40)
  const volume = noisy(drawn([64, 60, 80], value, [0.4, 0.4, 0.5]), 15)
  const [route] = tracerFor({ volume, modality }).trace(requestFor([6, 12, 4], [[6, 12, 36]])).routes
  expect(
    distancesTo(
      [
        [6, 12, 0],
        [6, 12, 40]
      ],
      route.points
    ).meanMm
  ).toBeLessThan(0.3)
})

test('on the sample, both iliacs share one trunk, and match the truth', () => {
  const { volume, start, ends, centrelines, minDiametersMm } = samplePhantom()
  const { routes } = tracerFor({ volume, modality: 'CT' }).trace(requestFor(start, ends))
  expect(distancesTo(routes[0].points, routes[1].points.slice(0, 150)).greatestMm).toBeLessThan(0.01)
  routes.forEach((route, n) => {
    const errors = errorsOf(route, { centreline: centrelines[n], minDiameterMm: minDiametersMm[n], voxelMm: 1 })
    expect(errors.meanMm).toBeLessThan(0.3)
    expect(Math.abs(errors.lengthPercent)).toBeLessThan(1.5)
    expect(Math.abs(errors.diameterMm!)).toBeLessThan(0.5)
    expect(route.outsideLumen).toEqual([])
    expect(route.maxCalciumDeg).toBeGreaterThan(20)
  })
})
