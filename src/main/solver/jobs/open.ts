import { randomUUID } from 'node:crypto'
import type { Monitor } from '../../../shared/monitor'
import type { ScanInfo } from '../../../shared/protocol/jobs'
import { samplePhantom } from '../../../shared/volume/phantom/sample'
import { valueRange } from '../../../shared/volume/volume'
import { earlierReading } from '../../io/cases/earlier-readings'
import { fingerprintOf } from '../../io/cases/fingerprint'
import { assumedModality } from '../../io/scans/modality'
import { listSeries, readScan } from '../../io/scans/read-scan'
import { ChooseSeries, type Scan } from '../../io/scans/scan'
import type { Task } from '../messages'
import { OpenScan } from '../open-scan'
import type { Job } from './job'

type Opened = Scan & Pick<ScanInfo, 'suggested'>

async function read(task: Task<'open'>, monitor: Monitor): Promise<Opened> {
  if (task.request.source !== 'sample') return readScan(task.paths ?? [], task.request.selection, monitor)
  const { volume, start, ends } = samplePhantom()
  const about = { format: 'Generated phantom', description: 'Sample CTA phantom', modality: 'CT' } as const
  return { ...about, volume, frameCount: 1, notices: [], files: [], suggested: { start, ends } }
}

/** The scan with its fingerprint, unless another is asked for. */
async function recognised(
  scan: Opened,
  task: Task<'open'>,
  monitor: Monitor
): Promise<(Opened & { fingerprint: string }) | undefined> {
  const { fingerprint: wanted, selection } = task.request
  const fingerprint = fingerprintOf(scan.volume, monitor)
  if ((wanted ?? fingerprint) === fingerprint) return { ...scan, fingerprint }
  const earlier = await earlierReading(scan, selection, (other) => readScan(task.paths ?? [], other, monitor))
  return earlier && fingerprintOf(earlier.volume, monitor) === wanted ? { ...earlier, fingerprint: wanted } : undefined
}

export const open: Job<'open'> = async (task, workspace, monitor) => {
  const found = await read(task, monitor).catch((error: unknown) => {
    if (error instanceof ChooseSeries) return undefined
    throw error
  })
  if (!found) return { answer: { status: 'choose', series: await listSeries(task.paths ?? [], monitor) }, files: [] }

  const scan = await recognised(found, task, monitor)
  if (!scan) return { answer: { status: 'changed' }, files: [] }

  const { volume, files, modality, format, description, frameCount, frame, fingerprint, notices, suggested } = scan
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
