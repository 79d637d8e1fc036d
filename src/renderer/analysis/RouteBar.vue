<script setup lang="ts">
import {
  mdiArrowCollapse,
  mdiArrowExpand,
  mdiCameraOutline,
  mdiChevronDown,
  mdiChevronUp,
  mdiDiameterOutline,
  mdiFlagOutline,
  mdiMagnifyMinusOutline,
  mdiMagnifyPlusOutline,
  mdiSineWave
} from '@mdi/js'
import { computed } from 'vue'
import { savePicture } from '../actions/save-picture'
import { chooseTool, TOOLS } from '../actions/tools'
import { useAnalysisStore } from '../stores/analysis'
import { usePlanStore } from '../stores/plan'
import { useToolStore } from '../stores/tool'
import { useViewStore } from '../stores/view'
import { VIEW_TITLES } from '../views/geometry/planes'
import ToolButton from '../views/ToolButton.vue'
import { ZOOM_STEP } from './controls'
import SheathField from './SheathField.vue'

/** Above the route's views: it folds them away, and holds the tools that work in them. */
const open = defineModel<boolean>('open', { required: true })

const OFFERED = { ruler: 'Caliper', angle: 'Angle', outline: 'Outline' } as const

const analysis = useAnalysisStore()
const plan = usePlanStore()
const tool = useToolStore()
const view = useViewStore()
const pictures = computed(() => view.pictures.filter(({ id }) => !(id in VIEW_TITLES)))
</script>

<template>
  <div class="bar bg-surface">
    <button
      type="button"
      class="handle hint"
      :aria-expanded="open"
      :title="open ? 'Hide the route’s views' : 'Show the route’s views'"
      @click="open = !open"
    >
      <v-icon :icon="open ? mdiChevronDown : mdiChevronUp" size="14" />
      <span class="text-truncate">Along the route</span>
    </button>
    <v-defaults-provider v-if="open && analysis.lengthMm > 0" :defaults="{ VBtn: { size: 'small', height: 24 } }">
      <v-btn
        v-for="(title, id) in OFFERED"
        :key="id"
        :prepend-icon="TOOLS[id].icon"
        :title="`${TOOLS[id].purpose} (${TOOLS[id].key})`"
        :aria-pressed="tool.tool === id"
        :color="tool.tool === id ? 'primary' : undefined"
        class="px-2"
        @click="chooseTool(tool.tool === id ? 'navigate' : id)"
      >
        {{ title }}
      </v-btn>
      <v-btn
        :prepend-icon="mdiFlagOutline"
        title="Put a landmark at this place"
        class="px-2"
        @click="plan.landmarkAt(analysis.placeMm)"
      >
        Landmark
      </v-btn>
      <v-menu :close-on-content-click="false" location="top">
        <template #activator="{ props }">
          <v-btn
            v-bind="props"
            :prepend-icon="mdiDiameterOutline"
            title="Set a sheath’s size beside the diameters"
            class="px-2"
          >
            Sheath
          </v-btn>
        </template>
        <v-sheet class="pa-3" color="surface-light" width="290" rounded border><SheathField /></v-sheet>
      </v-menu>
      <v-divider vertical class="ma-1" />
      <v-btn
        :prepend-icon="mdiSineWave"
        title="Show the curved view beside the straightened one"
        :aria-pressed="analysis.curved"
        :color="analysis.curved ? 'primary' : undefined"
        class="px-2"
        @click="analysis.curved = !analysis.curved"
      >
        Curved
      </v-btn>
      <ToolButton
        :icon="mdiMagnifyMinusOutline"
        label="See more around the vessel"
        @click="analysis.widen(ZOOM_STEP)"
      />
      <ToolButton
        :icon="mdiMagnifyPlusOutline"
        label="See less around the vessel"
        @click="analysis.widen(1 / ZOOM_STEP)"
      />
      <v-menu>
        <template #activator="{ props }">
          <ToolButton v-bind="props" :icon="mdiCameraOutline" label="Save a picture of a route view" />
        </template>
        <v-list role="menu" aria-label="Save a picture">
          <v-list-item v-for="{ id, title } in pictures" :key="id" role="menuitem" :title @click="savePicture(id)" />
        </v-list>
      </v-menu>
      <ToolButton
        :icon="analysis.enlarged ? mdiArrowCollapse : mdiArrowExpand"
        :label="analysis.enlarged ? 'Shrink the route views' : 'Enlarge the route views'"
        @click="analysis.enlarged = !analysis.enlarged"
      />
    </v-defaults-provider>
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  flex: none;
  align-items: center;
  height: 27px;
  padding-right: 4px;
  border-top: var(--rule);
}
.handle {
  display: flex;
  flex: 1;
  gap: 4px;
  align-items: center;
  align-self: stretch;
  min-width: 32px;
  padding: 0 8px;
  border: 0;
  background: none;
  font-family: inherit;
  cursor: pointer;
}
</style>
