<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import type { Volume } from '../../../shared/volume/volume'
import { useViewStore } from '../../stores/view'
import { tiltDeg, VIEW_TITLES, type SliceId } from '../geometry/planes'
import CaptionMark from '../marks/CaptionMark.vue'
import MarksCanvas from '../marks/MarksCanvas.vue'
import ScaleBar from '../marks/ScaleBar.vue'
import WorkMarks from '../marks/WorkMarks.vue'
import SceneCanvas from '../SceneCanvas.vue'
import ViewPane from '../ViewPane.vue'
import ViewSurface from '../ViewSurface.vue'
import { windowText } from '../windows'
import BrushRing from './BrushRing.vue'
import DistanceLegend from './DistanceLegend.vue'
import DistanceOverlay from './DistanceOverlay.vue'
import OrientationLetters from './OrientationLetters.vue'
import PaintedSeeds from './PaintedSeeds.vue'
import RegionOutlines from './RegionOutlines.vue'
import ScanPicture from './ScanPicture.vue'
import { useSliceControls } from './slice-controls'
import SliceSlider from './SliceSlider.vue'

/** One of the three slice views. It is made anew for each scan. */
const props = defineProps<{ id: SliceId; volume: Volume }>()
const view = useViewStore()
const { controls, slice, slab, upwards, showSlice } = useSliceControls(props.id, props.volume, useTemplateRef('pane'))

const { grid } = props.volume
const { plane } = slice.value
const last = grid.size[plane.depth.axis] - 1
const title = view.inPatient ? VIEW_TITLES[props.id] : 'Image'

const notes = computed(() => {
  const slices = slab.value[1] - slab.value[0] + 1
  const tilt = Math.round(tiltDeg(plane, props.id))
  return [
    ...(controls.context.alone.value ? [windowText(view.window)] : []),
    ...(slices > 1 ? [`MIP, ${(slices * grid.spacingMm[plane.depth.axis]).toFixed(1)} mm`] : []),
    ...(tilt > 0 ? [`Oblique by ${tilt}°`] : [])
  ]
})
</script>

<template>
  <ViewPane ref="pane" @fit="controls.framing.fit">
    <ViewSurface v-slot="{ mousePixel }" :controls :label="`${title} view`" :notes>
      <SceneCanvas v-if="view.graphics === 'ready'">
        <ScanPicture :slice />
        <DistanceOverlay :slice />
        <PaintedSeeds :slice />
      </SceneCanvas>
      <MarksCanvas>
        <RegionOutlines :slice />
        <WorkMarks />
        <BrushRing :at="mousePixel" />
        <OrientationLetters v-if="view.inPatient" />
        <ScaleBar />
        <CaptionMark :title :detail="last > 0 ? `${slice.index} (0–${last})` : ''" :notes />
        <DistanceLegend />
      </MarksCanvas>
    </ViewSurface>
    <SliceSlider
      v-if="last > 0"
      :label="`${title} slice`"
      :index="slice.index"
      :last
      :rising="upwards > 0"
      @change="showSlice"
    />
  </ViewPane>
</template>
