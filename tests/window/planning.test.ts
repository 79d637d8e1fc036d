import { describe, expect, test } from 'vitest'
import { ribbonCut, sectionCut } from '../../src/renderer/analysis/cuts'
import { redrawn } from '../../src/renderer/analysis/outline-stroke'
import { cArmAngles, cArmOrientation, cArmText } from '../../src/renderer/views/geometry/c-arm'
import { lineOfSight } from '../../src/renderer/views/geometry/camera'
import { pickVessel } from '../../src/renderer/views/volume/pick'
import { transferStops, UNCROPPED } from '../../src/renderer/views/volume/presets'
import { COLOURS, newIdentity } from '../../src/renderer/work/colours'
import { curvedRibbon, straightRibbon } from '../../src/shared/pictures/ribbons'
import { outlineAt } from '../../src/shared/planning/corrections'
import { degreesOf } from '../../src/shared/planning/calipers'
import { pointAt, spanAt } from '../../src/shared/planning/places'
import { measurePlan } from '../../src/shared/planning/plan'
import { cornersOf, measureSection } from '../../src/shared/vessel/measure/section'
import { bearingsOf, sectionFrame } from '../../src/shared/volume/bearings'
import { axialGrid } from '../../src/shared/volume/grid'
import { distance, normalize } from '../../src/shared/volume/vec3'
import { routeThrough } from '../routes/support'
import { drawn } from '../vessel/phantoms/plain'
import { requestFor, tracerFor } from '../vessel/tracing'

const closeTo = (values, digits = 3) => values.map((value) => expect.closeTo(value, digits))
const circle = (mm) => Array(36).fill(mm)

/** A straight route up the z axis, whose diameter is given for each z. */
function tube(fromZ, toZ, diameterAt = () => 10) {
  const route = routeThrough(Array.from({ length: 2 * (toZ - fromZ) + 1 }, (_, n) => [0, 0, fromZ + n / 2]))
  const sectionAt = (n) => measureSection(circle(diameterAt(route.points[n][2]) / 2), null)
  return { ...route, outsideLumen: [], stations: route.stations.map((at, n) => ({ ...at, section: sectionAt(n) })) }
}

describe('calipers on a winding route', () => {
  const route = routeThrough(
    Array.from({ length: 240 }, (_, n) => [15 * Math.cos(n / 40), 15 * Math.sin(n / 40), n / 3])
  )
  const pose = { route, bearings: bearingsOf(route, axialGrid([9, 9, 9])), turnDeg: 40 }
  const size = { width: 600, height: 240 }
  function drawnIn(cut, ...pixels) {
    const clicks = pixels.map((pixel) => cut.pointAt(pixel))
    const onRoute = { endId: 'a', beside: clicks.map(({ beside }) => beside), turnDeg: 40 }
    return { from: clicks[0].point, to: clicks.at(-1).point, ...(clicks[2] && { vertex: clicks[1].point }), onRoute }
  }

  test('are true in the section, and show in no other', () => {
    const cutAt = (mm) => sectionCut(sectionFrame(route, pose.bearings, mm), 200, 40)
    const ruler = drawnIn(cutAt(50), [40, 30], [130, 150])
    expect(distance(ruler.from, ruler.to)).toBeCloseTo(30, 6)
    expect(degreesOf(drawnIn(cutAt(50), [150, 100], [100, 100], [50, 50]))).toBeCloseTo(135, 6)
    expect(
      cutAt(50)
        .show(ruler)
        .flatMap(({ pixel }) => pixel)
    ).toEqual(closeTo([40, 30, 130, 150]))
    expect(cutAt(70).show(ruler)).toBeNull()
  })

  test.each([
    ['straightened', (at) => straightRibbon(at, size)],
    ['curved', (at) => curvedRibbon(at, size, 30)]
  ])('are true across the %s view, and tell a chord from the way along', (_, ribbonOf) => {
    const ribbon = ribbonOf(pose)
    const cut = ribbonCut(route, ribbon)
    const [near, far] = [ribbon.columnAt(30), ribbon.columnAt(90)]
    const across = drawnIn(cut, [near.x, near.y - 7 * ribbon.pixelsPerMm], [near.x, near.y + 5 * ribbon.pixelsPerMm])
    expect(cut.textOf(across)).toBe('12.0 mm')
    expect(cut.show(across)[1]).toEqual({ pixel: closeTo([near.x, near.y + 5 * ribbon.pixelsPerMm]), inCut: true })
    const turned = ribbonCut(route, ribbonOf({ ...pose, turnDeg: 130 }))
    expect(turned.show(across).map(({ inCut }) => inCut)).toEqual([false, false])

    const chordMm = distance(pointAt(route, 30), pointAt(route, 90))
    expect(cut.textOf(drawnIn(cut, [near.x, near.y], [far.x, far.y]))).toBe(
      `${chordMm.toFixed(1)} mm straight, 60.0 along`
    )
  })
})

