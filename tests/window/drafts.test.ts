import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { useActivityStore } from '../../src/renderer/stores/activity'
import { useCaseStore } from '../../src/renderer/stores/case'
import { useScanStore } from '../../src/renderer/stores/scan'
import { useWorkStore } from '../../src/renderer/stores/work'
import { axialGrid } from '../../src/shared/volume/grid'

/** What the disk and the host have been through, in order. Each write takes longer than the wait between autosaves. */
const outside = vi.hoisted(() => {
  const events = []
  const slowly = (event) => new Promise((done) => setTimeout(() => done(events.push(event)), 1500))
  return { events, slowly, keepDraft: vi.fn(() => slowly('draft kept')) }
})
vi.mock('../../src/renderer/api/jobs', () => ({ runJob: () => new Promise(() => undefined) }))
vi.mock('../../src/renderer/api/cases', () => ({
  keepDraft: outside.keepDraft,
  discardDraft: () => outside.slowly('draft dropped'),
  writeCase: () => outside.slowly('case written')
}))
vi.mock('../../src/renderer/api/host', () => ({
  host: { setUnsaved: (unsaved) => outside.events.push(unsaved ? 'host must ask' : 'host may close') },
  saveAnyway: (_request, write) => write().then(() => ({ name: 'case.greyway' }))
}))

let pinia, kept, work

async function edit(x) {
  work.edit('move the start', { start: [x, 1, 1] })
  await vi.advanceTimersByTimeAsync(10)
}

beforeEach(() => {
  vi.useFakeTimers()
  setActivePinia((pinia = createPinia()))
  outside.events.length = 0
  ;[kept, work] = [useCaseStore(), useWorkStore()]
  const scan = { id: 'scan', description: 'scan', grid: axialGrid([4, 4, 4]), range: [0, 1] }
  useScanStore().show(scan, new Uint8Array(64), {}, { address: null, scan })
})
afterEach(() => {
  disposePinia(pinia)
  vi.useRealTimers()
})

test.each([
  ['discarded', () => kept.discard()],
  ['saved', () => kept.save()],
  ['undone', () => [work.undo(), work.undo()]]
])('once work is %s, its draft goes before the host may close, though an autosave was due', async (_how, end) => {
  await edit(1)
  await edit(2)
  end()
  await vi.runAllTimersAsync()
  expect(outside.events.slice(-2)).toEqual(['draft dropped', 'host may close'])
})

test('an edit made while the case is written stays unsaved, and keeps its draft', async () => {
  await edit(1)
  kept.save()
  await edit(2)
  await vi.runAllTimersAsync()
  expect(kept.unsaved).toBe(true)
  expect(outside.events).not.toContain('draft dropped')
  expect(outside.keepDraft.mock.lastCall[2].work.start).toEqual([2, 1, 1])
})

test('a failing autosave is told once, and stays up for just as long as it fails', async () => {
  const activity = useActivityStore()
  const hold = vi.spyOn(activity, 'hold')
  outside.keepDraft.mockRejectedValue(new Error('The disk is full.'))
  for (const x of [1, 2]) {
    activity.attend()
    await edit(x).then(vi.runAllTimersAsync)
  }
  outside.keepDraft.mockReset()
  expect(hold).toHaveBeenCalledOnce()
  expect(activity.messages).toMatchObject([
    { kind: 'warning', title: expect.stringContaining('Autosave failed'), text: 'The disk is full.' }
  ])
  await edit(3).then(vi.runAllTimersAsync)
  expect(activity.messages).toEqual([])
})

test('a problem waits for the user; a warning then goes in time, and an error with the next edit after that', async () => {
  const activity = useActivityStore()
  const titles = () => activity.messages.map(({ title }) => title)
  activity.tell('warning', 'Mind')
  activity.tell('error', 'Failed')
  await edit(1).then(vi.runAllTimersAsync)
  expect(titles()).toEqual(['Mind', 'Failed'])
  activity.attend()
  await vi.runAllTimersAsync()
  expect(titles()).toEqual(['Failed'])
  await edit(2)
  expect(titles()).toEqual([])
})
