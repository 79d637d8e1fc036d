<script setup lang="ts">
import { mdiChevronDown, mdiChevronUp } from '@mdi/js'
import { computed, ref } from 'vue'
import RouteAnalysis from '../analysis/RouteAnalysis.vue'
import SidePanel from '../panels/SidePanel.vue'
import { useDialogsStore } from '../stores/dialogs'
import { useScanStore } from '../stores/scan'
import { useToolStore } from '../stores/tool'
import { useWorkStore } from '../stores/work'
import ViewGrid from '../views/ViewGrid.vue'
import ActivityFeed from './ActivityFeed.vue'
import DraftOffer from './DraftOffer.vue'
import NoticeBar from './NoticeBar.vue'

const tool = useToolStore()
const work = useWorkStore()
const scan = useScanStore()
const dialogs = useDialogsStore()
const stripOpen = ref(true)
const paused = computed(() => ({ inert: scan.replacing, class: { 'opacity-50': scan.replacing } }))
</script>

<template>
  <div class="workspace">
    <div class="side bg-surface">
      <SidePanel v-bind="paused" class="flex-grow-1 overflow-hidden" />
      <div class="dock">
        <DraftOffer v-bind="paused" />
        <ActivityFeed v-if="dialogs.open.length === 0" />
      </div>
    </div>
    <main v-bind="paused" class="d-flex flex-column overflow-hidden">
      <NoticeBar />
      <div class="views"><ViewGrid /></div>
      <template v-if="tool.workspace === 'route' && work.work.ends.length > 0">
        <button
          type="button"
          class="handle bg-surface"
          :aria-expanded="stripOpen"
          aria-label="Along the route"
          :title="stripOpen ? 'Hide the route’s views' : 'Show the route’s views'"
          @click="stripOpen = !stripOpen"
        >
          <v-icon :icon="stripOpen ? mdiChevronDown : mdiChevronUp" size="14" />
          <span v-if="!stripOpen" class="hint">Along the route</span>
        </button>
        <RouteAnalysis v-if="stripOpen" />
      </template>
    </main>
  </div>
</template>

<style scoped>
.workspace {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / clamp(320px, 19vw, 370px) minmax(0, 1fr);
  min-height: 0;
}
.side {
  display: flex;
  flex-direction: column;
}
.dock {
  flex: none;
  border-right: var(--rule);
}
.views {
  flex: 1;
  min-height: 0;
}
.handle {
  display: flex;
  flex: none;
  gap: 4px;
  align-items: center;
  justify-content: center;
  padding: 0;
  border: 0;
  border-top: var(--rule);
  font: inherit;
  cursor: pointer;
}
</style>
