<script setup lang="ts">
import { useTemplateRef } from 'vue'
import type { Controls } from './input/controls'
import { useKeys } from './input/keys'
import { useMouse } from './input/mouse'

/** Holds a view's canvases, and takes its mouse and keys. `notes` say in text what the caption says in pixels. */
const props = defineProps<{ controls: Controls; label: string; notes: readonly string[] }>()
const surface = useTemplateRef('surface')
const { id, camera } = props.controls.context
const { pixel, cursor } = useMouse(surface, props.controls)
const mousePixel = () => pixel.value
useKeys(surface, props.controls)

const keys =
  id === 'volume'
    ? 'The arrow keys turn the view, and Enter places a point at the crosshair.'
    : 'The arrow keys move the crosshair, Page Up and Page Down change the slice, and Enter places a point.'
</script>

<template>
  <div
    ref="surface"
    class="view-surface"
    role="application"
    tabindex="0"
    :aria-label="label"
    :aria-describedby="`${id}-description`"
    :style="{ cursor }"
    :data-view="id"
    :data-camera="JSON.stringify(camera)"
  >
    <slot :mouse-pixel />
    <p :id="`${id}-description`" hidden>{{ [...notes, keys].join('. ') }}</p>
  </div>
</template>
