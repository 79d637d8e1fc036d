<script setup lang="ts">
import { mdiHistory } from '@mdi/js'
import { ask } from '../actions/ask'
import { openFile } from '../actions/open'
import { openCase } from '../actions/open-case'
import { useStartStore } from '../stores/start'
import { timeText } from '../work/wording'

const start = useStartStore()

async function discard(draftId: string, description: string): Promise<void> {
  const text = `The unsaved points and settings on “${description}” will be gone for good.`
  if (await ask('Discard this work?', text, { discard: 'Discard' })) await start.forgetDraft(draftId)
}
</script>

<template>
  <section v-if="start.drafts.length > 0">
    <h2 class="section-title mb-2">Unsaved work</h2>
    <ul class="item-list ma-0">
      <v-sheet
        v-for="{ draftId, file, description, savedAt } in start.drafts"
        :key="draftId"
        tag="li"
        class="d-flex align-center ga-3 px-3 py-2 mb-1"
        rounded
        border
      >
        <v-icon :icon="mdiHistory" color="warning" />
        <span class="text-truncate">{{ description }}</span>
        <span class="hint flex-grow-1 text-no-wrap">autosaved {{ timeText(savedAt) }}</span>
        <v-btn @click="discard(draftId, description)">Discard</v-btn>
        <v-btn color="primary" variant="tonal" @click="openCase(file, draftId)">Recover</v-btn>
      </v-sheet>
    </ul>
  </section>
  <section v-if="start.recent.length > 0">
    <div class="d-flex align-center justify-space-between mb-1">
      <h2 class="section-title">Recent</h2>
      <v-btn size="small" @click="start.forgetRecent">Clear the list</v-btn>
    </div>
    <v-card
      v-for="({ file, selection, description }, n) in start.recent"
      :key="n"
      tag="button"
      type="button"
      class="recent"
      flat
      @click="openFile(file, selection)"
    >
      <span class="text-truncate">{{ file.name }}</span>
      <span v-if="description !== file.name" class="hint text-truncate">{{ description }}</span>
    </v-card>
  </section>
</template>

<style scoped>
.recent {
  display: flex;
  gap: 12px;
  align-items: baseline;
  width: 100%;
  margin-bottom: 2px;
  padding: 7px 12px;
  font: inherit;
}
</style>
