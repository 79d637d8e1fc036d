<script setup lang="ts">
import { mdiAlert, mdiContentCut, mdiCrosshairsGps, mdiMapMarkerPath } from '@mdi/js'
import type { Branch } from '../../../shared/vessel/tree/branch'
import { routeAlong } from '../../actions/ways'
import IconButton from '../../controls/IconButton.vue'
import { useTreeStore } from '../../stores/tree'
import { useViewStore } from '../../stores/view'

/** The branches under the names that they are exported by. It does by keyboard what the views do by mouse. */
const tree = useTreeStore()
const view = useViewStore()

const sizeOf = ({ meanEquivalentDiameterMm: meanMm, lengthMm }: Branch): string =>
  `${meanMm === null ? '' : `Ø ${meanMm.toFixed(1)} · `}${lengthMm.toFixed(0)} mm`
</script>

<template>
  <ul class="item-list branches" aria-label="Branches">
    <li v-for="branch in tree.branches" :key="branch.id" class="d-flex align-center pl-1">
      <span class="flex-grow-1 text-no-wrap">Branch {{ branch.id }}</span>
      <v-icon
        v-if="branch.doubts.length > 0"
        :icon="mdiAlert"
        color="warning"
        size="14"
        aria-label="In doubt"
        aria-hidden="false"
        role="img"
      />
      <span class="hint px-1 text-no-wrap" title="Mean diameter and length">{{ sizeOf(branch) }}</span>
      <IconButton
        :icon="mdiCrosshairsGps"
        :label="`Go to branch ${branch.id}`"
        @click="view.moveCrosshair(branch.points[branch.points.length >> 1])"
      />
      <IconButton :icon="mdiMapMarkerPath" :label="`Make branch ${branch.id} a route`" @click="routeAlong(branch)" />
      <IconButton :icon="mdiContentCut" :label="`Cut branch ${branch.id} off`" @click="tree.cut(branch)" />
    </li>
  </ul>
</template>

<style scoped>
.branches {
  max-height: 30vh;
  overflow-y: auto;
}
</style>
