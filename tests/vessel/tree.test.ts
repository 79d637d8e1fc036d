import { describe, expect, test } from 'vitest'
import { Cancelled } from '../../src/shared/errors'
import { treeSchema } from '../../src/shared/protocol/tree'
import { cutPointOf, withoutCuts } from '../../src/shared/vessel/tree/cut'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import { distance } from '../../src/shared/volume/vec3'
import { gapTo, linesOf, treeOf } from './automatic'
import { drawn, within } from './phantoms/plain'
import { cropped, mirrored, turned } from './poses'
import { distancesTo, requestFor, tracerFor } from './tracing'
import { noisy, volumeOf } from './variants'

const { volume, ends, start } = samplePhantom()
const ct = (volume) => ({ volume, modality: 'CT' })
/** Of the renals, the mesenteric and the internal iliacs. */
const TIPS = [[-46, 16, 84], [47, 16, 92], [-12, -34, 30], [-36, 34, -92], [37, 34, -92]] // prettier-ignore
const tree = treeOf(ct(volume))

describe('on the sample', () => {
  test.each([
    ['as it is', () => ({ volume, place: (point) => point })],
    ['mirrored', () => mirrored(volume, 0, 2)],
    ['turned by 15 degrees', () => turned(volume, [0, 0, 1], 15)]
  ])('%s, the tree has its seven branches and no other', (_, pose) => {
    const posed = pose()
    const grown = posed.volume === volume ? tree : treeOf(ct(posed.volume))
    expect(grown.branches).toHaveLength(7)
    for (const tip of [...TIPS, ...ends]) expect(gapTo(linesOf(grown), posed.place(tip))).toBeLessThan(3)
    expect(grown.branches.flatMap(({ doubts }) => doubts)).toEqual([])
  })

  test('cropped, it has the four that are left', () => {
    expect(treeOf(ct(cropped(volume, [[0, 1], [0, 1], [0.65, 1]]).volume)).branches).toHaveLength(4) // prettier-ignore
  })

  test('each branch begins on its parent’s centreline, and is measured from its mouth on', () => {
    expect(treeSchema.parse(tree)).toEqual(tree)
    for (const [id, branch] of tree.branches.slice(1).entries()) {
      const parent = tree.branches[branch.parent]
      const at = parent.stations.findIndex(({ alongMm }) => alongMm === branch.parentAtMm)
      expect([branch.id, branch.parent < branch.id]).toEqual([id + 1, true])
      expect(distance(parent.points[at], branch.points[0])).toBeLessThan(0.3)
    }
    const renal = tree.branches.find(({ end }) => distance(end.to, TIPS[0]) < 4)
    expect([renal.minDiameterMm > 4, renal.maxDiameterMm < 6.5]).toEqual([true, true])
  })

  test('a branch’s points give an ordinary route along it', () => {
    const branch = tree.branches.at(-1)
    const [route] = tracerFor(ct(volume)).trace(requestFor(tree.from, [], { ends: [branch.end] })).routes
    expect(distancesTo(route.points, branch.points).meanMm).toBeLessThan(0.5)
  })

  test('a cut takes a branch and what grows from it', () => {
    const iliac = tree.branches.find(
      ({ id, parent }) => parent === 0 && tree.branches.some((other) => other.parent === id)
    )
    expect(withoutCuts(tree.branches, [cutPointOf(iliac)])).toHaveLength(5)
  })

  test('a least diameter of 8 mm leaves the aorta and the iliacs', () => {
    expect(treeOf(ct(volume), { minDiameterMm: 8 }).branches).toHaveLength(2)
  })

  test.each([
    ['the aorta', start],
    ['a renal artery', [-28, 6, 86]]
  ])('from a point in %s, it grows both ways to every tip', (_, from) => {
    const grown = treeOf(ct(volume), { from })
    expect(distance(grown.from, from)).toBeLessThan(2)
    expect(grown.branches.filter(({ parent }) => parent === null)).toHaveLength(2)
    for (const tip of [...TIPS, ...ends]) expect(gapTo(linesOf(grown), tip)).toBeLessThan(3)
  })

  test('it keeps to a mask', () => {
    const mask = new Uint8Array(volumeOf(volume.grid, (_i, _j, k) => Number(k > 110)).voxels)
    const lines = linesOf(treeOf({ ...ct(volume), mask }))
    expect(Math.min(...lines.flat().map(([, , z]) => z))).toBeGreaterThan(38)
    expect(gapTo(lines, TIPS[0])).toBeLessThan(3)
  })

  test.each([
    ['in no vessel', [60, -30, 40], /in no vessel/],
    ['outside the scan', [500, 0, 0], /outside/]
  ])('a start %s is refused', (_, from, message) => expect(() => treeOf(ct(volume), { from })).toThrow(message))

  test.each(['Growing the tree', 'Measuring the branches'])('it can be cancelled at "%s"', (name) => {
    const progress = (stage) => {
      if (stage === name) throw new Cancelled()
    }
    expect(() => treeOf(ct(volume), {}, { progress })).toThrow(Cancelled)
  })
})

describe('in a drawn scene', () => {
  const trunk = [[20, 30, 0], [20, 30, 100]] // prettier-ignore
  const side = (degrees) => [
    trunk[0].with(2, 30),
    [20 + 45 * Math.sin((degrees * Math.PI) / 180), 30, 30 + 45 * Math.cos((degrees * Math.PI) / 180)]
  ]
  const grow = (isLumen) =>
    treeOf(
      ct(
        noisy(
          drawn([90, 60, 100], (point) => (within(trunk, 4.5, point) || isLumen(point) ? 300 : 30)),
          10
        )
      ),
      { from: [20, 30, 1] }
    )

  test.each([40, 90, 120])('a take-off of %i degrees is measured', (degrees) => {
    const { branches } = grow((point) => within(side(degrees), 2.5, point))
    expect(branches.map(({ parent }) => parent)).toEqual([null, 0])
    expect(Math.abs(branches[1].takeOffDeg - degrees)).toBeLessThan(5)
  })

  test.each([
    ['a vein that crosses it', (point) => within([[55, 36, 0], [55, 36, 100]], 4.5, point)], // prettier-ignore
    ['a chamber at its end', (point) => distance(point, [72, 30, 30]) < 16]
  ])('a branch does not pass into %s', (_, isOther) => {
    const lines = linesOf(grow((point) => within(side(90), 2, point) || isOther(point)))
    expect(gapTo(lines, [45, 30, 30])).toBeLessThan(1)
    expect(Math.max(...lines.flat().map((point) => gapTo([trunk, side(90)], point)))).toBeLessThan(3)
  })
})
