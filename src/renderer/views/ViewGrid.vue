<script setup lang="ts">
import { mdiCrosshairs } from '@mdi/js'
import { useScanStore } from '../stores/scan'
import { useViewStore } from '../stores/view'
import CursorReadout from './CursorReadout.vue'
import GraphicsTrouble from './GraphicsTrouble.vue'
import SlabMenu from './SlabMenu.vue'
import SliceView from './slice/SliceView.vue'
import ToolButton from './ToolButton.vue'
import VolumeView from './volume/VolumeView.vue'
import WindowMenu from './WindowMenu.vue'

const scan = useScanStore()
const view = useViewStore()
const AREAS = { axial: '1 / 1', volume: '1 / 2', coronal: '2 / 1', sagittal: '2 / 2' }
</script>

<template>
  <div v-if="scan.info && scan.volume" class="views">
    <div
      :key="scan.info.id"
      class="panes"
      :data-grid="JSON.stringify(scan.info.grid)"
      :inert="view.graphics !== 'ready'"
    >
      <template v-for="id in view.viewIds" :key="id">
        <VolumeView v-if="id === 'volume'" :volume="scan.volume" :style="{ gridArea: AREAS[id] }" />
        <SliceView
          v-else
          :id
          :volume="scan.volume"
          :style="{ gridArea: view.viewIds.length > 1 ? AREAS[id] : '1 / 1 / -1 / -1' }"
        />
      </template>
    </div>
    <div class="bar">
      <CursorReadout class="flex-grow-1" />
      <WindowMenu />
      <SlabMenu v-if="view.viewIds.length > 1" />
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
  grid-template: repeat(2, minmax(0, 1fr)) / repeat(2, minmax(0, 1fr));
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
