import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { ScanWhereabouts } from '../../shared/protocol/case'
import type { ScanSource } from '../../shared/protocol/files'
import type { ScanInfo } from '../../shared/protocol/jobs'
import type { ScanSelection } from '../../shared/protocol/scan'
import type { Volume, Voxels } from '../../shared/volume/volume'

/** What was asked for when a scan was opened. */
export interface ScanOrigin {
  source: ScanSource
  selection: ScanSelection
}

/** The open scan. Its `info` and `volume` always change together. */
export const useScanStore = defineStore('scan', () => {
  const open = shallowRef<{ info: ScanInfo; volume: Volume; origin: ScanOrigin; where?: ScanWhereabouts } | null>(null)
  const info = computed(() => open.value?.info ?? null)
  const volume = computed(() => open.value?.volume ?? null)
  const origin = computed(() => open.value?.origin ?? null)
  /** Its file and folder. Null for the sample. */
  const address = computed(() => open.value?.where?.address ?? null)
  /** How a case names it. */
  const inCase = computed(() => open.value?.where?.scan ?? null)
  /** While another scan is being read, edits would be lost with this one, so the window takes none. */
  const replacing = ref(false)

  function show(scan: ScanInfo, voxels: Voxels, from: ScanOrigin, where?: ScanWhereabouts): void {
    open.value = { info: scan, volume: { grid: scan.grid, voxels }, origin: from, where }
  }

  function clear(): void {
    open.value = null
  }

  return { info, volume, origin, address, inCase, replacing, show, clear }
})
