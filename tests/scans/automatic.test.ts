import { describe, expect, test } from 'vitest'
import { readScan } from '../../src/main/io/scans/read-scan'
import { toPatient } from '../../src/shared/volume/grid'
import { sharedPath } from '../support/folders'
import { againstTruth, autoRoutes, coursesIn, gapTo, linesOf, treeOf } from '../vessel/automatic'
import { knownBy, variantOf } from '../vessel/hardships'
import { cropped, mirrored, turned } from '../vessel/poses'
import { isNearMask, readCases } from '../vessel/real-cases'
import { distancesTo, requestFor, tracerFor } from '../vessel/tracing'

const cases = readCases(sharedPath('angiograms'))
const angiogram = (name) => readScan([sharedPath('angiograms', `${name}.nii.gz`)])
const vessels = (file) => readScan([sharedPath('scans', 'vessels', file)])
const WHOLE = [0, 1]

/** The routes stay the same vessels when the patient is stored or lies otherwise. */
function expectInEveryPose(scan, routes, longAxis = 2) {
  const { volume } = scan
  const middle = [0, 1, 2].map((axis) => (axis === longAxis ? [0.12, 0.9] : WHOLE))
  for (const posed of [mirrored(volume, 1, 2), turned(volume, [1, 1, 1], 15), cropped(volume, middle)]) {
    const { lines } = coursesIn({ ...scan, volume: posed.volume })
    expect(lines).toHaveLength(routes.length)
    lines.forEach((line, side) => {
      // Turning draws the scan's edges out, so a course may go on beyond the first one's end.
      const { missedMm, strayMm, isForwards } = againstTruth(line, routes[side].points, posed)
      expect({ missed: missedMm > 25, stray: strayMm > 45, isForwards }).toEqual({
        missed: false,
        stray: false,
        isForwards: true
      })
    })
  }
}

test.each(
  [
  ['iliac-cta', () => angiogram('iliac-cta'), [[143, 143, 280], [66, 88, 3], [190, 100, 3]], 2, true],
  ['aorta-mra', () => vessels('aorta-mra.mha'), [[70, 370, 14], [133, 8, 28], [38, 8, 30]], 1, false],
  ['stent-cta', () => vessels('stent-cta.nrrd'), [[55, 94, 245], [0, 71, 12], [108, 74, 8]], 2, true]
] /* prettier-ignore */
)('%s gives both iliacs, within 1 mm of the clicked routes', async (_, read, clicks, longAxis, isOriented) => {
  const scan = await read()
  const { names, routes, notices } = autoRoutes(scan)
  expect(names).toEqual(['Right iliac', 'Left iliac'])
  expect(routes.flatMap(({ doubts }) => doubts)).toEqual([])
  expect(notices).toEqual(isOriented ? [] : [expect.stringMatching(/may be swapped/)])
  const [from, ...ends] = clicks.map((voxel) => toPatient(scan.volume.grid, voxel))
  tracerFor(scan)
    .trace(requestFor(from, ends))
    .routes.forEach(({ points }, side) => {
      // The last 5 mm of a route bend towards its point.
      expect(distancesTo(routes[side].points, points.slice(10, -10)).greatestMm).toBeLessThan(1)
    })
  expectInEveryPose(scan, routes, longAxis)
})

test.each([
  'chest/ascending-to-descending',
  'thorax1/ascending-to-abdominal',
  'thorax2/ascending-to-abdominal',
  'thorax3/ascending-to-abdominal',
  'abdomen-arterial/aorta',
  'abdomen-venous/aorta'
])('the aorta passes every check of %s', async (id) => {
  const scan = await angiogram(id.split('/')[0])
  const { from, to, check } = cases.find((real) => real.id === id)
  const { names, routes, notices } = autoRoutes(scan)
  expect([names, notices, routes[0].doubts]).toEqual([['Aorta'], [], []])
  const { points } = routes[0]
  for (const [x, y, z, radiusMm] of check.through) expect(gapTo([points], [x, y, z])).toBeLessThan(radiusMm)
  for (const end of [from, to]) expect(gapTo([points], toPatient(scan.volume.grid, end))).toBeLessThan(10)
  expectInEveryPose(scan, routes)
})

