<script setup lang="ts">
import { computed } from 'vue'
import { planOf } from '../../../shared/distance/compare/plan'
import { STEP_KINDS } from '../../../shared/distance/steps'
import { GREY_MAPPINGS } from '../../../shared/distance/grey-mapping'
import { useCompareStore } from '../../stores/compare'
import { applies, NUMBER_FIELDS } from './form'

const compare = useCompareStore()
const { form } = compare
const defaults = computed(() => ({ ...planOf({}, compare.voxels), buckets: 'Automatic', arity: 2 }))
</script>

<template>
  <details>
    <summary class="section-title cursor-pointer">More settings</summary>
    <div class="fields">
      <v-select v-model="form.steps" label="Steps" :items="STEP_KINDS" />
      <v-select v-model="form.grey" label="Greys" :items="GREY_MAPPINGS" />
      <v-text-field
        v-for="({ label, least, greatest }, name) in NUMBER_FIELDS"
        :key="name"
        v-model.number="form[name]"
        type="number"
        :label="label"
        :min="least"
        :max="greatest"
        :placeholder="String(defaults[name])"
        :disabled="!applies(form, name)"
        persistent-placeholder
      />
    </div>
    <v-checkbox v-model="form.eightBit" label="Rescale the greys to 8 bits, as in the paper" />
    <v-checkbox v-model="form.precompute" label="Precompute arc weights" :disabled="!applies(form, 'precompute')" />
  </details>
</template>

<style scoped>
/* What is in a details element does not inherit this from it. */
details > * {
  box-sizing: border-box;
}

.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 12px 8px;
  margin: 12px 0 4px;
}
</style>
