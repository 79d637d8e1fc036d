import { expect, test } from 'vitest'
import { readScan } from '../../src/main/io/scans/read-scan'
import { pickVessel } from '../../src/renderer/views/volume/pick'
import { transferStops, UNCROPPED } from '../../src/renderer/views/volume/presets'
import { profileGreys } from '../../src/renderer/views/windows'
import { toIndex, toPatient } from '../../src/shared/volume/grid'
import { interpolate } from '../../src/shared/volume/interpolate'
import { sharedPath } from '../support/folders'
import { distancesTo, requestFor, tracerFor } from '../vessel/tracing'

const scan = await readScan([sharedPath('scans', 'vessels', 'stent-cta.nrrd')])
const { volume } = scan
const [start, ...ends] = [[55, 94, 245], [0, 71, 12], [108, 74, 8]].map((voxel) => toPatient(volume.grid, voxel)) // prettier-ignore
const tracer = tracerFor(scan)
const { routes } = tracer.trace(requestFor(start, ends))

const { vessels, water } = profileGreys(volume, [0, 2000], scan.modality)
const showing = { volume, crop: UNCROPPED, mip: false, water, stops: transferStops('vessels', vessels, 0) }

/** Clicks from the front on a route, every `step` stations between two places, and so far to its side. */
const clicks = (route, fromMm, toMm, step, sidesMm) =>
  route.stations.flatMap(({ alongMm }, n) => {
    const [x, y, z] = route.points[n]
    const wanted = n % step === 0 && alongMm >= fromMm && alongMm <= toMm
    return wanted ? sidesMm.map((mm) => pickVessel(showing, [x + mm, y, z], [0, 1, 0])) : []
  })

test('clicks on a stent graft in 3D seldom land in its metal', () => {
  const picked = routes.flatMap((route) => clicks(route, 35, 235, 6, [-3, 0, 3]))
  const inMetal = picked.filter((point) => interpolate(volume, ...toIndex(volume.grid, point)) > 600)
  expect(inMetal.length / picked.length).toBeLessThan(0.05)
})

test.each([0, 1])('routes to six clicks on limb %i run in the lumen', (limb) => {
  const picked = clicks(routes[limb], 165, 225, 40, [-2.5, 2.5])
  expect(picked.length).toBeGreaterThanOrEqual(6)
  for (const { minDiameterMm, points } of tracer.trace(requestFor(start, picked)).routes) {
    expect(minDiameterMm).toBeGreaterThan(6)
    expect(distancesTo(routes[limb].points, points).meanMm).toBeLessThan(1)
  }
})
