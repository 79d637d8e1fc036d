<script setup lang="ts">
import { computed, ref } from 'vue'
import { runExport, type Export } from '../exports/export'

const props = defineProps<{ offer: Export; foremost?: boolean }>()
const chosen = ref<string>()
const format = computed(
  () => props.offer.formats.find(({ title }) => title === chosen.value) ?? props.offer.formats.at(0)
)
const name = computed(() => `the ${props.offer.title.toLowerCase()}`)
</script>

<template>
  <li class="offer">
    <div>
      <span :class="offer.save ? 'font-weight-medium' : 'text-medium-emphasis'">{{ offer.title }}</span>
      <p class="hint">{{ offer.detail }}</p>
    </div>
    <v-select
      v-if="offer.formats.length > 1"
      :model-value="format?.title"
      :items="offer.formats.map(({ title }) => title)"
      :aria-label="`Format of ${name}`"
      :disabled="!offer.save"
      @update:model-value="chosen = $event"
    />
    <span v-else class="hint pl-4">{{ format?.title }}</span>
    <v-btn
      color="primary"
      :variant="foremost ? 'flat' : 'tonal'"
      :disabled="!offer.save"
      :aria-label="`Export ${name}`"
      @click="format && runExport(offer, format)"
    >
      Export
    </v-btn>
  </li>
</template>

<style scoped>
.offer {
  display: grid;
  grid-template-columns: 1fr 190px max-content;
  gap: 12px;
  align-items: center;
  padding: 5px 0;
  border-top: var(--rule);
}
</style>
