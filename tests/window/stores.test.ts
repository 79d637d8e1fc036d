import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { useActivityStore } from '../../src/renderer/stores/activity'
import { useDistanceStore } from '../../src/renderer/stores/distance'
import { useRoutesStore } from '../../src/renderer/stores/routes'
import { useScanStore } from '../../src/renderer/stores/scan'
import { useToolStore } from '../../src/renderer/stores/tool'
import { useWorkStore } from '../../src/renderer/stores/work'
import { axialGrid } from '../../src/shared/volume/grid'

/** Jobs that wait until the test answers them, in any order. They ignore a cancel, as a job that has just ended does. */
const jobs = vi.hoisted(() => [])
vi.mock('../../src/renderer/api/jobs', () => ({
  runJob: (kind, request) => new Promise((resolve, reject) => jobs.push({ kind, request, resolve, reject })),
  fetchArray: async (array) => array
}))

const asked = (kind) => jobs.filter((job) => job.kind === kind)
const settle = () => new Promise((resolve) => setTimeout(resolve))
const answerRoutes = (job, ...lengthsMm) =>
  job.resolve({ routes: lengthsMm.map((lengthMm) => ({ lengthMm })), notices: [] })
const openScan = (id) => useScanStore().show({ id, grid: axialGrid([20, 20, 20]) }, new Uint8Array(8000), {})

let pinia, work, tool, routes, distance
const lengths = () => routes.traced.map(({ route }) => route.lengthMm)

async function place(...points) {
  for (const point of points) tool.placeAt(point)
  await settle()
}

beforeEach(async () => {
  setActivePinia((pinia = createPinia()))
  jobs.length = 0
  ;[work, tool, routes, distance] = [useWorkStore(), useToolStore(), useRoutesStore(), useDistanceStore()]
  openScan('first')
  await settle()
})
afterEach(() => disposePinia(pinia))

describe('undo', () => {
  test('takes back a whole drag at once, and a new edit ends the redo', async () => {
    await place([1, 1, 1])
    for (const x of [2, 3, 4]) tool.dragTo('start', [x, 1, 1])
    tool.release()
    work.undo()
    expect(work.work.start).toEqual([1, 1, 1])
    work.redo()
    expect(work.work.start).toEqual([4, 1, 1])
    work.undo()
    await place([9, 9, 9])
    expect(work.redoLabel).toBeUndefined()
  })

  test.each(['via', 'no-go', 'seed', 'ruler'])('brings back a deleted %s point', async (kind) => {
    await place([1, 1, 1], [9, 9, 9])
    tool.tool = kind
    await settle()
    await place([3, 3, 3], [5, 5, 5])
    const before = work.work
    tool.remove(tool.markers.find((marker) => marker.kind === kind).id)
    expect(work.work).not.toEqual(before)
    work.undo()
    expect(work.work).toBe(before)
  })
})

describe('routes', () => {
  test('a late answer never replaces a newer one', async () => {
    await place([1, 1, 1], [9, 9, 9])
    work.edit('move the start', { start: [2, 2, 2] })
    await settle()
    const [older, newer] = asked('trace')
    answerRoutes(newer, 20)
    await settle()
    answerRoutes(older, 10)
    await settle()
    expect(lengths()).toEqual([20])
  })

  test('a route goes the moment that its request changes, but not when it is renamed', async () => {
    await place([1, 1, 1], [9, 9, 9])
    answerRoutes(asked('trace')[0], 10)
    await settle()
    work.editEnd('rename', work.work.ends[0].id, { name: 'Left' })
    await settle()
    expect([lengths(), asked('trace').length]).toEqual([[10], 1])
    work.edit('add a no-go sphere', { noGo: [{ centre: [5, 5, 5], radiusMm: 1 }] })
    expect(lengths()).toEqual([])
  })

  test('an answer for the last scan is not shown on the next', async () => {
    await place([1, 1, 1], [9, 9, 9])
    openScan('second')
    answerRoutes(asked('trace')[0], 10)
    await settle()
    expect(lengths()).toEqual([])
  })

  test('an end that cannot be reached leaves the other its route', async () => {
    await place([1, 1, 1], [9, 9, 9], [7, 7, 7])
    asked('trace')[0].reject(new Error('End 2 cannot be reached.'))
    await settle()
    answerRoutes(asked('trace')[1], 10)
    asked('trace')[2].reject(new Error('The end cannot be reached.'))
    await settle()
    expect(lengths()).toEqual([10])
    expect(work.work.ends.map(routes.problemOf)).toEqual([undefined, 'The end cannot be reached.'])
  })

  test('the preview has one request in flight, and asks next for the newest place', async () => {
    await place([1, 1, 1])
    for (const x of [2, 3, 4]) tool.hoverAt([x, 5, 5])
    asked('preview')[0].resolve([[2, 5, 5]])
    await settle()
    expect(asked('preview').map(({ request }) => request.route.ends[0].to[0])).toEqual([2, 4])
    tool.hoverAt(null)
    asked('preview')[1].resolve([[4, 5, 5]])
    await settle()
    expect(routes.preview).toBeNull()
  })

  test('a point outside the volume is refused with a message', async () => {
    await place([1, 1, 30])
    expect(work.work.start).toBeNull()
    expect(useActivityStore().messages[0].title).toContain('outside the volume')
  })
})

test('a large map is shown before it has been copied, and an undo does not come back to one that never was', async () => {
  tool.workspace = 'distance'
  tool.tool = 'seed'
  await place([1, 1, 1])
  asked('distance')[0].resolve({ maxDistance: 1, distances: { length: 2 ** 27 } })
  await settle()
  expect([distance.map.maxDistance, distance.whole]).toEqual([1, null])
  await place([5, 5, 5])
  work.undo()
  await settle()
  expect([distance.map, asked('distance').length]).toEqual([null, 3])
})

test('a distance map is shown only for the seeds that it was made from', async () => {
  tool.workspace = 'distance'
  tool.tool = 'seed'
  await place([1, 1, 1])
  await place([5, 5, 5])
  const [older, newer] = asked('distance')
  older.resolve({ maxDistance: 1, distances: { length: 8000 } })
  await settle()
  expect(distance.map).toBeNull()
  newer.resolve({ maxDistance: 2, distances: { length: 8000 } })
  await settle()
  expect(distance.map.maxDistance).toBe(2)
  work.undo()
  expect(distance.map).toBeNull()
})
