<script setup lang="ts">
import type { ScanSelection, SeriesSummary } from '../../shared/protocol/scan'
import { studiesIn } from '../../shared/text/studies'
import { counted } from '../work/wording'
import DialogFrame from './DialogFrame.vue'
import SeriesCards from './SeriesCards.vue'

const { series } = defineProps<{ series: readonly SeriesSummary[] }>()
const emit = defineEmits<{ answer: [selection: ScanSelection] }>()
const choose = (id: string): void => emit('answer', { series: id })
</script>

<template>
  <DialogFrame title="Choose a series" :width="series.length > 4 ? 880 : 520">
    <div class="d-flex flex-column ga-4">
      <section v-for="{ title, shown, folded } in studiesIn(series)" :key="title" class="d-flex flex-column ga-2">
        <h3 v-if="title" class="text-title-small ma-0">{{ title }}</h3>
        <SeriesCards v-if="shown.length > 0" :series="shown" @choose="choose" />
        <details v-if="folded.length > 0">
          <summary class="hint py-1 cursor-pointer">{{ counted(folded.length, 'single picture') }} or the like</summary>
          <SeriesCards :series="folded" class="mt-1" @choose="choose" />
        </details>
      </section>
    </div>
  </DialogFrame>
</template>
