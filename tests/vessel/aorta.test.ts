import { describe, expect, test } from 'vitest'
import { Cancelled } from '../../src/shared/errors'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import { againstTruth, autoRoutes, coursesIn } from './automatic'
import { aneurysm, diseased, dissection, narrowing } from './diseases'
import { drawn } from './phantoms/plain'
import { cropped, mirrored, turned } from './poses'
import { distancesTo, requestFor, tracerFor } from './tracing'
import { mapped, reordered } from './variants'

const { volume, centrelines, start, ends } = samplePhantom()
const ct = (volume) => ({ volume, modality: 'CT' })
const inPlace = (volume) => ({ volume, place: (point) => point })
const ILIACS = ['Right iliac', 'Left iliac']
const WHOLE = [0, 1]

function expectBothIliacs(posed, truths = centrelines) {
  const { names, lines, notices } = coursesIn(ct(posed.volume))
  expect(names).toEqual(ILIACS)
  lines.forEach((line, side) => {
    const { missedMm, strayMm, isForwards } = againstTruth(line, truths[side], posed)
    expect([missedMm < 10, strayMm < 30, isForwards]).toEqual([true, true, true])
  })
  return notices
}

test('on the sample, both routes lie on the true centrelines and the clicked routes, from edge to edge, with no via point', () => {
  const { names, routes, request, notices } = autoRoutes(ct(volume))
  expect([names, notices, request.ends.flatMap(({ via }) => via)]).toEqual([ILIACS, [], []])
  const clicked = tracerFor(ct(volume)).trace(requestFor(start, ends)).routes
  routes.forEach(({ points }, side) => {
    expect(distancesTo(points, clicked[side].points.slice(10, -10)).greatestMm).toBeLessThan(1)
    expect(distancesTo(points, centrelines[side]).meanMm).toBeLessThan(0.5)
    expect([points[0][2] > 118, points.at(-1)[2] < -120]).toEqual([true, true])
  })
})

describe('both iliacs are found', () => {
  test.each([
    ['with the axes in another order', () => inPlace(reordered(volume))],
    ['turned by 15 degrees', () => turned(volume, [1, 1, 1], 15)],
    ['turned, with air in the corners', () => turned(volume, [1, 0, 0], 15, -1024)],
    ['beside a cava that is longer than the aorta', () => cropped(volume, [WHOLE, WHOLE, [0.25, 0.75]])],
    ['in a pelvis with a stump of aorta', () => cropped(volume, [WHOLE, WHOLE, [0, 0.62]])]
  ])('%s', (_, pose) => expect(expectBothIliacs(pose())).toEqual([]))

  test.each([
    ['an aneurysm of 56 mm', [20, 90], aneurysm(28)],
    ['a dissection', [0, 80], dissection(0.7)],
    ['an occlusion of 20 mm', [225, 245], narrowing(0)]
  ])('through %s', (_, stretch, disease) => {
    expectBothIliacs(inPlace(diseased(volume, centrelines[1], stretch, disease)))
  })
})

describe('the sides', () => {
  test('come from patient space', () => {
    expect(expectBothIliacs(mirrored(volume, 0), centrelines.toReversed())).toEqual([])
  })

  test('are in doubt where the file does not say how the patient lies', () => {
    expect(coursesIn({ ...ct(volume), unoriented: true }).notices.join()).toMatch(/does not say how.*may be swapped/)
  })

  test.each([1, 2])('are in doubt where the anatomy contradicts axis %i of the file', (axis) => {
    expect(expectBothIliacs(mirrored(volume, axis)).join()).toMatch(/does not lie as.*may be swapped/)
  })
})

test('a scan that ends above the fork gives one route', () => {
  const { names, notices } = coursesIn(ct(cropped(volume, [WHOLE, WHOLE, [0.65, 1]]).volume))
  expect([names, notices]).toEqual([['Aorta'], []])
})

test.each([
  ['common', [105, 190], /the other iliac may be occluded/],
  ['external', [205, 290], /left iliac could not be followed/]
])('a long occlusion of a %s iliac is told', (_, stretch, notice) => {
  const { notices } = coursesIn(ct(diseased(volume, centrelines[1], stretch, narrowing(0))))
  expect(notices.join()).toMatch(notice)
})

test('a lost end is a doubt of its route alone, so that a cohort’s summary puts the case first', () => {
  const scan = ct(diseased(volume, centrelines[1], [205, 290], narrowing(0)))
  const { routes, request, notices } = autoRoutes(scan)
  expect([routes[0].doubts, notices]).toEqual([[], []])
  expect(routes[1].doubts.at(-1)).toMatchObject({ toMm: routes[1].lengthMm })
  expect(routes[1].warnings.join()).toMatch(/left iliac could not be followed/)
  expect(routes[0]).toEqual(tracerFor(scan).trace(request).routes[0])
})

test.each([
  ['blood without contrast', () => mapped(volume, (hu) => (hu > 60 && hu < 450 ? 45 : hu))],
  ['the spine alone', () => cropped(volume, [WHOLE, [0.62, 1], WHOLE]).volume],
  ['one iliac alone', () => cropped(volume, [[0.55, 1], WHOLE, [0, 0.45]]).volume],
  ['a flat volume', () => drawn([40, 40, 40], () => 300)],
  ['one slice', () => cropped(volume, [WHOLE, WHOLE, [0.9, 0.905]]).volume],
  [
    'a wide vein under the skin',
    () =>
      drawn([90, 90, 120], ([x, y]) => {
        if (Math.hypot(x - 62, y - 40) < 8) return 300
        return Math.hypot(x - 40, y - 50) < 8 ? 1200 : x < 80 ? 40 : -1000
      })
  ]
])('%s is refused', (_, make) => {
  expect(() => autoRoutes(ct(make()))).toThrow(/^No aorta was found/)
})

test('the search reports its progress, and can be cancelled', () => {
  const fractions = []
  const progress = (_, fraction) => {
    if (fractions.push(fraction) > 20 && fraction > 0.8) throw new Cancelled()
  }
  expect(() => autoRoutes(ct(volume), { progress })).toThrow(Cancelled)
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b))
})
