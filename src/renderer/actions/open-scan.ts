import { InputError } from '../../shared/errors'
import type { ScanInfo } from '../../shared/protocol/jobs'
import type { ScanSelection } from '../../shared/protocol/scan'
import { fetchWhereabouts } from '../api/cases'
import { fetchArray, runJob, type JobOptions } from '../api/jobs'
import CropDialog from '../dialogs/CropDialog.vue'
import SeriesDialog from '../dialogs/SeriesDialog.vue'
import { useActivityStore } from '../stores/activity'
import { useCaseStore } from '../stores/case'
import { useDialogsStore } from '../stores/dialogs'
import { useScanStore, type ScanOrigin } from '../stores/scan'
import { useStartStore } from '../stores/start'
import { useViewStore } from '../stores/view'
import { cropWouldHelp } from '../work/crop'
import { fitWork } from '../work/fit'
import { ask, mayReplaceWork } from './ask'

interface Opening extends ScanOrigin {
  /** Any other scan is left unopened. */
  fingerprint?: string
  /** Sets up the work, in the same tick as the scan changes. */
  onOpened(info: ScanInfo): void
}

let latest: AbortController | undefined

/** Reads a scan, asking for a series or a crop where one is needed. Unless it gives `opened`, nothing has changed. */
export async function readScan(opening: Opening): Promise<'opened' | 'changed' | 'failed' | 'cancelled'> {
  latest?.abort()
  const { signal } = (latest = new AbortController())
  const { source, selection } = opening
  const title = `Opening ${source === 'sample' ? 'the sample' : source.name}`
  const scan = useScanStore()
  let stop = signal
  scan.replacing = true
  const result = await useActivityStore().run(
    title,
    (options) => {
      stop = options.signal ?? signal
      return tryToOpen(opening, options)
    },
    { signal }
  )
  if (!signal.aborted) scan.replacing = false
  if (!result) return stop.aborted ? 'cancelled' : 'failed'
  if (result.status === 'opened' || result.status === 'changed') return result.status
  const dialogs = useDialogsStore()
  const chosen = await (result.status === 'choose'
    ? dialogs.show<ScanSelection>(SeriesDialog, { series: result.series })
    : dialogs.show<ScanSelection>(CropDialog, { refusal: result.refusal }))
  return chosen ? readScan({ ...opening, selection: { ...selection, ...chosen } }) : 'cancelled'
}

async function tryToOpen({ source, selection, fingerprint, onOpened }: Opening, options: JobOptions) {
  try {
    const result = await runJob('open', { source, selection, fingerprint }, options)
    if (result.status !== 'opened') return result
    // The solver has the new scan by now, so it is too late to cancel.
    const voxels = await fetchArray(result.scan.voxels, { onProgress: options.onProgress })
    const where = await fetchWhereabouts(result.scan.id)
    useScanStore().show(result.scan, voxels, { source, selection }, where)
    onOpened(result.scan)
    useActivityStore().dismissProblems()
    void useStartStore().refresh(useCaseStore().settled())
    return result
  } catch (error) {
    if (error instanceof InputError && cropWouldHelp(error.message)) {
      return { status: 'crop', refusal: error.message } as const
    }
    throw error
  }
}

/** Opens a scan with no work on it. With the `fingerprint` that it had last time, it asks before it opens another. */
export async function openScan(origin: ScanOrigin, fingerprint?: string): Promise<void> {
  if (!(await mayReplaceWork())) return
  function onOpened({ suggested }: ScanInfo): void {
    useCaseStore().begin()
    // The coronal slice then runs through the sample's start, and the axial one through its ends.
    if (suggested) useViewStore().moveCrosshair([suggested.start[0], suggested.start[1], suggested.ends[0][2]])
  }
  if ((await readScan({ ...origin, fingerprint, onOpened })) !== 'changed') return
  const text = 'The file at that place no longer holds the scan that you opened last time. It may be another patient’s.'
  if (await ask('The scan has changed', text, { open: 'Open it anyway' })) await readScan({ ...origin, onOpened })
}

/** Reads another frame or part of the open scan, and takes the work along. */
export async function reopenScan(change: ScanSelection): Promise<void> {
  const { info, origin } = useScanStore()
  if (!info || !origin) return
  const kept = useCaseStore()
  const { view } = kept.content()
  // A crop can leave points and painted voxels behind, and undo does not reach across it.
  if ('crop' in change && !(await mayReplaceWork())) return
  await readScan({
    source: origin.source,
    selection: { ...origin.selection, ...change },
    onOpened({ grid, fingerprint }) {
      if (fingerprint === info.fingerprint) {
        // The same voxels, taken another way: all of the work still fits, and so does its file.
        const { target, draftId, notices } = kept
        const unsaved = kept.unsaved || target !== null
        return kept.begin({ work: kept.content().work, routes: {}, view }, { target, unsaved, notices, draftId })
      }
      const { work, notices } = fitWork(kept.content().work, info.grid, grid)
      const unsaved = kept.unsaved || kept.target !== null
      kept.begin({ work, routes: {}, view }, { unsaved, notices, draftId: kept.draftId })
    }
  })
}

export async function closeScan(): Promise<void> {
  const scan = useScanStore()
  if (!(await mayReplaceWork()) || !scan.info) return
  const scanId = scan.info.id
  scan.clear()
  useActivityStore().dismissProblems()
  useCaseStore().begin()
  await useStartStore().refresh(useCaseStore().settled())
  await useActivityStore().run('Closing the scan', () => runJob('close', { scanId }), { quiet: true })
}
