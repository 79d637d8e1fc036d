<script setup lang="ts">
import { chooseWorkspace } from '../actions/tools'
import { useToolStore, type Workspace } from '../stores/tool'
import DistancePanel from './distance/DistancePanel.vue'
import RoutePanel from './route/RoutePanel.vue'
import ToolPicker from './ToolPicker.vue'

const tool = useToolStore()
</script>

<template>
  <aside class="panel bg-surface" aria-label="Work">
    <v-tabs
      :model-value="tool.workspace"
      color="primary"
      grow
      height="36"
      class="flex-0-0"
      @update:model-value="chooseWorkspace($event as Workspace)"
    >
      <v-tab value="route">Routes</v-tab>
      <v-tab value="distance">Distance</v-tab>
    </v-tabs>
    <ToolPicker />
    <div class="overflow-y-auto">
      <RoutePanel v-if="tool.workspace === 'route'" />
      <DistancePanel v-else />
    </div>
  </aside>
</template>

<style scoped>
.panel {
  display: flex;
  flex-direction: column;
  border-right: var(--rule);
}
</style>
