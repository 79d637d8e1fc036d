<script setup lang="ts">
import { mdiArrowCollapse, mdiArrowExpand, mdiCameraOutline, mdiFitToScreenOutline } from '@mdi/js'
import { computed } from 'vue'
import { savePicture } from '../actions/save-picture'
import { useViewStore } from '../stores/view'
import { useView } from './context'
import ToolButton from './ToolButton.vue'

/** What the four views share: their place in the grid, and the buttons in their corner. */
defineEmits<{ fit: [] }>()

const view = useViewStore()
const { id } = useView()
const name = `the ${id === 'volume' ? '3D' : id} view`
const maximised = computed(() => view.maximised === id)
</script>

<template>
  <div class="pane" :style="{ gridArea: id }" :class="{ maximised, hidden: view.maximised && !maximised }">
    <slot />
    <div class="tools" :class="{ upright: id === 'volume' }" role="group" :aria-label="`Controls of ${name}`">
      <slot name="tools" />
      <ToolButton :icon="mdiFitToScreenOutline" :label="`Fit ${name}`" @click="$emit('fit')" />
      <ToolButton :icon="mdiCameraOutline" :label="`Save a picture of ${name}`" @click="savePicture(id)" />
      <ToolButton
        v-if="view.viewIds.length > 1"
        :icon="maximised ? mdiArrowCollapse : mdiArrowExpand"
        :label="maximised ? 'Show all four views' : `Maximise ${name}`"
        @click="view.toggleMaximised(id)"
      />
    </div>
  </div>
</template>

<style scoped>
.pane {
  position: relative;
  overflow: hidden;
  background: #000;
}

.maximised {
  grid-area: 1 / 1 / -1 / -1 !important;
}

/* A hidden view keeps its size, so that it still has a picture to give. */
.hidden {
  visibility: hidden;
}

.tools {
  position: absolute;
  top: 2px;
  right: 2px;
  display: flex;
  border-radius: 4px;
  color: #aab3bf;
  background: rgb(0 0 0 / 60%);
}

/* In a row, the 3D view's many buttons would reach the top of the aorta. */
.upright {
  flex-direction: column-reverse;
}

.pane :deep(.view-surface),
.pane :deep(.view-sheet),
.pane :deep(canvas) {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  touch-action: none;
  user-select: none;
}

.pane :deep(.view-sheet) {
  pointer-events: none;
}

.pane :deep(.view-surface:focus-visible)::after {
  position: absolute;
  inset: 0;
  border: 2px solid rgb(var(--v-theme-primary));
  content: '';
}
</style>
