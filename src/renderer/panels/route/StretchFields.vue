<script setup lang="ts">
import { mdiClose, mdiRayEnd, mdiRayStart } from '@mdi/js'
import { ref, watchEffect } from 'vue'
import IconButton from '../../controls/IconButton.vue'
import { useAnalysisStore } from '../../stores/analysis'
import { usePlanStore } from '../../stores/plan'

const ENDS = [
  { label: 'Measure from', here: 'Begin the stretch here', icon: mdiRayStart, pick: 'pickFrom' },
  { label: 'Measure to', here: 'End the stretch here', icon: mdiRayEnd, pick: 'pickTo' }
] as const

const analysis = useAnalysisStore()
const plan = usePlanStore()
const texts = ref<string[]>([])
const problem = ref('')

function show(): void {
  texts.value = plan.measuredMm.map((mm) => mm.toFixed(1))
  problem.value = ''
}
watchEffect(show)

function apply(): void {
  const [fromMm, toMm] = texts.value.map((text) => (text.trim() === '' ? NaN : Number(text.replace(',', '.'))))
  const usable = fromMm >= 0 && toMm >= 0 && Math.min(fromMm, toMm) < analysis.lengthMm && fromMm !== toMm
  if (usable) plan.pickStretch(fromMm, toMm)
  show()
  if (!usable) problem.value = `Give two different places from 0 to ${analysis.lengthMm.toFixed(1)} mm.`
}
</script>

<template>
  <div class="fields">
    <v-text-field
      v-for="({ label, here, icon, pick }, n) in ENDS"
      :key="label"
      v-model="texts[n]"
      :label="label"
      suffix="mm"
      inputmode="decimal"
      @change="apply"
    >
      <template #append-inner>
        <IconButton :icon :label="here" class="mr-n2" @click.stop="plan[pick](analysis.placeMm)" />
      </template>
    </v-text-field>
    <v-btn
      :icon="mdiClose"
      size="28"
      aria-label="Measure the whole route"
      title="Measure the whole route"
      :disabled="!plan.stretch && !plan.stretchLost"
      @click="plan.dropStretch"
    />
  </div>
  <p v-if="problem" class="hint text-error" role="alert">{{ problem }}</p>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 1fr 1fr auto;
  gap: 6px;
  align-items: center;
  margin-top: 6px;
}
.fields :deep(.v-field) {
  font-size: 1rem;
}
</style>
