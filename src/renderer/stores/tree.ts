import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { Cancelled, messageOf } from '../../shared/errors'
import type { Branch, VesselTree } from '../../shared/vessel/tree/branch'
import { cutPointOf, withoutCuts } from '../../shared/vessel/tree/cut'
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
  const visible = ref(true)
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
    work.edit('show the tree', { tree: { from: work.work.start, cuts: cuts.value ?? [] } })
  }

  function cut(branch: Branch): void {
    const { tree } = work.work
    if (tree) work.edit('cut off a branch', { tree: { ...tree, cuts: [...tree.cuts, cutPointOf(branch)] } })
  }

  return { grown, branches, visible, problem: computed(() => outcome.value?.problem), grow, plant, cut }
})
