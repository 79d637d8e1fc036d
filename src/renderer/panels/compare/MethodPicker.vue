<script setup lang="ts">
import { ALGORITHMS, PAPER_METHODS, type Algorithm } from '../../../shared/distance/algorithms'
import { FAMILY_TITLES, METHOD_INFO } from '../../../shared/distance/classic/method-info'
import { methodTitle } from '../../../shared/distance/compare/figures'
import ChoiceChips from './ChoiceChips.vue'

const methods = defineModel<Algorithm[]>({ required: true })

const group = (name: string, members: readonly Algorithm[]) => ({
  name,
  choices: members.map((value) => ({ value, label: value, title: methodTitle(value) }))
})
const GROUPS = [
  group('Tile engine', ['tiles']),
  ...Object.entries(FAMILY_TITLES).map(([family, title]) =>
    group(
      title,
      PAPER_METHODS.filter((method) => METHOD_INFO[method].family === family)
    )
  )
]
</script>

<template>
  <section>
    <div class="d-flex align-center">
      <h3 class="section-title flex-1-1">Methods</h3>
      <v-btn size="small" aria-label="All methods" @click="methods = [...ALGORITHMS]">All</v-btn>
      <v-btn size="small" aria-label="None of the methods" @click="methods = []">None</v-btn>
    </div>
    <div class="families">
      <template v-for="{ name, choices } in GROUPS" :key="name">
        <span class="hint" aria-hidden="true">{{ name }}</span>
        <ChoiceChips v-model="methods" :name="name" :choices="choices" />
      </template>
    </div>
  </section>
</template>

<style scoped>
.families {
  display: grid;
  grid-template-columns: max-content 1fr;
  gap: 4px 10px;
  align-items: baseline;
}
</style>
