import { describe, expect, test } from 'vitest'
import { readScan } from '../../src/main/io/scans/read-scan'
import { seededRandom } from '../../src/shared/random'
import { toIndex, toPatient } from '../../src/shared/volume/grid'
import { interpolate } from '../../src/shared/volume/interpolate'
import { greyway } from '../support/cli'
import { sharedPath } from '../support/folders'
import { distancesTo, requestFor, tracerFor } from '../vessel/tracing'
import { eightBit, jittered, noisy, regridded, reordered } from '../vessel/variants'
import { againstVmtk } from '../vessel/vmtk'

const pathOf = (name) => sharedPath('scans', 'vessels', name)
const [mra, cta] = await Promise.all(['aorta-mra.mha', 'stent-cta.nrrd'].map((name) => readScan([pathOf(name)])))
const ILIACS = [[38, 8, 30], [133, 8, 28]] // prettier-ignore
const STENTED = [[55, 94, 245], [0, 71, 12], [108, 74, 8]] // prettier-ignore

const valuesOn = ({ volume }, { points }) => points.map((point) => interpolate(volume, ...toIndex(volume.grid, point)))
function traceVoxels(scan, voxels) {
  const [from, ...ends] = voxels.map((voxel) => toPatient(scan.volume.grid, voxel))
  return tracerFor(scan).trace(requestFor(from, ends)).routes
}

/** How far off the middle of its outline a route lies, as a share of the radius, at each measured place. */
const offCentre = ({ stations }) =>
  stations.flatMap(({ section }) => {
    if (!section) return []
    const [x, y] = [Math.cos, Math.sin].map((part) =>
      section.outlineMm.reduce(
        (sum, mm, n, all) => sum + (2 * mm * part((2 * Math.PI * n) / all.length)) / all.length,
        0
      )
    )
    return [Math.hypot(x, y) / (section.equivalentDiameterMm / 2)]
  })

describe('the MR angiogram', () => {
  test('the command gives two routes of about 240 mm in the lumen', () => {
    const ends = ILIACS.flatMap((end) => ['--to', end.join()])
    const { status, stdout } = greyway('route', pathOf('aorta-mra.mha'), '--from', '72,260,15', ...ends, '--json')
    const { routes } = JSON.parse(stdout)
    expect([status, routes.length]).toEqual([0, 2])
    for (const route of routes) {
      expect(Math.abs(route.lengthMm - 240)).toBeLessThan(10)
      expect(route.warnings).toEqual([])
      expect(Math.min(...valuesOn(mra, route))).toBeGreaterThan(700)
    }
  })

  test('the routes match vmtk’s centrelines', () => {
    const differences = againstVmtk(mra, pathOf('aorta-mra.centrelines.json'))
    expect(differences).toHaveLength(2)
    for (const { meanMm, greatestMm, lengthPercent, diameterMm } of differences) {
      expect(meanMm).toBeLessThanOrEqual(0.5)
      expect(greatestMm).toBeLessThanOrEqual(1.5)
      expect(Math.abs(lengthPercent)).toBeLessThanOrEqual(2)
      expect(Math.abs(diameterMm)).toBeLessThanOrEqual(1.5)
    }
  })

  test('from the dim top, both routes are centred all the way', () => {
    const lower = traceVoxels(mra, [[72, 260, 15], ...ILIACS])
    traceVoxels(mra, [[70, 370, 14], ...ILIACS]).forEach((route, n) => {
      expect(route.warnings).toEqual([])
      expect(offCentre(route).length).toBeGreaterThan(0.95 * route.points.length)
      expect(Math.max(...offCentre(route))).toBeLessThan(0.3)
      expect(distancesTo(route.points, lower[n].points).meanMm).toBeLessThan(0.1)
    })
  })

  test('clicks 3 mm off give the same route', () => {
    const [route] = traceVoxels(mra, [[72, 260, 15], ILIACS[0]])
    const random = seededRandom(1)
    const [from, to] = [route.points[20], route.points.at(-20)].map((point) => jittered(point, 3, random))
    const [other] = tracerFor(mra).trace(requestFor(from, [to])).routes
    expect(distancesTo(route.points, other.points).greatestMm).toBeLessThan(0.6)
  })
})

test('through the stent graft, both routes stay in the lumen, off the metal and the spine', () => {
  for (const route of traceVoxels(cta, STENTED)) {
    const values = valuesOn(cta, route)
    expect([Math.min(...values) > 180, Math.max(...values) < 600, route.warnings]).toEqual([true, true, []])
    expect(Math.max(...offCentre(route))).toBeLessThan(0.5)
  }
})

describe.each([
  ['MRA', mra, [[70, 370, 14], ILIACS[1]], 80],
  ['CTA', cta, [STENTED[0], STENTED[2]], 35]
])('the %s gives the same route', (_, scan, voxels, noise) => {
  const [route] = traceVoxels(scan, voxels)
  const [from, to] = voxels.map((voxel) => toPatient(scan.volume.grid, voxel))
  test.each([
    ['with its axes in another order', reordered],
    ['in slices twice as thick', (volume) => regridded(volume, [1, 1, 2])],
    ['in 8 bits', eightBit],
    ['with more noise', (volume) => noisy(volume, noise)]
  ])('%s', (_, change) => {
    const [other] = tracerFor({ volume: change(scan.volume), modality: 'unknown' }).trace(requestFor(from, [to])).routes
    expect(distancesTo(route.points, other.points).meanMm).toBeLessThan(0.2)
    expect(other.outsideLumen).toEqual([])
  })
})

test('a route in a CT without contrast carries a warning', async () => {
  const scan = await readScan([pathOf('abdomen-ct-no-contrast.nii.gz')])
  const [route] = traceVoxels(scan, [[56, 48, 100], [58, 54, 80]]) // prettier-ignore
  expect(route.warnings.join()).toMatch(/no contrast-filled vessel/)
  expect(route.minDiameterMm).toBeNull()
})
