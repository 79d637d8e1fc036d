<script setup lang="ts">
import { computed, ref } from 'vue'
import { planRows } from '../../../shared/planning/rows'
import { measureRows, withUnit } from '../../../shared/text/measure-rows'
import { useAnalysisStore } from '../../stores/analysis'
import { usePlanStore } from '../../stores/plan'
import { useRoutesStore } from '../../stores/routes'
import StretchList from './StretchList.vue'

const analysis = useAnalysisStore()
const plan = usePlanStore()
const routes = useRoutesStore()
const defined = ref(false)

const title = computed(
  () => `${plan.chosen?.name ?? (plan.stretch ? 'Stretch' : 'Measures')} of ${routes.active?.end.name}`
)

/** A staircase of voxels is longer than the vessel that it follows. */
const smoothed = computed(() => {
  const lengthMm = plan.stretch ? null : analysis.route?.smoothedLengthMm
  if (!lengthMm) return []
  const definition = 'The length of the smooth line through the route, which is a staircase of voxels with this cost.'
  return [
    { name: 'smoothedLengthMm', label: 'Smoothed length', value: withUnit(lengthMm, 'mm'), atMm: null, definition }
  ]
})

const rows = computed(() => {
  if (!plan.measures) return []
  const [length, ...others] = measureRows(plan.measures, analysis.calcium)
  const afterLeast = others.findIndex(({ name }) => name === 'minDiameterMm') + 1
  return [
    length,
    ...smoothed.value,
    ...others.slice(0, afterLeast),
    ...planRows(plan.measures),
    ...others.slice(afterLeast)
  ]
})
</script>

<template>
  <section v-if="plan.measures" class="measures" aria-labelledby="measures-title">
    <header>
      <h2 id="measures-title" class="section-title text-truncate">
        {{ title }}
      </h2>
      <v-btn size="small" color="primary" :active="defined" :aria-pressed="defined" @click="defined = !defined">
        Definitions
      </v-btn>
    </header>
    <StretchList v-if="analysis.lengthMm > 0" />
    <table data-test="measures">
      <tbody v-for="row in rows" :key="row.name" :data-measure="row.name">
        <tr>
          <th scope="row" :title="row.definition">{{ row.label }}</th>
          <td class="place">
            <button
              v-if="row.atMm !== null"
              type="button"
              :title="`Go to the ${row.label.toLowerCase()}`"
              @click="analysis.goTo(row.atMm)"
            >
              at {{ row.atMm.toFixed(0) }} mm
            </button>
          </td>
          <td class="value">{{ row.value }}</td>
        </tr>
        <tr v-if="defined">
          <td class="hint" colspan="3">{{ row.definition }}</td>
        </tr>
      </tbody>
    </table>
    <div v-if="analysis.lengthMm > 0" class="d-flex ga-1 ml-n2">
      <v-btn
        size="small"
        title="Measure the stenosis against the section that is shown"
        @click="plan.moveReference(analysis.placeMm)"
      >
        Set the reference here
      </v-btn>
      <v-btn
        v-if="plan.measures.stenosis?.referenceMoved"
        size="small"
        title="Let the rule choose the reference"
        @click="plan.moveReference(null)"
      >
        Reset it
      </v-btn>
    </div>
  </section>
</template>

<style scoped>
.measures {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
}
header {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
table {
  width: 100%;
  border-collapse: collapse;
  font-size: 0.93rem;
  font-variant-numeric: tabular-nums;
}
tbody {
  border-top: var(--rule);
}
th,
td {
  height: 24px;
  padding: 0;
}
th {
  font-weight: 400;
  text-align: left;
}
.place,
.value {
  text-align: right;
  white-space: nowrap;
}
.value {
  padding-left: 6px;
  font-weight: 600;
}
.hint {
  padding-bottom: 5px;
}
.place button {
  height: 24px;
  padding: 0;
  border: 0;
  font: inherit;
  font-size: 0.85rem;
  color: rgb(var(--v-theme-primary));
  background: none;
  cursor: pointer;
}
.place button:hover {
  text-decoration: underline;
}
</style>
