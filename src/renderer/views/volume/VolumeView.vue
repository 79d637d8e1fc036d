<script setup lang="ts">
import { refDebounced } from '@vueuse/core'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import type { Volume } from '../../../shared/volume/volume'
import { useAnalysisStore } from '../../stores/analysis'
import { useDistanceStore } from '../../stores/distance'
import { useViewStore } from '../../stores/view'
import { cArmText } from '../geometry/c-arm'
import { lineOfSight } from '../geometry/camera'
import CaptionMark from '../marks/CaptionMark.vue'
import MarksCanvas from '../marks/MarksCanvas.vue'
import ScaleBar from '../marks/ScaleBar.vue'
import WorkMarks from '../marks/WorkMarks.vue'
import SceneCanvas from '../SceneCanvas.vue'
import ViewPane from '../ViewPane.vue'
import ViewSurface from '../ViewSurface.vue'
import DiameterLegend from './DiameterLegend.vue'
import FrontSurface from './FrontSurface.vue'
import OrientationCube from './OrientationCube.vue'
import { UNCROPPED, VOLUME_PRESETS } from './presets'
import RouteTubes from './RouteTubes.vue'
import SectionMenu from './SectionMenu.vue'
import SectionRing from './SectionRing.vue'
import type { Coarsening } from './shrink'
import { useVolumeControls } from './volume-controls'
import VolumeMenu from './VolumeMenu.vue'
import VolumePicture from './VolumePicture.vue'

/** The 3D view. It is made anew for each scan. */
const props = defineProps<{ volume: Volume }>()
const view = useViewStore()
const distance = useDistanceStore()
const analysis = useAnalysisStore()
const { controls, lookFrom, lookAt } = useVolumeControls(props.volume, useTemplateRef('pane'))
const coarse = shallowRef<Coarsening>()
const busy = ref(true)
/** A picture that is quickly made is not announced. */
const slow = refDebounced(busy, 400)

const shrunkNote = computed(() =>
  coarse.value?.block.some((side) => side > 1) ? [`Shrunk to ${coarse.value.grid.size.join(' × ')} for 3D only`] : []
)
/** Straight from the front they say nothing, until there is a route to plan on. */
const angles = computed(() => {
  const sight = lineOfSight(controls.context.camera.value)
  return view.inPatient && (analysis.route || sight[1] < 1) ? [cArmText(sight)] : []
})
const notes = computed(() => [...angles.value, ...shrunkNote.value, ...(view.crop === UNCROPPED ? [] : ['Cropped'])])
</script>

<template>
  <ViewPane ref="pane" @fit="controls.framing.fit">
    <ViewSurface :controls label="3D view" :notes :aria-busy="busy">
      <template v-if="view.graphics === 'ready'">
        <VolumePicture @shrunk="coarse = $event" @busy="busy = $event" />
        <SceneCanvas see-through>
          <FrontSurface v-if="distance.mode === 'front'" />
          <RouteTubes />
        </SceneCanvas>
      </template>
      <MarksCanvas>
        <SectionRing />
        <WorkMarks />
        <OrientationCube v-if="view.inPatient" />
        <ScaleBar />
        <CaptionMark title="3D" :detail="VOLUME_PRESETS[view.volumePreset].title" :notes />
        <DiameterLegend />
      </MarksCanvas>
    </ViewSurface>
    <p v-if="busy && slow" class="hint working">Rendering…</p>
    <template #tools>
      <SectionMenu v-if="analysis.route" @look="lookAt" />
      <VolumeMenu @look="lookFrom" />
    </template>
  </ViewPane>
</template>

<style scoped>
.working {
  position: absolute;
  top: 30px;
  right: 8px;
  pointer-events: none;
}
</style>
