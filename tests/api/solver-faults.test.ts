import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Supervisor } from '../../src/main/api/supervisor'
import { Cancelled } from '../../src/shared/errors'
import { startApi } from '../support/api'
import { scratchFolder } from '../support/folders'
import { writeNoiseScan } from '../support/small-scan'

const path = join(scratchFolder(), 'scan.nii')
const seeds = [{ points: [[0, 0, 0]], painted: [] }]
let api, quick, endless

beforeEach(async () => {
  await writeNoiseScan(path, [300, 300, 1])
  api = startApi()
  const scanId = (await api.open(path)).id
  quick = { scanId, distance: { seeds, settings: {} } }
  // Depth-first propagation takes hours on noise.
  endless = { scanId, distance: { seeds, settings: { algorithm: 'PLA' } } }
})
afterEach(async () => {
  vi.useRealTimers()
  await api.close()
})

test('a solver killed during a job is reported, and the next job finds the scan open again', async () => {
  const events = await api.events('distance', endless, ({ type }) => type === 'progress' && api.solvers[0].kill())
  expect(events.at(-1)).toEqual({ type: 'failed', message: expect.stringMatching(/solver stopped.*points are kept/) })
  expect((await api.job('distance', quick)).reached).toBe(90_000)
  expect(api.solvers).toHaveLength(2)
})

test('a solver that died between jobs is mentioned once', async () => {
  api.solvers[0].kill()
  await api.solvers[0].exited
  const told = async () => (await api.events('distance', quick)).map(({ type }) => type).filter((t) => t !== 'progress')
  expect(await told()).toEqual(['accepted', 'notice', 'done'])
  expect(await told()).toEqual(['accepted', 'done'])
})

test('a scan that changed on disk is not silently taken after a restart', async () => {
  await writeNoiseScan(path, [300, 300, 1], 2)
  api.solvers[0].kill()
  await api.solvers[0].exited
  await expect(api.job('distance', quick)).rejects.toThrow(/changed on disk/)
})

test('a cancel ends a running job and a waiting one, and the solver goes on', async () => {
  const cancel = (jobId) => api.call('DELETE', `jobs/${jobId}`)
  let waiting
  const running = await api.events('distance', endless, async ({ type }, jobId) => {
    if (type !== 'progress' || waiting) return
    waiting = await api.events('distance', quick, (_, waitingId) => cancel(waitingId))
    await cancel(jobId)
  })
  expect([running.at(-1).type, waiting.at(-1).type]).toEqual(['cancelled', 'cancelled'])
  expect((await api.job('distance', quick)).reached).toBe(90_000)
})

test('a job is cancelled when its page goes away', async () => {
  const response = await api.call('POST', 'jobs/distance', endless)
  await response.body.cancel()
  expect((await api.job('distance', quick)).reached).toBe(90_000)
})

test('a solver that does not heed a cancel is ended', async () => {
  vi.useFakeTimers()
  const deaf = { send: vi.fn(), onMessage: vi.fn(), onExit: vi.fn(), kill: vi.fn() }
  const controller = new AbortController()
  const task = { kind: 'chunk', request: { arrayId: '', index: 0 } } as const
  const outcome = new Supervisor(() => deaf).run(task, { signal: controller.signal }).catch((error) => error)
  await vi.advanceTimersByTimeAsync(60_000)
  expect(deaf.kill).not.toHaveBeenCalled()
  controller.abort()
  await vi.advanceTimersByTimeAsync(60_000)
  expect(await outcome).toBeInstanceOf(Cancelled)
  expect(deaf.kill).toHaveBeenCalledOnce()
})
