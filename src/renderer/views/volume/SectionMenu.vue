<script setup lang="ts">
import { mdiRotate3dVariant } from '@mdi/js'
import { sectionFrame } from '../../../shared/volume/bearings'
import { normalTo } from '../../../shared/volume/curve'
import type { PointLps } from '../../../shared/volume/grid'
import { useAnalysisStore } from '../../stores/analysis'
import { useView } from '../context'
import { cArmOrientation } from '../geometry/c-arm'
import { lineOfSight, type Orientation } from '../geometry/camera'
import ToolButton from '../ToolButton.vue'

const emit = defineEmits<{ look: [from: Orientation, at: PointLps] }>()
const analysis = useAnalysisStore()
const { camera } = useView()

function look(edgeOn: boolean): void {
  if (!analysis.route || !analysis.bearings) return
  const { centre, u, v, tangent } = sectionFrame(analysis.route, analysis.bearings, analysis.placeMm)
  emit('look', edgeOn ? cArmOrientation(normalTo(tangent, lineOfSight(camera.value))) : { right: u, down: v }, centre)
}
</script>

<template>
  <v-menu>
    <template #activator="{ props }">
      <ToolButton v-bind="props" :icon="mdiRotate3dVariant" label="Turn to the section" />
    </template>
    <v-list role="menu" aria-label="Turn to the section">
      <v-list-item
        role="menuitem"
        title="Look square at the section"
        subtitle="Along the vessel"
        @click="look(false)"
      />
      <v-list-item
        role="menuitem"
        title="See the section edge-on"
        subtitle="Square to the vessel, by the least turn"
        @click="look(true)"
      />
    </v-list>
  </v-menu>
</template>
