import { describe, expect, it } from 'vitest'
import { lumenSurface } from '../../src/main/io/exports/surfaces/lumen-surface'
import { withoutSpecks } from '../../src/main/io/exports/surfaces/specks'
import { Cancelled } from '../../src/shared/errors'
import { seededRandom } from '../../src/shared/random'
import { lumenMask } from '../../src/shared/vessel/lumen/mask'
import { lumenShape } from '../../src/shared/vessel/lumen/tubes'
import { nearestOnCurve, resample } from '../../src/shared/volume/curve'
import { axialGrid, fromOffset, toPatient } from '../../src/shared/volume/grid'
import { facetsOf, inspect, maskVolumeMm3 } from '../support/meshes'
import { routeThrough } from './support'

const GRID = axialGrid([60, 60, 60], [1, 1, 1], [-30, -30, -30])

/** A round vessel along a line through the given corners. */
function vessel(corners, radiusMm: number, change?) {
  const route = routeThrough(resample(corners, 0.5))
  const stations = route.stations.map((station) => {
    const round = { ...station, section: { outlineMm: Array(32).fill(radiusMm) } }
    return { ...round, ...change?.(round) }
  })
  return { ...route, stations, outsideLumen: [] }
}
const straight = (...ends: number[]) => [ends.slice(0, 3), ends.slice(3)]

function made(routes, grid = GRID) {
  const { tubes, notices } = lumenShape(routes)
  const [mask, mesh] = [lumenMask(tubes, grid), lumenSurface(tubes, grid)]
  const facets = facetsOf(mesh)
  const { volumeMm3, badEdges, euler } = inspect(facets)
  expect(badEdges).toBe(0)
  expect(Math.abs(volumeMm3 / maskVolumeMm3(mask) - 1)).toBeLessThan(0.05)
  return { mask, corners: facets.flat(), volumeMm3, pieces: euler / 2, notices }
}

describe('the surface is closed, faces outwards and holds the volume of the mask', () => {
  it.each([
    ['an ordinary grid', GRID],
    ['a grid whose corner is far away', axialGrid([200, 200, 200], [2, 2, 2], [-360, -360, -360])],
    ['slices of 5 mm', axialGrid([80, 80, 12], [0.75, 0.75, 5], [-30, -30, -27])],
    // prettier-ignore
    ['a mirrored, turned grid', { ...GRID, originLps: [6, -42, -30], axes: [[-0.8, 0.6, 0], [0.6, 0.8, 0], [0, 0, 1]] }]
  ])('on %s, and both lie on the vessel', (_, grid) => {
    const line = straight(-5, -3, -20, 6, 4, 20)
    const { mask, corners, pieces } = made([vessel(line, 5)], grid)
    expect(pieces).toBe(1)
    const wall = corners.filter(([, , z], n) => n % 50 === 0 && Math.abs(z) < 15)
    for (const point of wall) expect(nearestOnCurve(line, point).distanceMm).toBeCloseTo(5, 0.7)
    const inside = []
    mask.voxels.forEach((value, offset) => value && inside.push(offset))
    const centres = inside.map((offset) => toPatient(grid, fromOffset(grid.size, offset)))
    expect(Math.max(...centres.map((point) => nearestOnCurve(line, point).distanceMm))).toBeLessThan(7)
  })

  it('for forks of any angle and calibre, as one piece', () => {
    const random = seededRandom(12)
    for (let n = 0; n < 5; n++) {
      const branch = straight(0, 0, 0, 12 + 10 * random(), 30 * random() - 15, 40 * random() - 20)
      const trunk = vessel(straight(0, 0, -20, 0, 0, 20), 2 + 3 * random())
      expect(made([trunk, vessel(branch, 0.8 + 2 * random())]).pieces).toBe(1)
    }
  })

  it('for a vessel under two voxels wide', () => {
    const { volumeMm3, pieces } = made([vessel(straight(-12, -12, -12, 12, 12, 12), 0.8)])
    expect(pieces).toBe(1)
    expect(volumeMm3 / (Math.PI * 0.64 * 24 * Math.sqrt(3))).toBeCloseTo(1, 0.7)
  })

  it('in a 2D image', () => {
    expect(
      made([vessel(straight(-20, -9, 0, 20, 9, 0), 4)], axialGrid([60, 60, 1], [1, 1, 1], [-30, -30, 0])).pieces
    ).toBe(1)
  })

  it('for an arch that comes back past its start', () => {
    const bend = Array.from({ length: 41 }, (_, n) => [Math.cos, Math.sin].map((part) => part((Math.PI * n) / 40)))
    const arch = vessel([[10, 0, 0], ...bend.map(([x, z]) => [10 * x, 0, 5 + 10 * z]), [-10, 0, -25]], 5)
    const { volumeMm3, pieces } = made([arch])
    expect(pieces).toBe(1)
    expect(volumeMm3 / (25 * Math.PI * arch.lengthMm)).toBeCloseTo(1, 1)
  })

  it('for a slanting vessel from edge to edge, whose first and last slices are whole', () => {
    const { mask, corners } = made([vessel(straight(-10, 0, -30, 10, 0, 29), 8)])
    const areas = [0, 30, 59].map((k) => mask.voxels.subarray(3600 * k, 3600 * (k + 1)).reduce((a, b) => a + b, 0))
    for (const area of areas) expect(area / areas[1]).toBeCloseTo(1, 1)
    expect(corners.every(([, , z]) => z > -30.7 && z < 29.7)).toBe(true)
  })
})

