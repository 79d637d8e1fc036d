import { expect, test } from 'vitest'
import { distance } from '../../src/shared/volume/vec3'
import { makePhantom } from './phantoms/family'
import { errorsOf, tracePhantom } from './tracing'

/** `npm run bench -- accuracy` runs many more seeds, and docs/tracing.md tells how many of those miss. */
const SEEDS = [1, 2, 3, 4]

function expectOnTarget(kind, diameterMm = 0.5) {
  for (const seed of SEEDS) {
    const phantom = makePhantom(kind, seed)
    const route = tracePhantom(phantom)
    const errors = errorsOf(route, phantom)
    expect(errors.meanMm, phantom.summary).toBeLessThanOrEqual(0.3)
    expect(Math.abs(errors.lengthPercent), phantom.summary).toBeLessThanOrEqual(1.5)
    expect(Math.abs(errors.diameterMm ?? 0), phantom.summary).toBeLessThanOrEqual(diameterMm)
    expect(route.doubts, phantom.summary).toEqual([])
  }
}

test.each([
  ...['U-bend', 'helix', 'aneurysm', 'stenosis', 'touching bone', 'bright neighbour'],
  ...['chamber beside', 'calcified', 'stent', 'branches', 'far loop', 'fading', 'cut by the edge']
])('%s: centred, of the right length and least diameter, and all in the lumen', (kind) => expectOnTarget(kind))

test('a vein that presses on the wall costs the diameter a little more', () => expectOnTarget('touching vein', 0.7))

test('an occlusion is marked where it is, and left out of the diameters', () => {
  for (const seed of SEEDS) {
    const phantom = makePhantom('occlusion', seed)
    const { outsideLumen, warnings, stations, points } = tracePhantom(phantom)
    const middle = phantom.centreline[50]
    const gaps = points.map((point) => distance(point, middle))
    const { alongMm, section } = stations[gaps.indexOf(Math.min(...gaps))]
    expect(outsideLumen.filter(({ fromMm, toMm }) => fromMm < alongMm && alongMm < toMm)).toHaveLength(1)
    expect(section).toBeNull()
    expect(warnings.join()).toContain('outside the lumen')
  }
})

test('a jump between two vessels is marked', () => {
  for (const seed of SEEDS) expect(tracePhantom(makePhantom('two vessels', seed)).doubts).not.toEqual([])
})

test.each(['near-touching legs', 'stenosis by a vein', 'wider, brighter vein', 'dissection flap', 'off a chamber'])(
  '%s: the route keeps to its own vessel',
  (kind) => {
    for (const seed of [2, 3, 5, 6]) {
      const phantom = makePhantom(kind, seed)
      const route = tracePhantom(phantom)
      expect([errorsOf(route, phantom).meanMm < 0.4, route.doubts], phantom.summary).toEqual([true, []])
    }
  }
)

/** The seeds that are hardest, where a voxel is about as wide as the wall, or the scan is not known for a CT. */
test.each([
  ['touching bone', [15, 17, 37]],
  ['bone across a bend', [1, 9, 18, 19, 23, 26, 40]],
  ['wider, brighter vein', [15, 16, 31]],
  ['bony canal', [1, 2, 3, 9, 12, 24]],
  ['dissection flap', [21]],
  ['stent', [20, 21]]
])('%s: a route is on course, or in doubt', (kind, seeds) => {
  for (const seed of seeds) {
    const phantom = makePhantom(kind, seed)
    const route = tracePhantom(phantom)
    expect(errorsOf(route, phantom).meanMm < 1 || route.doubts.length > 0, phantom.summary).toBe(true)
  }
})