describe('the route keeps out of the heart and the spine', () => {
  test('in a chest that is cut below the arch', async () => {
    const scan = await angiogram('thorax1')
    const { lines, notices } = coursesIn({ ...scan, volume: cropped(scan.volume, [WHOLE, WHOLE, [0.3, 0.67]]).volume })
    const [whole] = coursesIn(scan).lines
    expect([lines.length, notices]).toEqual([1, []])
    expect(Math.max(...lines[0].map((point) => gapTo([whole], point)))).toBeLessThan(5)
  })

  test('in a late phase that ends among the veins', async () => {
    const scan = await angiogram('thorax2')
    const posed = cropped(scan.volume, [WHOLE, WHOLE, [0.06, 0.54]])
    const [line] = coursesIn({ ...scan, volume: posed.volume }).lines
    const { missedMm, strayMm, isForwards } = againstTruth(line, coursesIn(scan).lines[0], posed)
    expect([missedMm < 10, strayMm < 10, isForwards]).toEqual([true, true, true])
  })
})

test.each([
  ['a start high in a dissected arch', () => angiogram('chest'), 114, /up to its root/],
  ['a graft’s fork that thick slices blur', () => vessels('stent-cta.nrrd'), 115, /may fork/]
])('%s is a doubt', async (_, read, seed, warning) => {
  const scan = await read()
  const { volume } = variantOf(knownBy(scan, autoRoutes(scan).routes), seed)
  const [route] = autoRoutes({ ...scan, volume }).routes
  expect([route.doubts.length > 0, route.warnings.join()]).toEqual([true, expect.stringMatching(warning)])
})

describe('no aorta is found in', () => {
  const part = async (name, shares) => {
    const scan = await angiogram(name)
    return { ...scan, volume: cropped(scan.volume, shares).volume }
  }
  test.each([
    ['brain-tof', () => angiogram('brain-tof')],
    ['head-cta', () => vessels('head-cta.nii.gz')],
    ['a CT without contrast', () => vessels('abdomen-ct-no-contrast.nii.gz')],
    ['a spine as bright as blood', () => part('thorax2', [WHOLE, [0.7, 1], WHOLE])],
    [
      'that spine, taken for MR',
      async () => ({ ...(await part('thorax2', [WHOLE, [0.7, 1], WHOLE])), modality: 'MR' })
    ],
    ['the cartilage of the ribs', () => part('thorax3', [WHOLE, [0, 0.35], WHOLE])],
    ['a neck', () => part('thorax1', [WHOLE, WHOLE, [0.78, 1]])],
    ['the cava and the portal vein', () => part('abdomen-venous', [[0, 0.48], WHOLE, WHOLE])]
  ])('%s', async (_, read) => {
    const scan = await read()
    expect(() => autoRoutes(scan)).toThrow(/^No aorta was found/)
  })
})

describe('the tree from the aorta', () => {
  test.each(['chest', 'abdomen-arterial'])(
    'reaches the ends of the aortic cases in %s, and no pulmonary one',
    async (name) => {
      const scan = await angiogram(name)
      const lines = linesOf(treeOf(scan))
      for (const { id, from, to } of cases.filter(({ id }) => id.startsWith(`${name}/`))) {
        const [startMm, endMm] = [from, to].map((end) => gapTo(lines, toPatient(scan.volume.grid, end)))
        // The starts and the sloppy ends lie anywhere in the aorta's lumen.
        if (id.includes('pulmonary')) expect(Math.min(startMm, endMm), id).toBeGreaterThan(20)
        else expect([startMm < 16, endMm < (id.includes('sloppy') ? 16 : 3)], id).toEqual([true, true])
      }
    }
  )

  test('keeps out of veins that are as bright as the arteries', async () => {
    const [scan, ...masks] = await Promise.all(
      ['', '-lumen', '-cava-lumen', '-portal-lumen'].map((part) => angiogram(`abdomen-venous${part}`))
    )
    const lines = linesOf(treeOf(scan))
    const [arteries, ...veins] = masks.map(({ volume }) => volume)
    const points = lines.flat()
    const inVeins = points.filter(
      (point) => !isNearMask(arteries, point, 1.5) && veins.some((mask) => isNearMask(mask, point, 0))
    )
    expect(inVeins.length / points.length).toBeLessThan(0.05)
    for (const name of ['sma', 'right-renal', 'left-renal']) {
      const { to } = cases.find(({ id }) => id === `abdomen-venous/${name}`)
      expect(gapTo(lines, toPatient(scan.volume.grid, to)), name).toBeLessThan(3)
    }
  })
})
