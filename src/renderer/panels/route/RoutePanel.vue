<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core'
import { ref, useTemplateRef } from 'vue'
import { useRoutesStore } from '../../stores/routes'
import { useToolStore } from '../../stores/tool'
import FindOffer from '../auto/FindOffer.vue'
import TreeSection from '../auto/TreeSection.vue'
import CaliperGuide from '../CaliperGuide.vue'
import CaliperList from '../CaliperList.vue'
import ForkList from './ForkList.vue'
import LandmarkList from './LandmarkList.vue'
import OutlineGuide from './OutlineGuide.vue'
import OutlineList from './OutlineList.vue'
import RouteGuide from './RouteGuide.vue'
import RouteMeasures from './RouteMeasures.vue'
import RoutePoints from './RoutePoints.vue'
import RouteSettings from './RouteSettings.vue'

const routes = useRoutesStore()
const tool = useToolStore()

/** The measures' room is held while a route is traced anew, so that the settings below stay under the mouse. */
const heldPx = ref(0)
useResizeObserver(
  useTemplateRef('measures'),
  ([{ borderBoxSize }]) => (heldPx.value = borderBoxSize[0].blockSize || heldPx.value)
)
</script>

<template>
  <FindOffer />
  <CaliperGuide v-if="tool.caliper" />
  <OutlineGuide v-else-if="tool.tool === 'outline'" />
  <RouteGuide v-else />
  <RoutePoints />
  <TreeSection />
  <CaliperList />
  <LandmarkList />
  <div v-if="routes.active" ref="measures" class="panel-section"><RouteMeasures /></div>
  <div
    v-else-if="routes.activeEnd && !routes.problemOf(routes.activeEnd)"
    class="panel-section"
    :style="{ minHeight: `${heldPx}px` }"
  >
    <p class="hint">The measures appear once the route is traced.</p>
  </div>
  <OutlineList />
  <ForkList />
  <RouteSettings />
</template>
