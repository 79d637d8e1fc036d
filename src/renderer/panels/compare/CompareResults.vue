<script setup lang="ts">
import { mdiTrayArrowDown } from '@mdi/js'
import { computed, ref } from 'vue'
import { studyCharts } from '../../../shared/distance/compare/charts/study-charts'
import { IMAGE_TITLES, STUDY_TITLES } from '../../../shared/distance/compare/choices'
import { rowsOf, studiesIn, type Figure } from '../../../shared/distance/compare/figures'
import { findingsOf } from '../../../shared/distance/compare/findings'
import type { CompareResult, Measurement } from '../../../shared/protocol/compare'
import { useCompareStore } from '../../stores/compare'
import ChartPicture from './ChartPicture.vue'
import MeasurementTable from './MeasurementTable.vue'

const props = defineProps<{ result: CompareResult }>()
const compare = useCompareStore()

// A choice that the next result does not have gives way to that result's first.
const pickedCase = ref(0)
const pickedStudy = ref<Measurement['study']>('methods')
const figure = ref<Figure>('seconds')
const caseIndex = computed(() => (pickedCase.value < props.result.cases.length ? pickedCase.value : 0))
const shown = computed(() => props.result.cases[caseIndex.value])
const studies = computed(() => studiesIn(shown.value))
const study = computed(() => (studies.value.includes(pickedStudy.value) ? pickedStudy.value : studies.value[0]))

const cases = computed(() =>
  props.result.cases.map(({ image, cost }, value) => ({
    value,
    title: `${IMAGE_TITLES[image]}, ${cost.toUpperCase()}`
  }))
)
const charts = computed(() => studyCharts(shown.value, study.value, figure.value))
const rows = computed(() => rowsOf(shown.value, study.value, figure.value))
const remarks = computed(() => [...findingsOf(shown.value, study.value), ...props.result.notices])
</script>

<template>
  <section class="d-flex flex-column" aria-label="Results">
    <div class="bar">
      <v-select
        v-if="cases.length > 1"
        :model-value="caseIndex"
        :items="cases"
        label="Result for"
        class="flex-0-0 mt-1"
        width="200"
        @update:model-value="pickedCase = $event"
      />
      <v-tabs :model-value="study" color="primary" density="compact" show-arrows class="tabs">
        <v-tab
          v-for="name in studies"
          :key="name"
          :value="name"
          class="text-capitalize px-2"
          min-width="0"
          @click="pickedStudy = name"
        >
          {{ name }}
        </v-tab>
      </v-tabs>
      <v-btn
        v-for="format in ['csv', 'json'] as const"
        :key="format"
        :prepend-icon="mdiTrayArrowDown"
        :aria-label="`Export ${format.toUpperCase()}`"
        @click="compare.save(format)"
      >
        {{ format.toUpperCase() }}
      </v-btn>
    </div>
    <div class="body" tabindex="0" role="group" :aria-label="STUDY_TITLES[study]">
      <p v-for="remark in remarks" :key="remark" class="hint">{{ remark }}</p>
      <div class="columns">
        <ChartPicture v-for="chart in charts" :key="chart.name" :chart="chart" />
        <MeasurementTable
          v-if="rows.length > 0"
          v-model:sorted-by="figure"
          :result="shown"
          :rows="rows"
          :sortable="study === 'methods'"
        />
      </div>
    </div>
  </section>
</template>

<style scoped>
.bar {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 4px 12px;
  border-bottom: var(--rule);
}

.tabs {
  flex: 1;
  min-width: 0;
}

.body {
  flex: 1;
  min-height: 0;
  padding: 8px 16px;
  overflow: hidden scroll;
}

.columns {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 390px), 1fr));
  gap: 16px;
  align-items: start;
  margin-top: 8px;
}
</style>
