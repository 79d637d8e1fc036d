<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { openCase } from '../actions/open-case'
import { useCaseStore } from '../stores/case'
import { useScanStore } from '../stores/scan'
import { useStartStore } from '../stores/start'
import { timeText } from '../work/wording'

const scan = useScanStore()
const kept = useCaseStore()
const start = useStartStore()

/** The scan on which the user has declined, or has begun anew. The start screen still lists its draft. */
const declinedOn = ref<string>()
const decline = (): void => void (declinedOn.value = scan.info?.id)
watch([() => kept.unsaved, () => scan.info], () => kept.unsaved && decline(), { immediate: true })

/** A scan named on the command line skips the start screen, so its draft is offered here. Names do not count. */
const draft = computed(() =>
  declinedOn.value === scan.info?.id
    ? undefined
    : start.drafts.find(
        ({ draftId, fingerprint }) => draftId !== kept.draftId && fingerprint === scan.info?.fingerprint
      )
)
</script>

<template>
  <v-sheet v-if="draft" tag="section" class="ma-2 pa-3" color="surface-light" rounded aria-label="Autosaved work">
    <p class="ma-0 mb-2">There is unsaved work on this scan, from {{ timeText(draft.savedAt) }}.</p>
    <div class="d-flex justify-end ga-2">
      <v-btn @click="decline">Not now</v-btn>
      <v-btn color="primary" variant="tonal" @click="openCase(draft.file, draft.draftId)">Recover</v-btn>
    </div>
  </v-sheet>
</template>
