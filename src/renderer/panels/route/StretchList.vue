<script setup lang="ts">
import { computed, ref } from 'vue'
import ItemRow from '../../controls/ItemRow.vue'
import { useAnalysisStore } from '../../stores/analysis'
import { usePlanStore } from '../../stores/plan'
import { useRoutesStore } from '../../stores/routes'
import { sizesText } from '../../work/wording'
import StretchFields from './StretchFields.vue'

const analysis = useAnalysisStore()
const plan = usePlanStore()
const routes = useRoutesStore()
const typed = ref('')

/** One that the route has left is listed still, with no measures. */
const rows = computed(() =>
  (routes.active?.end.stretches ?? []).map(({ id, name }) => ({
    id,
    name,
    measured: plan.results?.stretches.find((stretch) => stretch.id === id)
  }))
)

function keep(): void {
  plan.nameStretch(typed.value)
  typed.value = ''
}
</script>

<template>
  <StretchFields />
  <form v-if="plan.stretch && !plan.chosen" class="d-flex align-center ga-2" @submit.prevent="keep">
    <v-text-field v-model="typed" label="Name this stretch" maxlength="80" autocomplete="off" />
    <v-btn type="submit" size="small" variant="tonal" title="Keep it under this name, and pick another">Keep</v-btn>
  </form>
  <ul v-if="rows.length > 0" class="item-list" aria-label="Named stretches">
    <ItemRow
      v-for="{ id, name, measured } in rows"
      :key="id"
      :name
      :colour="routes.active?.end.colour ?? ''"
      :detail="measured ? sizesText(measured) : 'off the route'"
      detail-title="Least diameter and length"
      :warns="!measured || measured.doubtedMm > 0"
      :active="plan.chosen?.id === id"
      :findable="!!measured"
      editable
      data-testid="stretch"
      @choose="plan.chosenId = id"
      @find="analysis.goTo(measured?.minDiameterAtMm ?? measured?.fromMm ?? 0)"
      @rename="plan.editStretch('rename a stretch', id, { name: $event })"
      @remove="plan.editStretch('delete a stretch', id, null)"
    />
  </ul>
  <p v-for="notice in plan.results?.notices" :key="notice" class="hint text-warning" role="alert">{{ notice }}</p>
</template>
