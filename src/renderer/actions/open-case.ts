import type { OpenedCase, ScanLead } from '../../shared/protocol/case'
import type { FileRef } from '../../shared/protocol/files'
import type { ScanInfo } from '../../shared/protocol/jobs'
import type { ScanSelection } from '../../shared/protocol/scan'
import { readCase } from '../api/cases'
import { scanLabel } from '../frame/scan-label'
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

/**
 * Opens a case file, or with `draftId` an autosaved draft. Its scan is known by content alone: every lead is tried
 * against the case's fingerprint, and then the user is asked.
 */
export async function openCase(file: FileRef, draftId?: string): Promise<void> {
  const title = draftId ? 'Recovering the work' : `Opening ${file.name}`
  const opened = await useActivityStore().run(title, () => readCase(file))
  if (!opened || !(await mayReplaceWork())) return
  const { scan } = opened
  const tryLead = ({ source, selection }: ScanLead, fingerprint?: string): ReturnType<typeof readScan> =>
    readScan({
      source,
      selection: { ...scan.selection, ...partOf(selection) },
      fingerprint,
      onOpened: (info) => restore(opened, info, draftId)
    })

  let differs = false
  for (const lead of leadsOf(opened, draftId !== undefined)) {
    const leave = lead.share ? await mayContact(lead.share) : 'look'
    if (!leave) return
    if (leave === 'skip') continue
    const outcome = await tryLead(lead, scan.fingerprint)
    if (outcome === 'opened' || outcome === 'cancelled') return
    differs ||= outcome === 'changed' && !lead.share
  }

  // Only a scan that the user has chosen can be used in spite of its content.
  for (let chosen: ScanLead | undefined; ;) {
    const choice = await askForScan(scan, differs, chosen !== undefined)
    if (!choice) return
    if (choice === 'anyway') return void (chosen && (await tryLead(chosen)))
    const source = await pick(choice === 'files' ? SCAN_FILES : SCAN_FOLDER)
    if (!source) return
    chosen = { source, selection: scan.selection }
    const outcome = await tryLead(chosen, scan.fingerprint)
    if (outcome === 'opened' || outcome === 'cancelled') return
    differs = outcome === 'changed'
  }
}

/** Which voxels of a file are read. How they are taken is the case's to say. */
const partOf = ({ series, frame, crop }: ScanSelection): ScanSelection => ({ series, frame, crop })

/** A draft goes onto the open scan if that has its content, so that recovering never changes which file is open. */
function leadsOf({ scan: { leads, fingerprint } }: OpenedCase, isDraft: boolean): ScanLead[] {
  const { info, origin } = useScanStore()
  if (!origin || info?.fingerprint !== fingerprint) return leads
  return isDraft ? [origin, ...leads] : [...leads.filter(({ share }) => !share), origin]
}

function mayContact(share: string): Promise<'look' | 'skip' | undefined> {
  return ask(
    'Look for the scan on another computer?',
    `The case says that its scan is in ${share}. To look there, Windows signs in to that computer in your name. Allow it only if you know that computer.`,
    { look: 'Look there', skip: 'Don’t look' }
  )
}

function askForScan(
  scan: OpenedCase['scan'],
  differs: boolean,
  chosen: boolean
): Promise<'anyway' | keyof typeof FIND | undefined> {
  const named = `${scanLabel(scan)} (${sizeText(scan.grid.size)} voxels)`
  if (!differs) {
    const text = `The case holds your work on ${named}, but that scan has moved or cannot be read. Find it to go on.`
    return ask('Where is the scan?', text, FIND)
  }
  const [title, madeOn] = ['The scan has changed', `The case was made on ${named}`]
  if (!chosen) return ask(title, `${madeOn}, and what is there now differs from it. Find the original.`, FIND)
  const text = `${madeOn}, and this scan differs from it. Find the original, or put the points on this scan anyway.`
  return ask(title, text, { anyway: 'Use it anyway', ...FIND })
}

function restore({ content, scan, target }: OpenedCase, info: ScanInfo, draftId?: string): void {
  const kept = useCaseStore()
  if (info.fingerprint === scan.fingerprint) {
    // A case file that does not lead to its scan is worth saving again.
    const { source } = useScanStore().origin ?? {}
    const moved = !scan.leads.some((lead) => lead.source === source)
    return kept.begin(content, { target, draftId, unsaved: draftId !== undefined || (moved && target !== null) })
  }
  // With no target and a new draft, the work on the original scan cannot be overwritten unasked.
  // The case ID stays behind, since this may be another patient.
  const { work, notices } = fitWork(content.work, scan.grid, info.grid)
  kept.begin(
    { work: { ...work, caseId: '' }, routes: {}, view: {} },
    { unsaved: true, notices: [OTHER_SCAN, ...notices] }
  )
}
