<script setup lang="ts">
import { computed, reactive } from 'vue'
import { distanceExports, pictureExport, routeExports, runExport } from '../actions/exports'
import { useScanStore } from '../stores/scan'
import DialogFrame from './DialogFrame.vue'

const scan = useScanStore()
const offers = computed(() =>
  scan.info ? [...routeExports(scan.info.id), ...distanceExports(scan.info.id), pictureExport()] : []
)
/** The place of the chosen format in each export's list. */
const chosen = reactive<Record<string, number>>({})
</script>

<template>
  <DialogFrame title="Export" :width="760">
    <ul class="item-list ma-0">
      <li v-for="offer in offers" :key="offer.id" class="offer">
        <div>
          <span :class="offer.save ? 'font-weight-medium' : 'text-medium-emphasis'">{{ offer.title }}</span>
          <p class="hint">{{ offer.detail }}</p>
        </div>
        <v-select
          :model-value="chosen[offer.id] ?? 0"
          :items="offer.formats.map(({ title }, value) => ({ title, value }))"
          :aria-label="`Format of the ${offer.title.toLowerCase()}`"
          :disabled="!offer.save"
          @update:model-value="chosen[offer.id] = $event"
        />
        <v-btn
          color="primary"
          variant="tonal"
          :disabled="!offer.save"
          :aria-label="`Export the ${offer.title.toLowerCase()}`"
          @click="runExport(offer, offer.formats[chosen[offer.id] ?? 0])"
        >
          Export
        </v-btn>
      </li>
    </ul>
  </DialogFrame>
</template>

<style scoped>
.offer {
  display: grid;
  grid-template-columns: 1fr 190px max-content;
  gap: 12px;
  align-items: center;
  padding: 9px 0;
}
.offer + .offer {
  border-top: var(--rule);
}
</style>
