import { randomUUID } from 'node:crypto'
import type { Monitor } from '../../../shared/monitor'
import type { ScanInfo } from '../../../shared/protocol/jobs'
import { samplePhantom } from '../../../shared/volume/phantom/sample'
import { valueRange } from '../../../shared/volume/volume'
import { fingerprintOf } from '../../io/cases/fingerprint'
import { assumedModality } from '../../io/scans/modality'
import { listSeries, readScan } from '../../io/scans/read-scan'
import { ChooseSeries, type Scan } from '../../io/scans/scan'
import type { Task } from '../messages'
import { OpenScan } from '../open-scan'
import type { Job } from './job'

async function read(task: Task<'open'>, monitor: Monitor): Promise<Scan & Pick<ScanInfo, 'suggested'>> {
  if (task.request.source !== 'sample') return readScan(task.paths ?? [], task.request.selection, monitor)
  const { volume, start, ends } = samplePhantom()
  const about = { format: 'Generated phantom', description: 'Sample CTA phantom', modality: 'CT' } as const
  return { ...about, volume, frameCount: 1, notices: [], files: [], suggested: { start, ends } }
}

export const open: Job<'open'> = async (task, workspace, monitor) => {
  const scan = await read(task, monitor).catch((error: unknown) => {
    if (error instanceof ChooseSeries) return undefined
    throw error
  })
  if (!scan) return { answer: { status: 'choose', series: await listSeries(task.paths ?? [], monitor) }, files: [] }

  const { volume, files, modality, format, description, frameCount, frame, notices, suggested } = scan
  const fingerprint = fingerprintOf(volume, monitor)
  if ((task.request.fingerprint ?? fingerprint) !== fingerprint) return { answer: { status: 'changed' }, files: [] }

  const opened = new OpenScan(task.newScanId ?? randomUUID(), scan)
  const info: ScanInfo = {
    id: opened.id,
    grid: volume.grid,
    voxels: opened.offer('scan', volume.voxels),
    assumedModality: assumedModality(scan),
    range: scan.range ?? valueRange(volume.voxels),
    ...{ modality, format, description, frameCount, frame, fingerprint, notices, suggested }
  }
  workspace.replace(opened)
  return { answer: { status: 'opened', scan: info }, files }
}

export const close: Job<'close'> = ({ request }, workspace) => {
  workspace.scan(request.scanId)
  workspace.replace(undefined)
  return null
}
