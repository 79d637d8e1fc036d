<script setup lang="ts">
import { FIGURE_NAMES, FIGURES, figureText, methodTitle } from '../../../shared/distance/compare/figures'
import { trialLabel, type Figure } from '../../../shared/distance/compare/figures'
import type { CompareCase, Measurement } from '../../../shared/protocol/compare'

defineProps<{ result: CompareCase; rows: readonly Measurement[]; sortable: boolean }>()
const sortedBy = defineModel<Figure>('sortedBy', { required: true })
</script>

<template>
  <table>
    <caption v-if="rows.some((row) => row.approximate)" class="hint">
      ≈ Approximate: errors cannot be ruled out with these costs and buckets.
    </caption>
    <thead>
      <tr>
        <th scope="col">Method</th>
        <th
          v-for="figure in FIGURE_NAMES"
          :key="figure"
          scope="col"
          :aria-sort="sortable && figure === sortedBy ? 'ascending' : undefined"
        >
          <button v-if="sortable" type="button" title="Sort and chart by this" @click="sortedBy = figure">
            {{ FIGURES[figure].title }}
          </button>
          <template v-else>{{ FIGURES[figure].title }}</template>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in rows" :key="trialLabel(row)">
        <th scope="row" :title="methodTitle(row.method)">{{ trialLabel(row) }}{{ row.approximate ? ' ≈' : '' }}</th>
        <td v-for="figure in FIGURE_NAMES" :key="figure">{{ figureText(row, figure, result) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  font-size: 0.86rem;
  font-variant-numeric: tabular-nums;
  line-height: 17px;
  border-collapse: collapse;
}

caption {
  padding-top: 8px;
  text-align: left;
  caption-side: bottom;
}

th,
td {
  padding: 0 4px;
  text-align: right;
  border-bottom: var(--rule);
}

thead th {
  min-width: 4.4em;
  box-sizing: border-box;
  height: 68px;
  padding-bottom: 4px;
  vertical-align: bottom;
}

tbody tr > * {
  white-space: nowrap;
}

th:first-child {
  text-align: left;
}

button {
  padding: 0;
  font: inherit;
  color: inherit;
  text-align: inherit;
  text-decoration: underline dotted;
  cursor: pointer;
  background: none;
  border: 0;
}

[aria-sort] {
  color: rgb(var(--v-theme-primary));
}
</style>
