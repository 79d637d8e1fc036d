<script setup lang="ts">
import { mdiSourceBranch } from '@mdi/js'
import { refDebounced } from '@vueuse/core'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import type { Volume } from '../../../shared/volume/volume'
import { useAnalysisStore } from '../../stores/analysis'
import { useDistanceStore } from '../../stores/distance'
import { useLumenStore } from '../../stores/lumen'
import { useViewStore } from '../../stores/view'
import { cArmText } from '../geometry/c-arm'
import { lineOfSight } from '../geometry/camera'
import CaptionMark from '../marks/CaptionMark.vue'
import MarksCanvas from '../marks/MarksCanvas.vue'
import ScaleBar from '../marks/ScaleBar.vue'
import WorkMarks from '../marks/WorkMarks.vue'
import SceneCanvas from '../SceneCanvas.vue'
import ToolButton from '../ToolButton.vue'
import ViewPane from '../ViewPane.vue'
import ViewSurface from '../ViewSurface.vue'
import DiameterLegend from './DiameterLegend.vue'
import FrontSurface from './FrontSurface.vue'
import LumenSurface from './LumenSurface.vue'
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
const lumen = useLumenStore()
const analysis = useAnalysisStore()
const { controls, lookFrom, lookAt } = useVolumeControls(props.volume, useTemplateRef('pane'))
const coarse = shallowRef<Coarsening>()
const rendering = ref(true)
const busy = computed(() => (lumen.alone ? !lumen.surface : rendering.value))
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
const notes = computed(() => {
  const ofScan = [...shrunkNote.value, ...(view.crop === UNCROPPED ? [] : ['Cropped'])]
  const ofLumen = lumen.surface ? [`${lumen.surface.volumeMl.toFixed(1)} ml`] : []
  return [...angles.value, ...(lumen.alone ? ofLumen : ofScan)]
})
</script>

<template>
  <ViewPane ref="pane" @fit="controls.framing.fit">
    <ViewSurface :controls label="3D view" :notes :aria-busy="busy">
      <template v-if="view.graphics === 'ready'">
        <VolumePicture v-if="!lumen.alone" @shrunk="coarse = $event" @busy="rendering = $event" />
        <SceneCanvas see-through>
          <FrontSurface v-if="distance.mode === 'front'" />
          <LumenSurface v-if="lumen.alone" />
          <RouteTubes />
        </SceneCanvas>
      </template>
      <MarksCanvas>
        <SectionRing />
        <WorkMarks />
        <OrientationCube v-if="view.inPatient" />
        <ScaleBar />
        <CaptionMark
          title="3D"
          :detail="lumen.alone ? 'Lumen alone' : VOLUME_PRESETS[view.volumePreset].title"
          :notes
        />
        <DiameterLegend />
      </MarksCanvas>
    </ViewSurface>
    <p v-if="busy && slow" class="hint working">Rendering…</p>
    <template #tools>
      <ToolButton
        v-if="lumen.available"
        :icon="mdiSourceBranch"
        label="Show the lumen alone"
        :active="lumen.alone"
        :aria-pressed="lumen.alone"
        @click="view.lumenAlone = !view.lumenAlone"
      />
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
