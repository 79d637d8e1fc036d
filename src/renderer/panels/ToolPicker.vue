<script setup lang="ts">
import { computed } from 'vue'
import { chooseTool, TOOL_IDS, TOOLS } from '../actions/tools'
import { useToolStore } from '../stores/tool'

const tool = useToolStore()
const offered = computed(() =>
  TOOL_IDS.filter((id) => !TOOLS[id].inPlace && (TOOLS[id].workspace ?? tool.workspace) === tool.workspace)
)
</script>

<template>
  <div class="tools" role="group" aria-label="Tools">
    <v-btn
      v-for="id in offered"
      :key="id"
      :prepend-icon="TOOLS[id].icon"
      :title="`${TOOLS[id].purpose} (${TOOLS[id].key})`"
      :aria-pressed="tool.tool === id"
      :color="tool.tool === id ? 'primary' : undefined"
      :variant="tool.tool === id ? 'tonal' : 'text'"
      stacked
      size="small"
      height="48"
      min-width="0"
      class="px-0"
      @click="chooseTool(id)"
    >
      {{ TOOLS[id].title }}
    </v-btn>
  </div>
</template>

<style scoped>
.tools {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: 2px;
  padding: 6px 8px;
  border-top: var(--rule);
}
</style>
