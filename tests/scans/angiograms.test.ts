import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readGreyScale } from '../../src/shared/vessel/learn/grey-scale'
import { Sampler } from '../../src/shared/vessel/learn/sampler'
import { measureStretch } from '../../src/shared/vessel/measure/measures'
import { fromOffset, toPatient } from '../../src/shared/volume/grid'
import { sharedPath } from '../support/folders'
import { isNearMask, readCases, scanAt, traceCase } from '../vessel/real-cases'
import { distancesTo, requestFor, tracerFor } from '../vessel/tracing'
import { volumeOf } from '../vessel/variants'

const folder = sharedPath('angiograms')
const cases = readCases(folder)
const caseOf = (id) => cases.find((real) => real.id === id)!

const traced = new Map()
const asGiven = async (real) => {
  if (!traced.has(real.id)) traced.set(real.id, await traceCase(real, folder))
  return traced.get(real.id)
}
const routeOf = async (id) => (await asGiven(caseOf(id))).route

async function traceVoxels(name, [from, ...ends], rest = {}) {
  const scan = await scanAt(join(folder, name))
  const place = (voxel) => toPatient(scan.volume.grid, voxel)
  return tracerFor(scan).trace(requestFor(place(from), ends.map(place), rest)).routes
}

test.each([
  ['as given', asGiven],
  ['with the ends swapped and moved by a voxel', (real) => traceCase(real, folder, 1)]
])(
  'at least 48 of the 52 cases are right %s, and none is wrong in silence or mismeasured',
  async (_, run) => {
    const misses: string[] = []
    for (const real of cases) {
      const { verdict, faults } = await run(real)
      if (verdict !== 'right') misses.push(`${real.id}: ${verdict}: ${faults.join(', ')}`)
    }
    expect(cases).toHaveLength(52)
    expect(misses.filter((miss) => /silent|mismeasured/.test(miss))).toEqual([])
    expect(misses.length, misses.join('\n')).toBeLessThanOrEqual(4)
  },
  600_000
)

test('a second end changes nothing of the first route, and swapping the ends keeps its course', async () => {
  const [aorta, hepatic] = ['aorta', 'hepatic'].map((name) => caseOf(`abdomen-venous/${name}`))
  const alone = await routeOf(hepatic.id)
  const [first] = await traceVoxels(hepatic.scan, [hepatic.from, hepatic.to, aorta.to])
  expect(first).toEqual(alone)
  const [back] = await traceVoxels(hepatic.scan, [hepatic.to, hepatic.from])
  expect(distancesTo(alone.points, back.points).meanMm).toBeLessThan(0.2)
  expect(Math.abs(back.lengthMm - alone.lengthMm)).toBeLessThan(2)
})

test('a route from one artery to another by way of the portal vein is in doubt for all of the vein', async () => {
  const ends = ['sma', 'hepatic'].map((name) => caseOf(`abdomen-venous/${name}`).to)
  const [route] = await traceVoxels('abdomen-venous.nii.gz', ends)
  const { volume } = await scanAt(join(folder, 'abdomen-venous-portal-lumen.nii.gz'))
  const inVein = route.stations.filter((_, n) => isNearMask(volume, route.points[n], 0))
  expect(inVein.filter(({ doubted }) => !doubted).length).toBeLessThanOrEqual(0.05 * inVein.length)
  if (inVein.length > 0) expect(route.alternatives.length).toBeGreaterThan(0)
})

test('the dips of signal in time-of-flight MRA are not called occlusions', async () => {
  for (const { id } of cases.filter(({ id }) => id.startsWith('brain-tof/'))) {
    const { doubts, warnings } = await routeOf(id)
    expect([doubts, warnings.join().includes('occluded')], id).toEqual([[], false])
  }
})

test('the take-off of the left carotid is a fork, and not the greatest diameter', async () => {
  const { forks, maxDiameterAtMm, stations } = await routeOf('chest/ascending-to-left-carotid')
  const widest = stations.reduce((a, b) =>
    (b.section?.greatestDiameterMm ?? 0) > (a.section?.greatestDiameterMm ?? 0) ? b : a
  )
  expect(widest.atFork).toBe(true)
  expect(forks.some(({ fromMm, toMm }) => fromMm <= widest.alongMm && widest.alongMm <= toMm)).toBe(true)
  expect(maxDiameterAtMm).not.toBe(widest.alongMm)
})

test("the liver's edge is not taken for the wall of the cava within it", async () => {
  expect((await routeOf('abdomen-venous/cava')).maxDiameterMm).toBeLessThan(40)
})

test('contrast agent in the vein beside the aorta is no calcium, and a plaque is', async () => {
  expect(measureStretch(await routeOf('thorax3/ascending-to-descending'), 20, 38).maxCalciumDeg).toBeLessThanOrEqual(10)
  expect((await routeOf('abdomen-venous/aorta')).maxCalciumDeg).toBeGreaterThan(150)
})

test('a click on a strut of the stent graft means the lumen behind it', async () => {
  const scan = await scanAt(sharedPath('scans', 'vessels', 'stent-cta.nrrd'))
  const { grid, voxels } = scan.volume
  const tracer = tracerFor(scan)
  const { settings } = requestFor([0, 0, 0], [[0, 0, 0]])
  const onLimbs = Array.from(voxels.keys()).filter((offset) => {
    if (voxels[offset] < 1400) return false
    const [i, j, k] = fromOffset(grid.size, offset)
    return i > 35 && i < 90 && j < 62 && k > 55 && k < 100
  })
  const struts = onLimbs.filter((_, n) => n % Math.floor(onLimbs.length / 24) === 0)
  const sampler = new Sampler(scan.volume, scan.modality)
  const values = struts.map((offset) =>
    sampler.valueAt(tracer.snap(toPatient(grid, fromOffset(grid.size, offset)), settings))
  )
  expect(values.length).toBeGreaterThanOrEqual(24)
  expect(values.filter((value) => value < 200 || value > 500)).toEqual([])
})

describe('a file that does not name its modality', () => {
  test.each([
    ['iliac-cta/right-iliac', true],
    ['chest/ascending-to-descending', true],
    ['abdomen-venous/sma', true],
    ['chest/ascending-to-descending-sloppy', true],
    ['abdomen-venous/splenic-vein', true],
    ['thorax2/ascending-to-abdominal', true],
    ['willis-cta/left-ica-to-mca', true],
    ['brain-tof/left-ica-to-mca', false],
    ['fistula-mra/main-vessel', false]
  ])('is told for what it is in a tight crop about the start of %s', async (id, isCt) => {
    const { scan, from } = caseOf(id)
    const { grid, voxels } = (await scanAt(join(folder, scan))).volume
    const reach = grid.spacingMm.map((mm) => Math.round(25 / mm))
    const low = from.map((index, axis) => Math.max(index - reach[axis], 0))
    const [x, y, z] = from.map((index, axis) => Math.min(index + reach[axis], grid.size[axis]) - low[axis])
    const crop = volumeOf(
      { ...grid, size: [x, y, z] },
      (i, j, k) => voxels[low[0] + i + grid.size[0] * (low[1] + j + grid.size[1] * (low[2] + k))]
    )
    expect(readGreyScale(crop, 'unknown').isCt).toBe(isCt)
  })
})
