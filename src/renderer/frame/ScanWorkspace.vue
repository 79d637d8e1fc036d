<script setup lang="ts">
import { computed } from 'vue'
import RouteAnalysis from '../analysis/RouteAnalysis.vue'
import SidePanel from '../panels/SidePanel.vue'
import { useDialogsStore } from '../stores/dialogs'
import { useScanStore } from '../stores/scan'
import { useToolStore } from '../stores/tool'
import ViewGrid from '../views/ViewGrid.vue'
import ActivityFeed from './ActivityFeed.vue'
import DraftOffer from './DraftOffer.vue'
import NoticeBar from './NoticeBar.vue'

const tool = useToolStore()
const scan = useScanStore()
const dialogs = useDialogsStore()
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
      <RouteAnalysis v-if="tool.workspace === 'route'" />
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
</style>
