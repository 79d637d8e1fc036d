<script setup lang="ts">
import { mdiCrosshairs, mdiViewGridOutline } from '@mdi/js'
import { useElementSize, useWindowSize } from '@vueuse/core'
import { computed, ref, useTemplateRef } from 'vue'
import { useScanStore } from '../stores/scan'
import { useViewStore } from '../stores/view'
import CursorReadout from './CursorReadout.vue'
import { bestLayout, QUARTERS } from './geometry/layout'
import GraphicsTrouble from './GraphicsTrouble.vue'
import SlabMenu from './SlabMenu.vue'
import SliceView from './slice/SliceView.vue'
import ToolButton from './ToolButton.vue'
import VolumeView from './volume/VolumeView.vue'
import WindowMenu from './WindowMenu.vue'

const scan = useScanStore()
const view = useViewStore()
const { width } = useElementSize(useTemplateRef('frame'))
const { height } = useWindowSize()
const inQuarters = ref(false)

// By the window's height, not their own, so that the views keep their places when a strip opens below them.
const suited = computed(() => (scan.volume ? bestLayout(scan.volume.grid, width.value, 0.64 * height.value) : QUARTERS))
const layout = computed(() => (view.viewIds.length === 1 ? [view.viewIds] : inQuarters.value ? QUARTERS : suited.value))
const gridTemplateAreas = computed(() => layout.value.map((row) => `"${row.join(' ')}"`).join(' '))
</script>

<template>
  <div v-if="scan.info && scan.volume" ref="frame" class="views">
    <div
      :key="scan.info.id"
      class="panes"
      :style="{ gridTemplateAreas }"
      :data-grid="JSON.stringify(scan.info.grid)"
      :inert="view.graphics !== 'ready'"
    >
      <template v-for="id in view.viewIds" :key="id">
        <VolumeView v-if="id === 'volume'" :volume="scan.volume" />
        <SliceView v-else :id :volume="scan.volume" />
      </template>
    </div>
    <div class="bar">
      <CursorReadout class="flex-grow-1" />
      <WindowMenu />
      <SlabMenu v-if="view.viewIds.length > 1" />
      <ToolButton
        v-if="view.viewIds.length > 1 && suited !== QUARTERS"
        :icon="mdiViewGridOutline"
        label="Four equal views"
        :active="inQuarters"
        :aria-pressed="inQuarters"
        @click="inQuarters = !inQuarters"
      />
      <ToolButton
        :icon="mdiCrosshairs"
        label="Show the crosshair"
        :active="view.showCrosshair"
        :aria-pressed="view.showCrosshair"
        @click="view.showCrosshair = !view.showCrosshair"
      />
    </div>
    <GraphicsTrouble v-if="view.graphics !== 'ready'" />
  </div>
</template>

<style scoped>
.views {
  position: relative;
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  height: 100%;
}

.panes {
  display: grid;
  grid-auto-rows: minmax(0, 1fr);
  grid-auto-columns: minmax(0, 1fr);
  gap: 2px;
  background: rgb(var(--v-theme-surface-light));
}

.bar {
  display: flex;
  align-items: center;
  height: 30px;
  padding: 0 4px 0 10px;
  border-top: var(--rule);
  background: rgb(var(--v-theme-surface));
}
</style>
