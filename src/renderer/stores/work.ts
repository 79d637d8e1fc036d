import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { workSchema, type RouteEnd, type SeedGroup, type Work } from '../../shared/protocol/work'

interface Step {
  readonly label: string
  readonly work: Work
}

const MOST_STEPS = 200

/** The document and its history. `work` is never changed in place, so an unchanged part keeps its identity. */
export const useWorkStore = defineStore('work', () => {
  const work = shallowRef<Work>(workSchema.parse({}))
  const past = shallowRef<Step[]>([])
  const future = shallowRef<Step[]>([])
  /** True during a drag or a stroke, whose edits make one step of undo. */
  const gesturing = ref(false)
  let gestureHasStep = false

  /** `label` completes "Undo ...", as in "move the start". */
  function edit(label: string, change: Partial<Work>): void {
    if (!(gesturing.value && gestureHasStep)) {
      past.value = [...past.value, { label, work: work.value }].slice(-MOST_STEPS)
    }
    gestureHasStep = true
    future.value = []
    work.value = { ...work.value, ...change }
  }

  function editEnd(label: string, id: string, change: Partial<RouteEnd>): void {
    edit(label, { ends: work.value.ends.map((end) => (end.id === id ? { ...end, ...change } : end)) })
  }

  function editGroup(label: string, id: string, change: Partial<SeedGroup>): void {
    const seedGroups = work.value.seedGroups.map((group) => (group.id === id ? { ...group, ...change } : group))
    edit(label, { seedGroups })
  }

  /** Says the same in another form, so it makes no step of undo. */
  function restate(change: Partial<Work>): void {
    work.value = { ...work.value, ...change }
  }

  function beginGesture(): void {
    gesturing.value = true
    gestureHasStep = false
  }

  function endGesture(): void {
    gesturing.value = false
  }

  function travel(from: typeof past, to: typeof past): void {
    const step = from.value.at(-1)
    if (!step || gesturing.value) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, { label: step.label, work: work.value }]
    work.value = step.work
  }

  /** Starts a new history. */
  function reset(next: Work = workSchema.parse({})): void {
    work.value = next
    past.value = []
    future.value = []
    endGesture()
  }

  return {
    work,
    gesturing,
    undoLabel: computed(() => past.value.at(-1)?.label),
    redoLabel: computed(() => future.value.at(-1)?.label),
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    edit,
    editEnd,
    editGroup,
    restate,
    beginGesture,
    endGesture,
    reset
  }
})
