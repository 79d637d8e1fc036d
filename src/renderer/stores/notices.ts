import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { inWindowWords } from '../work/wording'
import { useCaseStore } from './case'
import { useScanStore } from './scan'

/** What was assumed or left out when the scan and its work were opened. Put away, they are still counted in the top bar. */
export const useNoticesStore = defineStore('notices', () => {
  const scan = useScanStore()
  const kept = useCaseStore()
  const all = computed(() => [...kept.notices, ...(scan.info?.notices ?? [])].map(inWindowWords))
  const shown = ref(true)
  watch(all, () => (shown.value = true))
  return { all, shown }
})
