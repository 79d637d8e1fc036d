<script setup lang="ts">
import { computed } from 'vue'
import { distanceExports } from '../exports/distances'
import { measured } from '../exports/measured'
import { pictureExport } from '../exports/pictures'
import { setExport } from '../exports/set'
import { vesselExports } from '../exports/vessels'
import CaseIdField from '../frame/CaseIdField.vue'
import { useScanStore } from '../stores/scan'
import { useToolStore } from '../stores/tool'
import DialogFrame from './DialogFrame.vue'
import ExportRow from './ExportRow.vue'

const scan = useScanStore()
const { workspace } = useToolStore()

/** What the user was working on comes first. */
const offers = computed(() => {
  if (!scan.info) return []
  const work = measured()
  const vessels = [setExport(scan.info.id, work), ...vesselExports(scan.info.id, work)]
  const distances = distanceExports(scan.info.id)
  return [...(workspace === 'route' ? [...vessels, ...distances] : [...distances, ...vessels]), pictureExport()]
})
</script>

<template>
  <DialogFrame title="Export" :width="800">
    <CaseIdField class="mb-3" />
    <ul class="item-list ma-0">
      <ExportRow v-for="(offer, n) in offers" :key="offer.title" :offer :foremost="n === 0" />
    </ul>
  </DialogFrame>
</template>
