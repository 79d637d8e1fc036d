import type { FileRef } from '../../shared/protocol/files'
import type { SaveRequest } from '../../shared/protocol/host'
import { exportName } from '../../shared/text/file-names'
import { host } from '../api/host'
import type { JobOptions } from '../api/jobs'
import { useActivityStore } from '../stores/activity'
import { useWorkStore } from '../stores/work'

export interface ExportFormat {
  readonly title: string
  /** Null for a folder. */
  readonly extension: string | null
  /** Names the file in place of the export's id. */
  readonly what?: string
  /** Writes this format in place of the export's own `save`. */
  readonly save?: Save
}

export type Save = (request: SaveRequest, options: JobOptions) => Promise<FileRef | null>

/** One thing that can be exported. */
export interface Export {
  readonly id: string
  readonly title: string
  readonly formats: readonly ExportFormat[]
  /** What the file holds or, without `save`, what is still needed. */
  readonly detail: string
  readonly save?: Save
}

export const VOLUME_FORMATS = [
  { title: 'NIfTI (.nii.gz)', extension: 'nii.gz' },
  { title: 'NIfTI (.nii)', extension: 'nii' },
  { title: 'NRRD', extension: 'nrrd' },
  { title: 'MetaImage (.mha)', extension: 'mha' }
]

type Write = (target: FileRef, options: JobOptions, request: SaveRequest) => Promise<{ notices: readonly string[] }>

/** The job's notices are told, but for the `known` ones, which the window shows already. */
export function byJob(write: Write, known: readonly string[] = []): Save {
  return (request, options) =>
    host.save(request, async (target) => {
      const notices = (await write(target, options, request)).notices.filter((notice) => !known.includes(notice))
      if (notices.length > 0) useActivityStore().tell('warning', `About ${target.name}`, notices.join(' '))
    })
}

/** An export that has what it needs, or else says what that is. */
export function offer<T>(
  kind: Pick<Export, 'id' | 'title' | 'formats'>,
  input: T | null | undefined | false,
  need: string,
  ready: (input: T) => Pick<Export, 'detail' | 'save'>
): Export {
  return { ...kind, ...(input ? ready(input) : { detail: need }) }
}

export async function runExport({ id, title, save }: Export, format: ExportFormat): Promise<void> {
  if (!save) return
  const activity = useActivityStore()
  const { extension, what = id } = format
  const request: SaveRequest = {
    title: `Export: ${title}`,
    name: exportName(useWorkStore().work.caseId, what, extension),
    ...(extension === null ? { kind: 'folder' } : { filters: [{ name: format.title, extensions: [extension] }] })
  }
  const file = await activity.run(`Exporting the ${title.toLowerCase()}`, (options) =>
    (format.save ?? save)(request, options)
  )
  if (file) activity.tell('success', `Exported ${file.name}`)
}