describe('a corrected outline', () => {
  test('follows a stroke all round, and meets the old one beyond a short stroke', () => {
    const ellipse = Array.from({ length: 101 }, (_, n) => [7 * Math.cos(-n / 15.9), 5 * Math.sin(-n / 15.9)])
    const { leastDiameterMm, greatestDiameterMm } = measureSection(redrawn(circle(3), ellipse), null)
    expect([leastDiameterMm, greatestDiameterMm]).toEqual(closeTo([10, 14], 1))
    const pulled = redrawn(circle(3), [[3, 0], [7, 0]]) // prettier-ignore
    expect([...pulled.slice(-4), ...pulled.slice(0, 5)]).toEqual(closeTo([3, 4, 5, 6, 7, 6, 5, 4, 3]))
    expect(redrawn(undefined, cornersOf(circle(4)).slice(0, 2))).toEqual(closeTo(circle(4)))
  })

  test('changes the measures, is marked, and stays when the route starts elsewhere', () => {
    const outlines = [100, 110].map((index) => outlineAt(tube(0, 100), index, circle(2)))
    const { whole, route } = measurePlan(tube(20, 100), { outlines })
    expect([whole.minDiameterMm, whole.correctedMm]).toEqual(closeTo([4, 5.5]))
    const marked = route.stations.filter(({ corrected }) => corrected).map(({ alongMm }) => alongMm)
    expect([marked[0], marked.at(-1)]).toEqual(closeTo([30, 35]))
  })
})

describe('a plan', () => {
  const first = tube(0, 100)
  const plan = {
    stretch: spanAt(first, [40, 60]),
    stretches: [{ id: 's', name: 'Neck', ...spanAt(first, [10, 30]) }],
    landmarks: [{ id: 'l', name: 'Renal', point: pointAt(first, 45) }]
  }

  test('keeps to the anatomy when the start moves, and says what is cut or left', () => {
    const { stretch, stretches, landmarks, notices } = measurePlan(tube(20, 100), plan)
    expect([stretch.fromMm, stretch.toMm, landmarks[0].atMm, stretches[0].lengthMm]).toEqual(closeTo([20, 40, 25, 10]))
    expect(notices).toEqual(['The route now covers only a part of the stretch “Neck”.'])
    expect(measurePlan(tube(35, 100), plan)).toMatchObject({
      stretches: [],
      notices: [expect.stringContaining('no longer passes')]
    })
  })

  test('gives the length that is narrower than a sheath, in French or mm', () => {
    const route = tube(0, 100, (z) => (z >= 40 && z < 52 ? 5.9 : 8))
    const narrowerMm = (size, unit) => measurePlan(route, { sheath: { size, unit } }).whole.sheath.narrowerMm
    expect([narrowerMm(18, 'Fr'), narrowerMm(6, 'mm'), narrowerMm(17, 'Fr'), narrowerMm(9, 'mm')]).toEqual(
      closeTo([12, 12, 0, 100])
    )
  })

  test('does not take a wider parent, across a fork, for the reference', () => {
    const route = tube(0, 70, (z) => (z < 50 ? 12 : 8 + (z - 50) / 100))
    const forks = [{ atMm: 48, fromMm: 46, toMm: 50, point: [0, 0, 48] }]
    expect(measurePlan({ ...route, forks }).whole.stenosis.byDiameterPercent).toBeLessThan(3)
    expect(measurePlan({ ...route, forks }, { reference: [0, 0, 30] }).whole.stenosis).toMatchObject({
      byDiameterPercent: expect.closeTo(33.3, 0),
      referenceMoved: true
    })
  })

  test('gives a stenosis in the mouth of a fork by diameter alone', () => {
    const route = tube(0, 100, (z) => (z === 50 ? 4 : 10))
    route.stations[100].atFork = true
    expect(measurePlan(route).whole.stenosis).toMatchObject({
      byDiameterPercent: expect.closeTo(60),
      byAreaPercent: null
    })
  })

  test.each([30, 50, 70])('finds a stenosis of %i per cent in an oblique phantom to 5 points', (percent) => {
    const axis = normalize([0.3, 0.2, 1])
    const at = (alongMm) => axis.map((part, n) => [18, 15, 36][n] + part * alongMm)
    const valueAt = (point) => {
      const alongMm = axis.reduce((sum, part, n) => sum + part * (point[n] - at(0)[n]), 0)
      const radiusMm = 5 * (1 - (percent / 100) * Math.exp(-((alongMm / 6) ** 2)))
      return 30 + 350 / (1 + Math.exp((distance(point, at(alongMm)) - radiusMm) / 0.25))
    }
    const volume = drawn([60, 50, 120], valueAt, [0.6, 0.6, 0.6])
    const [route] = tracerFor({ volume, modality: 'CT' }).trace(requestFor(at(-32), [at(32)])).routes
    const { byDiameterPercent, byAreaPercent } = measurePlan(route).whole.stenosis
    expect(Math.abs(byDiameterPercent - percent)).toBeLessThan(5)
    expect(Math.abs(byAreaPercent - 100 * (1 - (1 - percent / 100) ** 2))).toBeLessThan(5)
  })
})

