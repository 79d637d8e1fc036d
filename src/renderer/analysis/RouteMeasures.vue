<script setup lang="ts">
import { computed, ref } from 'vue'
import { measureRows } from '../../shared/text/measure-rows'
import { useAnalysisStore } from '../stores/analysis'
import { usePlanStore } from '../stores/plan'
import { useRoutesStore } from '../stores/routes'
import StretchFields from './StretchFields.vue'

const analysis = useAnalysisStore()
const plan = usePlanStore()
const routes = useRoutesStore()
const defined = ref(false)
const rows = computed(() => (plan.measures ? measureRows(plan.measures, analysis.calcium) : []))
</script>

<template>
  <section v-if="plan.measures" class="measures" aria-labelledby="measures-title">
    <header>
      <h2 id="measures-title" class="section-title text-truncate">
        {{ plan.stretch ? 'Stretch' : 'Measures' }} of {{ routes.active?.end.name }}
      </h2>
      <v-btn size="small" color="primary" :active="defined" :aria-pressed="defined" @click="defined = !defined">
        Definitions
      </v-btn>
    </header>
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
    <StretchFields v-if="analysis.lengthMm > 0" />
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
