import { watchThrottled } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { caseText, type CaseContent } from '../../shared/protocol/case'
import { CASE_EXTENSION, type FileRef } from '../../shared/protocol/files'
import type { Work } from '../../shared/protocol/work'
import { messageOf } from '../../shared/errors'
import { discardDraft, keepDraft, writeCase } from '../api/cases'
import { caseStem } from '../../shared/text/file-names'
import { host, saveAnyway } from '../api/host'
import { fileStem } from '../work/wording'
import { useActivityStore } from './activity'
import { useRoutesStore } from './routes'
import { useScanStore } from './scan'
import { useViewStore } from './view'
import { useWorkStore } from './work'

export const CASE_FILTER = { name: 'Greyway case', extensions: [CASE_EXTENSION.slice(1)] }

/** Where some work came from. */
export interface CaseOrigin {
  target?: FileRef | null
  /** No file holds it as it is now. */
  unsaved?: boolean
  /** The draft that it goes on in. */
  draftId?: string
  /** What could not be carried over. */
  notices?: readonly string[]
}

const AUTOSAVE_MS = 1000

/** Keeps the work: in a case file when asked, and in a draft for as long as it is unsaved. */
export const useCaseStore = defineStore('case', () => {
  const scan = useScanStore()
  const work = useWorkStore()
  const routes = useRoutesStore()
  const view = useViewStore()
  const activity = useActivityStore()

  const savedWork = shallowRef<Work | null>(work.work)
  const target = shallowRef<FileRef | null>(null)
  const notices = shallowRef<readonly string[]>([])
  const draftId = ref<string>(crypto.randomUUID())
  const unsaved = computed(() => scan.info !== null && work.work !== savedWork.value)
  let drafted = false
  /** Takes back the warning that autosave fails. */
  let withdrawWarning: (() => void) | undefined
  /** Drafts are written and discarded in the order of asking. */
  let drafting: Promise<unknown> = Promise.resolve()

  function content(): CaseContent {
    return { work: work.work, routes: routes.byEndId, view: { crosshair: view.crosshair, window: view.window } }
  }

  /** Replaces the work and its history, in the same tick as its scan. The draft of the old work goes. */
  function begin(next?: CaseContent, origin: CaseOrigin = {}): void {
    if (origin.draftId !== draftId.value) void dropDraft()
    draftId.value = origin.draftId ?? crypto.randomUUID()
    drafted = origin.draftId !== undefined
    work.reset(next?.work)
    routes.adopt(next?.routes ?? {})
    if (next?.view.crosshair) view.moveCrosshair(next.view.crosshair)
    if (next?.view.window) view.setWindow(next.view.window)
    savedWork.value = origin.unsaved ? null : work.work
    target.value = origin.target ?? null
    notices.value = origin.notices ?? []
  }

  /** Whether the case was written. */
  async function save(asNew = false): Promise<boolean> {
    if (!scan.info || !scan.inCase) return false
    const [scanId, inCase, kept] = [scan.info.id, scan.inCase, content()]
    const name = target.value?.name ?? (caseStem(kept.work.caseId) || fileStem(scan.info.description)) + CASE_EXTENSION
    const again = asNew ? undefined : (target.value ?? undefined)
    const write = (file: FileRef): Promise<void> => writeCase(file, scanId, kept)
    const request = { title: 'Save the case', name, filters: [CASE_FILTER] }
    const blob = (): Blob => new Blob([caseText(inCase, kept)])
    const file = await activity.run('Saving the case', () => saveAnyway(request, write, blob, again), { quiet: true })
    if (!file) return false
    activity.tell('success', `Saved ${file.name}`)
    if (scan.info?.id !== scanId) return true
    target.value = file
    savedWork.value = kept.work
    return true
  }

  /** The window is about to close, and the user does not want the work kept. */
  function discard(): void {
    savedWork.value = work.work
  }

  function endWarning(): void {
    withdrawWarning?.()
    withdrawWarning = undefined
  }

  function dropDraft(): Promise<unknown> {
    endWarning()
    const id = draftId.value
    // A draft that cannot be removed is offered again, which loses nothing.
    if (drafted) drafting = drafting.then(() => discardDraft(id)).catch(() => undefined)
    drafted = false
    return drafting
  }

  function autosave(): void {
    if (!scan.info || !unsaved.value) return void dropDraft()
    if (work.gesturing) return
    const [id, scanId, kept] = [draftId.value, scan.info.id, content()]
    drafted = true
    drafting = drafting.then(async () => {
      try {
        await keepDraft(id, scanId, kept)
        endWarning()
      } catch (error) {
        if (id !== draftId.value || !unsaved.value) return
        withdrawWarning ??= activity.hold('Autosave failed, so save the case yourself', messageOf(error))
      }
    })
  }

  watchThrottled([() => work.work, () => work.gesturing, () => routes.traced, unsaved], autosave, {
    throttle: AUTOSAVE_MS
  })
  watch(unsaved, async (now) => {
    // The desktop window may close as soon as it hears that nothing is unsaved, so the draft goes first.
    if (!now) await dropDraft()
    host.setUnsaved(unsaved.value)
  })

  return { target, notices, draftId, unsaved, content, begin, save, discard, settled: () => drafting }
})
