<script setup lang="ts">
import { computed } from 'vue'
import type { DistanceMap } from '../../../shared/protocol/jobs'
import { distanceExports } from '../../exports/distances'
import { runExport } from '../../exports/export'
import NumberField from '../../controls/NumberField.vue'
import { useDistanceStore } from '../../stores/distance'
import { useScanStore } from '../../stores/scan'
import { useWorkStore } from '../../stores/work'
import { countWithin, frontAt, shareOf } from '../../work/front'
import { figure } from '../../work/wording'

const props = defineProps<{ map: DistanceMap }>()
const scan = useScanStore()
const work = useWorkStore()
const distance = useDistanceStore()

/** While the slider moves, a sample of the voxels gives the volume. */
const SAMPLED_VOXELS = 1e6
const estimating = computed(() => work.gesturing && props.map.distances.length > 2 * SAMPLED_VOXELS)
const volumeText = computed(() => {
  if (!distance.whole) return '…'
  const [a, b, c] = scan.info?.grid.spacingMm ?? [0, 0, 0]
  const count = countWithin(distance.whole.distances, distance.front, estimating.value ? SAMPLED_VOXELS : Infinity)
  return `${estimating.value ? '≈ ' : ''}${figure((count * a * b * c) / 1000)} ml`
})

function setFront(front = distance.front): void {
  if (front !== distance.front) work.edit('move the front', { front })
}

async function exportMask(): Promise<void> {
  const mask = scan.info && distanceExports(scan.info.id).find(({ id }) => id === 'mask')
  if (mask) await runExport(mask, mask.formats[0])
}
</script>

<template>
  <v-slider
    label="Front"
    name="Dilation front"
    class="ml-0"
    :min="0"
    :max="1"
    :step="0.002"
    :model-value="shareOf(distance.front, map.maxDistance, distance.alongVessel)"
    @start="work.beginGesture"
    @end="work.endGesture"
    @update:model-value="setFront(frontAt($event, map.maxDistance, distance.alongVessel))"
  />
  <div class="d-flex align-center ga-3">
    <NumberField
      label="Distance of the front"
      :min="0"
      required
      :model-value="distance.front"
      @update:model-value="setFront"
    />
    <output class="volume text-title-medium font-weight-bold" aria-label="Volume inside the front">{{
      volumeText
    }}</output>
  </div>
  <v-btn variant="tonal" size="small" @click="exportMask">Export as a mask</v-btn>
</template>

<style scoped>
.volume {
  min-width: 100px;
  text-align: right;
  font-variant-numeric: tabular-nums;
}
</style>
