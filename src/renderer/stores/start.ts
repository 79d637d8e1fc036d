import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { Start } from '../../shared/protocol/start'
import { clearRecent, discardDraft, fetchStart } from '../api/cases'
import { useActivityStore } from './activity'

/** What is offered from earlier runs: recent files and autosaved work. */
export const useStartStore = defineStore('start', () => {
  const activity = useActivityStore()
  const start = shallowRef<Start | null>(null)

  async function refresh(after?: Promise<unknown>): Promise<void> {
    try {
      await after
      start.value = await fetchStart()
    } catch (error) {
      activity.fail('The list of recent work could not be updated', error)
    }
  }

  return {
    version: computed(() => start.value?.version ?? ''),
    launch: computed(() => start.value?.launch ?? null),
    recent: computed(() => start.value?.recent ?? []),
    drafts: computed(() => start.value?.drafts ?? []),
    refresh,
    forgetRecent: () => refresh(clearRecent()),
    forgetDraft: (draftId: string) => refresh(discardDraft(draftId))
  }
})
