import { Cancelled, InputError } from '../../shared/errors'
import type { JobInput } from '../../shared/protocol/jobs'
import { host } from '../api/host'
import { runJob, type JobOptions } from '../api/jobs'
import { useWorkStore } from '../stores/work'
import { byJob, offer, type Export } from './export'
import type { Measured } from './measured'
import { capture, pictures } from './pictures'
import { buildReport } from './report'

type Made = JobInput<'exportSet'>['made'][number]

const ZIP = { title: 'Zip file', extension: 'zip' }
const FOLDER = { title: 'Folder', extension: null }

function base64Of(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,/, ''))
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(blob)
  })
}

/** A view that cannot be drawn costs the set its picture, and no more. */
async function photograph({ signal, onProgress }: JobOptions): Promise<{ made: Made[]; notices: string[] }> {
  const all = pictures()
  const made: Made[] = []
  const missing: string[] = []
  for (const [n, { id, title, what }] of all.entries()) {
    if (signal?.aborted) throw new Cancelled()
    onProgress?.('Taking the pictures', n / all.length)
    const base64 = await capture(id).then(base64Of, () => null)
    if (base64) made.push({ what, extension: 'png', base64 })
    else missing.push(title)
  }
  return { made, notices: missing.length > 0 ? [`These views gave no picture: ${missing.join(', ')}.`] : [] }
}

/** The usual files in one go. A browser cannot be handed a folder. */
export function setExport(scanId: string, { routes, tree, need }: Measured): Export {
  const kind = { id: 'results', title: 'Usual set', formats: host.kind === 'desktop' ? [FOLDER, ZIP] : [ZIP] }
  const { caseId } = useWorkStore().work
  const measured = [routes, tree].flatMap((part) => part ?? [])
  const known = measured.flatMap(({ notices = [] }) => notices)
  return offer(kind, routes ?? tree, need, (reported) => ({
    detail: `Report, table, ${[routes && 'routes', tree && 'tree'].filter(Boolean).join(', ')}, lumen and pictures.`,
    save: byJob(async (target, options, request) => {
      const work = useWorkStore().work
      const report: Made = { what: 'report', extension: 'html', base64: await base64Of(buildReport(reported)) }
      const taken = await photograph(options)
      if (useWorkStore().work !== work)
        throw new InputError('The work changed while its pictures were taken. Export it again.')
      const as = request.kind === 'folder' ? 'folder' : 'zip'
      const made = [report, ...taken.made]
      const { notices } = await runJob('exportSet', { scanId, target, caseId, as, measured, made }, options)
      return { notices: [...notices, ...taken.notices] }
    }, known)
  }))
}