test.each([
  ['the front', [0, 1, 0], 'LAO 0°, cranial 0°'],
  ['the left front', [-1, Math.sqrt(3), 0], 'LAO 30°, cranial 0°'],
  ['the right', [1, 0, 0], 'RAO 90°, cranial 0°'],
  ['the front and the head', [0, 1, -1], 'LAO 0°, cranial 45°'],
  ['the right front and the feet', [1, 1, Math.sqrt(2 / 3)], 'RAO 45°, caudal 30°']
])('a C-arm that looks from %s has its angles, and the head up', (_, direction, text) => {
  const sight = normalize(direction)
  expect(cArmText(sight)).toBe(text)
  const orientation = cArmOrientation(sight)
  expect(cArmAngles(lineOfSight(orientation)).primaryDeg).toBeCloseTo(cArmAngles(sight).primaryDeg)
  expect(orientation.down[2]).toBeLessThan(0)
})

describe('a click in 3D', () => {
  /** A lumen of 12 mm about (15, 15) with a strut on its front, and apart from it a thin, bright vessel at x = 27. */
  const volume = drawn([64, 64, 8], ([x, y]) => {
    if (Math.hypot(x - 15, y - 8) < 1.2) return 2000
    if (Math.hypot(x - 27, y - 8) < 2) return 750
    return Math.hypot(x - 15, y - 15) < 6 ? 330 : 30
  }, [0.5, 0.5, 1]) // prettier-ignore
  const pick = (x, mip, direction = 1) =>
    pickVessel(
      { volume, crop: UNCROPPED, stops: transferStops('vessels', [150, 700], 0), mip, water: 0 },
      [x, 0, 4],
      [0, direction, 0]
    )

  test.each([false, true])('on a strut means the lumen that it lines (MIP: %s)', (mip) => {
    for (const direction of [1, -1]) expect(Math.abs(pick(15, mip, direction)[1] - 15)).toBeLessThan(2)
  })

  test('on a bright vessel stays in it', () => {
    expect(Math.abs(pick(27, false)[1] - 8)).toBeLessThan(0.5)
  })
})

test('no seed group gets a route’s colour', () => {
  const groups = []
  for (let n = 0; n < 14; n++) groups.push(newIdentity('Group', groups))
  expect(groups.filter(({ colour }) => Object.values(COLOURS).includes(colour))).toEqual([])
})
