import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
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
  const open = shallowRef<{ info: ScanInfo; volume: Volume; origin: ScanOrigin } | null>(null)
  const info = computed(() => open.value?.info ?? null)
  const volume = computed(() => open.value?.volume ?? null)
  const origin = computed(() => open.value?.origin ?? null)
  /** While another scan is being read, edits would be lost with this one, so the window takes none. */
  const replacing = ref(false)

  function show(scan: ScanInfo, voxels: Voxels, from: ScanOrigin): void {
    open.value = { info: scan, volume: { grid: scan.grid, voxels }, origin: from }
  }

  function clear(): void {
    open.value = null
  }

  return { info, volume, origin, replacing, show, clear }
})
