import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { routeAlong } from '../../src/renderer/actions/ways'
import { useFindingStore } from '../../src/renderer/stores/finding'
import { useLumenStore } from '../../src/renderer/stores/lumen'
import { useScanStore } from '../../src/renderer/stores/scan'
import { useToolStore } from '../../src/renderer/stores/tool'
import { useTreeStore } from '../../src/renderer/stores/tree'
import { useViewStore } from '../../src/renderer/stores/view'
import { useWorkStore } from '../../src/renderer/stores/work'
import { pickLumen } from '../../src/renderer/views/volume/lumen'
import { InputError } from '../../src/shared/errors'
import { axialGrid } from '../../src/shared/volume/grid'

/** Jobs that wait until the test answers them. They ignore a cancel, as a job that has just ended does. */
const jobs = vi.hoisted(() => [])
vi.mock('../../src/renderer/api/jobs', () => ({
  runJob: (kind, request, { signal } = {}) =>
    new Promise((resolve, reject) => jobs.push({ kind, request, signal, resolve, reject }))
}))

const asked = (kind) => jobs.filter((job) => job.kind === kind)
const settle = () => new Promise((resolve) => setTimeout(resolve))
const openScan = (id) => useScanStore().show({ id, grid: axialGrid([60, 60, 60]) }, new Uint8Array(60 ** 3), {})

async function answer(kind, result) {
  await settle()
  asked(kind).at(-1)[result instanceof Error ? 'reject' : 'resolve'](result)
  await settle()
}

const AORTA = { from: [30, 30, 55], ends: [{ name: 'Aorta', to: [30, 30, 5], via: [] }], notices: ['Sides assumed.'] }
const branch = (id, parent, from, to) => ({ id, parent, points: [from, to], end: { to, via: [from] } })
const TREE = {
  from: [30, 30, 55],
  branches: [
    branch(0, null, [30, 30, 55], [30, 30, 5]),
    branch(1, 0, [30, 30, 30], [50, 30, 30]),
    branch(2, 1, [40, 30, 30], [40, 50, 30])
  ],
  notices: []
}

let pinia, work, tool, finding, tree
beforeEach(async () => {
  setActivePinia((pinia = createPinia()))
  jobs.length = 0
  ;[work, tool, finding, tree] = [useWorkStore(), useToolStore(), useFindingStore(), useTreeStore()]
  openScan('first')
  await settle()
})
afterEach(() => disposePinia(pinia))

describe('finding the aorta', () => {
  test('is one step of undo, and its notices go with it', async () => {
    void finding.find()
    await answer('findAorta', AORTA)
    expect([work.work.start, finding.notices, finding.offered]).toEqual([AORTA.from, AORTA.notices, false])
    work.undo()
    expect([work.work.start, work.work.ends, finding.notices, finding.offered]).toEqual([null, [], [], true])
  })

  test.each([
    ['a click', () => tool.placeAt([1, 1, 1])],
    ['another scan', () => openScan('second')]
  ])('is stopped by %s, and then places nothing', async (_, interrupt) => {
    void finding.find()
    interrupt()
    const before = work.work
    expect(asked('findAorta')[0].signal.aborted).toBe(true)
    await answer('findAorta', AORTA)
    expect(work.work).toBe(before)
  })

  test('says why it found none, until the user places a start', async () => {
    void finding.find()
    await answer('findAorta', new InputError('No aorta was found.'))
    expect(finding.problem).toBe('No aorta was found.')
    tool.placeAt([1, 1, 1])
    expect(finding.problem).toBeUndefined()
  })
})

describe('the tree', () => {
  const ids = () => tree.shown.map(({ id }) => id)
  beforeEach(() => tree.plant())

  test('loses a cut branch with all that grows from it, and undo needs no new growth', async () => {
    await answer('tree', TREE)
    tree.cut(TREE.branches[1])
    expect(ids()).toEqual([0])
    work.undo()
    await settle()
    expect([ids(), asked('tree').length]).toEqual([[0, 1, 2], 1])
  })

  test('says so when it is grown anew and misses a cut', async () => {
    await answer('tree', TREE)
    tree.cut(TREE.branches[2])
    expect(tree.notices).toEqual([])
    tool.placeAt([30, 30, 10])
    tree.plant()
    await answer('tree', { ...TREE, branches: TREE.branches.slice(0, 2) })
    expect(tree.notices).toEqual([expect.stringContaining('misses 1 of the cuts')])
  })

  test('is grown again after a failure, and is never shown on another scan', async () => {
    await answer('tree', new InputError('The solver stopped.'))
    expect([tree.problem, tree.growing]).toEqual(['The solver stopped.', false])
    tree.plant()
    await answer('tree', TREE)
    expect(ids()).toEqual([0, 1, 2])
    openScan('second')
    expect(ids()).toEqual([])
  })

  test("a branch becomes one route, whose via points hold only from the tree's own start", async () => {
    await answer('tree', TREE)
    routeAlong(TREE.branches[1])
    routeAlong(TREE.branches[1])
    expect(work.work).toMatchObject({ start: TREE.from, ends: [{ name: 'Branch 1', ...TREE.branches[1].end }] })
    tool.dragTo('start', [30, 30, 10])
    tool.release()
    routeAlong(TREE.branches[2])
    expect(work.work.ends[1].via).toEqual([])
  })

  test('the lumen alone never shows a branch that has been cut off', async () => {
    await answer('tree', TREE)
    const lumen = useLumenStore()
    useViewStore().lumenAlone = true
    await answer('lumenSurface', { volumeMl: 3, notices: [] })
    expect(lumen.surface.volumeMl).toBe(3)
    tree.cut(TREE.branches[2])
    expect(lumen.surface).toBeNull()
    await answer('lumenSurface', { volumeMl: 2, notices: [] })
    expect([asked('lumenSurface')[1].request.routes.length, lumen.surface.volumeMl]).toEqual([2, 2])
  })
})

test('a click on the lumen alone takes the middle of the nearest vessel', () => {
  const upright = (y) => ({
    points: Array.from({ length: 21 }, (_, z) => [0, y, z]),
    stations: Array.from({ length: 21 }, () => ({ section: { greatestDiameterMm: 8 } }))
  })
  expect(pickLumen([upright(30), upright(10)], [3, 20, 7], [0, 1, 0])).toEqual([0, 10, 7])
  expect(pickLumen([upright(10)], [5, 20, 7], [0, 1, 0])).toBeNull()
})
