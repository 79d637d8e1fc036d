<script setup lang="ts">
import { mdiRotate3dVariant } from '@mdi/js'
import { sectionFrame } from '../../../shared/volume/bearings'
import { normalTo } from '../../../shared/volume/curve'
import type { PointLps } from '../../../shared/volume/grid'
import { scale } from '../../../shared/volume/vec3'
import { useAnalysisStore } from '../../stores/analysis'
import { useView } from '../context'
import { cArmOrientation } from '../geometry/c-arm'
import { lineOfSight, type Orientation } from '../geometry/camera'
import ToolButton from '../ToolButton.vue'

const emit = defineEmits<{ look: [from: Orientation, at: PointLps] }>()
/** A vessel within 45° of the body's axis is seen as the cross-section shows it. Any other from the front, head up. */
const UPRIGHT_COSINE = Math.SQRT1_2

const analysis = useAnalysisStore()
const { camera } = useView()

function look(edgeOn: boolean): void {
  if (!analysis.route || !analysis.bearings) return
  const { centre, u, v, tangent } = sectionFrame(analysis.route, analysis.bearings, analysis.placeMm)
  if (edgeOn) emit('look', cArmOrientation(normalTo(tangent, lineOfSight(camera.value))), centre)
  else if (Math.abs(tangent[2]) > UPRIGHT_COSINE) emit('look', { right: u, down: v }, centre)
  else emit('look', cArmOrientation(scale(tangent, tangent[1] < 0 ? -1 : 1)), centre)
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