it('keeps a vessel thinner than the voxels in the mask, and says that this overstates it', () => {
  const { tubes } = lumenShape([vessel(straight(-15, 0, 0, 15, 0, 0), 0.6)])
  const { voxels, notices } = lumenMask(tubes, axialGrid([41, 9, 3], [1, 1, 5], [-20, -4, -5]))
  expect(voxels.reduce((a, b) => a + b)).toBe(31)
  expect(notices).toEqual([expect.stringMatching(/mask holds 3\d\d% more/)])
})

it('takes hollows and specks out of a surface', () => {
  const faces = [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]
  const tetrahedron = (at: number, side: number) => [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1].map((mm) => at + side * mm)
  const [speck, body, hollow] = [tetrahedron(-5, 1), tetrahedron(0, 30), tetrahedron(6, -5)]
  const triangles = Uint32Array.from([0, 4, 8].flatMap((first) => faces.map((point) => first + point)))
  const kept = withoutSpecks({ points: Float32Array.from([speck, body, hollow].flat()), triangles }, 1)
  expect([[...kept.points], [...kept.triangles]]).toEqual([body, faces])
})

describe('where the lumen was not seen', () => {
  const line = straight(0, 0, -20, 0, 0, 20)
  const isMiddle = ({ alongMm }) => Math.abs(alongMm - 20) < 5

  it('an occlusion stays a gap', () => {
    const { pieces, notices } = made([{ ...vessel(line, 3), outsideLumen: [{ fromMm: 15, toMm: 25 }] }])
    expect(pieces).toBe(2)
    expect(notices).toEqual([expect.stringMatching(/Over 1\d mm no lumen was found/)])
  })

  it('missing outlines are bridged, with a notice', () => {
    const { pieces, notices } = made([vessel(line, 3, (station) => isMiddle(station) && { section: null })])
    expect(pieces).toBe(1)
    expect(notices).toEqual([expect.stringMatching(/interpolated/)])
  })

  it("an outline that runs down a fork's other vessel is held back", () => {
    const mouth = { atFork: true, section: { outlineMm: Array(32).fill(3).fill(20, 0, 4) } }
    const { corners } = made([vessel(line, 3, (station) => isMiddle(station) && mouth)])
    expect(corners.every(([x, y]) => Math.hypot(x, y) < 5)).toBe(true)
  })

  it('nothing is made of a route with no outline', () => {
    expect(() => lumenShape([vessel(line, 3, () => ({ section: null }))])).toThrow(/No lumen could be outlined/)
  })
})

it.each([lumenMask, lumenSurface])('%o can be cancelled', (make) => {
  const progress = (_: string, fraction: number) => {
    if (fraction > 0.1) throw new Cancelled()
  }
  expect(() => make(lumenShape([vessel(straight(0, 0, -9, 0, 0, 9), 3)]).tubes, GRID, { progress })).toThrow(Cancelled)
})
