import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { Cancelled, messageOf } from '../../shared/errors'
import type { Branch, VesselTree } from '../../shared/vessel/tree/branch'
import { cutPointOf, withoutCuts } from '../../shared/vessel/tree/cut'
import { distance } from '../../shared/volume/vec3'
import { runJob } from '../api/jobs'
import { requestKey } from '../work/request-key'
import { useActivityStore } from './activity'
import { useScanStore } from './scan'
import { useWorkStore } from './work'

interface Outcome {
  readonly key: string
  readonly tree?: VesselTree
  readonly problem?: string
}

/** A start this near to the tree's is in the same place of the same vessel: the tree's lies in the middle of it. */
const SAME_START_MM = 15

/** The vessel tree. The work keeps where it grows from and what was cut off, and the branches are grown from that. */
export const useTreeStore = defineStore('tree', () => {
  const scan = useScanStore()
  const work = useWorkStore()
  const activity = useActivityStore()

  const request = computed(() => {
    const { tree } = work.work
    return scan.info && tree && { scanId: scan.info.id, tree: { from: tree.from ?? undefined } }
  })
  const key = computed(() => requestKey(request.value))
  const latest = shallowRef<Outcome | null>(null)
  const outcome = computed(() => (latest.value?.key === key.value ? latest.value : null))
  const grown = computed(() => outcome.value?.tree ?? null)
  const cuts = computed(() => work.work.tree?.cuts)
  const branches = computed<readonly Branch[]>(() =>
    grown.value ? withoutCuts(grown.value.branches, cuts.value ?? []) : []
  )
  /** A tree that is grown anew may not reach a cut, and the branch that was meant may then be back. */
  const notices = computed(() => {
    if (!grown.value) return []
    const { branches: all, notices } = grown.value
    const missed = cuts.value?.filter((cut) => withoutCuts(all, [cut]).length === all.length).length
    return missed ? [...notices, `The tree, grown anew, misses ${missed} of the cuts. Check its branches.`] : notices
  })
  const visible = ref(true)
  const shown = computed(() => (visible.value ? branches.value : []))
  const growing = computed(() => !!request.value && !outcome.value)
  const startMoved = computed(() => {
    const { start, tree } = work.work
    const from = tree?.from ?? grown.value?.from
    return !!start && !!from && distance(start, from) > SAME_START_MM
  })
  let running: AbortController | undefined

  async function grow(): Promise<void> {
    running?.abort()
    const { signal } = (running = new AbortController())
    const [asked, askedKey] = [request.value, key.value]
    if (!asked || grown.value) return
    latest.value = null
    const found = await activity
      .track('Growing the tree', (options) => runJob('tree', asked, options), { signal })
      .then(
        (tree) => ({ tree }),
        (error: unknown) => ({ problem: error instanceof Cancelled ? 'Growing was cancelled.' : messageOf(error) })
      )
    if (!signal.aborted) latest.value = { key: askedKey, ...found }
  }
  watch(key, () => {
    visible.value = true
    void grow()
  })

  /** Grows the tree from the routes' start, or else from the aorta. */
  function plant(): void {
    const { start: from, tree } = work.work
    if (tree?.from === from) void grow()
    else work.edit('show the tree', { tree: { from, cuts: tree?.cuts ?? [] } })
  }

  function cut(branch: Branch): void {
    const { tree } = work.work
    if (tree) work.edit('cut off a branch', { tree: { ...tree, cuts: [...tree.cuts, cutPointOf(branch)] } })
  }

  function restoreCuts(): void {
    const { tree } = work.work
    if (tree) work.edit('bring back the branches', { tree: { ...tree, cuts: [] } })
  }

  const problem = computed(() => outcome.value?.problem)
  return { grown, branches, visible, shown, growing, startMoved, notices, problem, plant, cut, restoreCuts }
})
