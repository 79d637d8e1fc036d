<script setup lang="ts">
import type { SeriesSummary } from '../../shared/protocol/scan'
import { sizeText, spacingText } from '../work/wording'

defineProps<{ series: readonly SeriesSummary[] }>()
const emit = defineEmits<{ choose: [id: string] }>()

function paint(canvas: unknown, thumbnail: SeriesSummary['thumbnail']): void {
  if (!(canvas instanceof HTMLCanvasElement) || !thumbnail) return
  const { width, height } = Object.assign(canvas, { width: thumbnail.width, height: thumbnail.height })
  const greys = atob(thumbnail.greyBase64)
  const rgba = Uint8ClampedArray.from({ length: 4 * width * height }, (_, n) =>
    n % 4 === 3 ? 255 : greys.charCodeAt(n >> 2)
  )
  canvas.getContext('2d')?.putImageData(new ImageData(rgba, width, height), 0, 0)
}
</script>

<template>
  <div class="choices">
    <v-card
      v-for="one in series"
      :key="one.id"
      tag="button"
      type="button"
      color="surface-light"
      class="choice"
      flat
      @click="emit('choose', one.id)"
    >
      <canvas :ref="(canvas) => paint(canvas, one.thumbnail)" aria-hidden="true" />
      <span class="d-flex flex-column ga-1">
        <strong>{{ one.description || 'No description' }}</strong>
        <span class="hint">{{ one.modality }}{{ one.number === null ? '' : `, series ${one.number}` }}</span>
        <span class="hint">{{ sizeText(one.size) }} voxels</span>
        <span class="hint">{{ spacingText(one.spacingMm) }}</span>
      </span>
    </v-card>
  </div>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(340px, 1fr));
  gap: 8px;
}
.choice {
  display: flex;
  gap: 14px;
  align-items: center;
  padding: 8px;
  font: inherit;
  text-align: left;
}
canvas {
  flex: none;
  width: 104px;
  height: 104px;
  border-radius: 4px;
  background: black;
  object-fit: contain;
}
</style>
