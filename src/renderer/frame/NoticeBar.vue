<script setup lang="ts">
import { mdiChevronDown, mdiChevronUp, mdiHistory, mdiInformationOutline } from '@mdi/js'
import { computed, ref } from 'vue'
import { openCase } from '../actions/open-case'
import { useCaseStore } from '../stores/case'
import { useScanStore } from '../stores/scan'
import { useStartStore } from '../stores/start'
import { counted, inWindowWords, timeText } from '../work/wording'

const scan = useScanStore()
const kept = useCaseStore()
const start = useStartStore()
const folded = ref(false)

const notices = computed(() => [...kept.notices, ...(scan.info?.notices ?? [])].map(inWindowWords))
/** A scan named on the command line skips the start screen, so its draft is offered here. */
const draft = computed(() =>
  kept.unsaved
    ? undefined
    : start.drafts.find(
        ({ draftId, description }) => draftId !== kept.draftId && description === scan.info?.description
      )
)
</script>

<template>
  <section v-if="notices.length > 0" class="strip text-warning" aria-label="Notices about the scan">
    <v-icon :icon="mdiInformationOutline" size="small" />
    <p v-if="folded" class="text text-truncate">{{ notices.join(' ') }}</p>
    <ul v-else class="text" :class="notices.length > 1 ? 'pl-4' : 'item-list'" tabindex="0">
      <li v-for="notice in notices" :key="notice">{{ notice }}</li>
    </ul>
    <v-btn
      v-if="notices.length > 1"
      size="small"
      :append-icon="folded ? mdiChevronDown : mdiChevronUp"
      :aria-expanded="!folded"
      @click="folded = !folded"
    >
      {{ counted(notices.length, 'notice') }}
    </v-btn>
  </section>
  <section v-if="draft" class="strip text-info" aria-label="Autosaved work">
    <v-icon :icon="mdiHistory" size="small" />
    <p class="text">There is unsaved work on a scan of this name, from {{ timeText(draft.savedAt) }}.</p>
    <v-btn size="small" variant="tonal" @click="openCase(draft.file, draft.draftId)">Recover</v-btn>
  </section>
</template>

<style scoped>
.strip {
  display: flex;
  flex: none;
  gap: 8px;
  align-items: center;
  padding: 3px 10px;
  border-bottom: var(--rule);
  background: color-mix(in srgb, currentcolor 7%, rgb(var(--v-theme-surface)));
}
.text {
  flex: 1;
  max-height: 5.6em;
  margin: 0;
  overflow-y: auto;
  color: rgb(var(--v-theme-on-surface));
  font-size: 0.9rem;
  line-height: 1.4;
  overflow-wrap: anywhere;
}
</style>
