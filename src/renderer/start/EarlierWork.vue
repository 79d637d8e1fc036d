<script setup lang="ts">
import { mdiHistory } from '@mdi/js'
import { ask } from '../actions/ask'
import { openFile } from '../actions/open'
import { openCase } from '../actions/open-case'
import PathText from '../frame/PathText.vue'
import { scanLabel, whereText } from '../frame/scan-label'
import { useStartStore } from '../stores/start'
import { timeText } from '../work/wording'

const start = useStartStore()

async function discard(draftId: string, label: string): Promise<void> {
  const text = `The unsaved points and settings on ${label} will be gone for good.`
  if (await ask('Discard this work?', text, { discard: 'Discard' })) await start.forgetDraft(draftId)
}
</script>

<template>
  <section v-if="start.drafts.length > 0">
    <h2 class="section-title mb-2">Unsaved work</h2>
    <ul class="item-list ma-0">
      <v-sheet
        v-for="draft in start.drafts"
        :key="draft.draftId"
        tag="li"
        class="d-flex align-center ga-3 px-3 py-2 mb-1"
        rounded
        border
      >
        <v-icon :icon="mdiHistory" color="warning" />
        <div class="d-flex flex-column flex-grow-1 overflow-hidden">
          <span class="text-truncate">{{ draft.description }}</span>
          <PathText :text="whereText(draft)" />
        </div>
        <span class="hint text-no-wrap">autosaved {{ timeText(draft.savedAt) }}</span>
        <v-btn @click="discard(draft.draftId, scanLabel(draft))">Discard</v-btn>
        <v-btn color="primary" variant="tonal" @click="openCase(draft.file, draft.draftId)">Recover</v-btn>
      </v-sheet>
    </ul>
  </section>
  <section v-if="start.recent.length > 0">
    <div class="d-flex align-center justify-space-between mb-1">
      <h2 class="section-title">Recent</h2>
      <v-btn size="small" @click="start.forgetRecent">Clear the list</v-btn>
    </div>
    <v-card
      v-for="({ file, selection, description, folder, fingerprint }, n) in start.recent"
      :key="n"
      tag="button"
      type="button"
      class="recent"
      flat
      @click="openFile(file, selection, fingerprint)"
    >
      <span class="text-truncate">{{ file.name }}</span>
      <span v-if="description !== file.name" class="hint text-truncate">{{ description }}</span>
      <PathText class="folder" :text="folder" />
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
.folder {
  flex: 1 0 30%;
  text-align: right;
}
</style>
