import type { OpenedCase } from '../../shared/protocol/case'
import type { FileRef, ScanSource } from '../../shared/protocol/files'
import type { ScanInfo } from '../../shared/protocol/jobs'
import { readCase } from '../api/cases'
import { useActivityStore } from '../stores/activity'
import { useCaseStore } from '../stores/case'
import { useScanStore } from '../stores/scan'
import { fitWork } from '../work/fit'
import { sizeText } from '../work/wording'
import { ask, mayReplaceWork } from './ask'
import { readScan } from './open-scan'
import { pick, SCAN_FILES, SCAN_FOLDER } from './pick'

const FIND = { folder: 'Find a DICOM folder…', files: 'Find the file…' }
const OTHER_SCAN = 'This is not the scan that the case was made on. Check every point; the routes are traced anew.'

/** Opens a case file, or with `draftId` an autosaved draft. It asks for the scan if that has moved or changed. */
export async function openCase(file: FileRef, draftId?: string): Promise<void> {
  const opened = await useActivityStore().run(`Opening ${file.name}`, () => readCase(file))
  if (!opened || !(await mayReplaceWork())) return
  const { description, grid, selection, fingerprint } = opened.scan
  const named = `“${description}” (${sizeText(grid.size)} voxels)`
  const onOpened = (info: ScanInfo, moved: boolean): void => restore(opened, info, { moved, draftId })
  const scan = useScanStore()
  let source: ScanSource | null =
    opened.scan.source ?? (scan.info?.fingerprint === fingerprint ? scan.origin?.source : null) ?? null
  let moved = false
  for (;;) {
    const opening = source && { source, selection, onOpened: (info: ScanInfo) => onOpened(info, moved) }
    const outcome = opening && (await readScan({ ...opening, fingerprint }))
    if (outcome === 'opened' || outcome === 'cancelled') return
    const choice = await (outcome === 'changed'
      ? ask(
          'The scan has changed',
          `The case was made on ${named}, and this scan differs from it. Find the original, or put the points on this scan anyway.`,
          { anyway: 'Use it anyway', ...FIND }
        )
      : ask(
          'Where is the scan?',
          `The case holds your work on ${named}, but that scan has moved or cannot be read. Find it to go on.`,
          FIND
        ))
    if (!choice) return
    if (choice === 'anyway') return void (opening && (await readScan(opening)))
    source = await pick(choice === 'files' ? SCAN_FILES : SCAN_FOLDER)
    if (!source) return
    moved = true
  }
}

function restore(opened: OpenedCase, info: ScanInfo, { moved, draftId }: { moved: boolean; draftId?: string }): void {
  const { content, scan, target } = opened
  const kept = useCaseStore()
  if (info.fingerprint === scan.fingerprint) {
    // A case file that names the scan's old place is worth saving again.
    return kept.begin(content, { target, draftId, unsaved: draftId !== undefined || (moved && target !== null) })
  }
  // With no target and a new draft, the work on the original scan cannot be overwritten unasked.
  const { work, notices } = fitWork(content.work, scan.grid, info.grid)
  kept.begin({ work, routes: {}, view: {} }, { unsaved: true, notices: [OTHER_SCAN, ...notices] })
}
