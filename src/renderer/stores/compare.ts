import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { COMPARE_FORMATS, type CompareFormat } from '../../shared/distance/compare/export'
import { Cancelled, messageOf } from '../../shared/errors'
import type { CompareResult } from '../../shared/protocol/compare'
import { saveBlob } from '../api/host'
import { runJob } from '../api/jobs'
import { emptyForm, faultOf, requestOf, usesScan, voxelsOf } from '../panels/compare/form'
import { useActivityStore } from './activity'
import { useScanStore } from './scan'
import { useViewStore } from './view'

/** The comparison of methods: what is asked, the run, and its result. It outlives the dialog. */
export const useCompareStore = defineStore('compare', () => {
  const activity = useActivityStore()
  const scan = useScanStore()
  const view = useViewStore()

  const form = reactive(emptyForm())
  const result = shallowRef<CompareResult | null>(null)
  const error = ref('')
  const running = shallowRef<{ stop: AbortController; onScan: boolean } | null>(null)

  const request = computed(() => requestOf(form, scan.info && { grid: scan.info.grid, crosshair: view.crosshair }))
  const voxels = computed(() => voxelsOf(request.value, scan.info?.grid))
  const fault = computed(() => faultOf(form))

  // Figures for one scan are never shown as if they were the next one's.
  watch(
    () => scan.info?.id,
    (id) => {
      if (running.value?.onScan) cancel()
      if (result.value?.cases.some(({ image }) => image === 'scan')) result.value = null
      form.source = id === undefined ? 'noise' : 'crop'
    },
    { immediate: true }
  )

  async function run(): Promise<void> {
    if (running.value || fault.value) return
    const { stop, onScan } = (running.value = { stop: new AbortController(), onScan: usesScan(form) })
    const job = { scanId: onScan ? scan.info?.id : undefined, compare: request.value }
    error.value = ''
    try {
      const answer = await activity.track('Comparing methods', (options) => runJob('compare', job, options), {
        signal: stop.signal
      })
      if (!stop.signal.aborted) result.value = answer
    } catch (failure) {
      if (!(failure instanceof Cancelled)) error.value = messageOf(failure)
    } finally {
      running.value = null
    }
  }

  function cancel(): void {
    running.value?.stop.abort()
  }

  async function save(format: CompareFormat): Promise<void> {
    if (!result.value) return
    const filters = [{ name: format.toUpperCase(), extensions: [format] }]
    const target = { title: 'Export the comparison', name: `comparison.${format}`, filters }
    error.value = ''
    await saveBlob(target, new Blob([COMPARE_FORMATS[format](result.value)])).catch((failure: unknown) => {
      error.value = messageOf(failure)
    })
  }

  return { form, request, voxels, fault, result, running, error, run, cancel, save }
})
