import { InputError } from '../../shared/errors'
import type { FileRef } from '../../shared/protocol/files'
import type { JobResult } from '../../shared/protocol/jobs'
import type { Segment } from '../../shared/protocol/scan'
import type { SeedGroup } from '../../shared/protocol/work'
import type { Space } from '../../shared/volume/locate'
import { runJob } from '../api/jobs'
import SegmentsDialog from '../dialogs/SegmentsDialog.vue'
import { useActivityStore } from '../stores/activity'
import { useDialogsStore } from '../stores/dialogs'
import { useScanStore } from '../stores/scan'
import { useToolStore } from '../stores/tool'
import { useViewStore } from '../stores/view'
import { useWorkStore } from '../stores/work'
import { newIdentity } from '../work/colours'
import { counted } from '../work/wording'
import { ask } from './ask'
import { pick } from './pick'

type Imported = JobResult<'importPoints'>

/** Each end costs a trace, so a long list of points is surely not a list of ends. */
const MOST_ROUTE_POINTS = 12

/** Reads a point file or a label volume, as route points or as seeds. */
export async function importPoints(given?: FileRef): Promise<void> {
  const file = given ?? (await pick({ title: 'Import points or a label volume', kind: 'files' }))
  const scan = useScanStore()
  const scanId = scan.info?.id
  if (!file || !scanId) return
  const choice = await chooseSegments(file, scanId)
  const imported = choice && (await readPoints(file, scanId, choice.segment))
  if (!imported || scan.info?.id !== scanId) return
  const { points, regions, notices } = imported
  const tool = useToolStore()
  if (tool.workspace === 'route' && regions.length === 0 && points.length <= MOST_ROUTE_POINTS) addRoutePoints(points)
  else {
    addSeeds(file.name, imported, choice.segments)
    tool.workspace = 'distance'
  }
  if (points.length > 0) useViewStore().moveCrosshair(points[0].position)
  const what = regions.length > 0 ? counted(regions.length, 'labelled region') : counted(points.length, 'point')
  useActivityStore().tell(notices.length > 0 ? 'warning' : 'success', `Imported ${what}`, notices.join(' '))
}

/** Asks which segments to read, where the file names several. Gives undefined if that is cancelled or fails. */
async function chooseSegments(
  file: FileRef,
  scanId: string
): Promise<{ segments: readonly Segment[]; segment?: string } | undefined> {
  const segments = await useActivityStore().run(`Reading ${file.name}`, (options) =>
    runJob('listSegments', { scanId, file }, options)
  )
  if (!segments || segments.length < 2) return segments && { segments }
  const numbers = await useDialogsStore().show<number[]>(SegmentsDialog, { fileName: file.name, segments })
  return numbers && { segments: segments.filter(({ number }) => numbers.includes(number)), segment: numbers.join() }
}

/** The reader names `--space` when the file does not say what its numbers are. */
async function readPoints(
  file: FileRef,
  scanId: string,
  segment?: string,
  space?: Space
): Promise<Imported | undefined> {
  const result = await useActivityStore().run(`Importing ${file.name}`, async (options) => {
    try {
      const read = await runJob('importPoints', { scanId, file, space, segment }, options)
      return !space && read.points.length > 0 && read.notices.some((text) => text.includes('--space'))
        ? 'unstated'
        : read
    } catch (error) {
      if (!space && error instanceof InputError && /--space|voxel, LPS or RAS/.test(error.message)) return 'unstated'
      throw error
    }
  })
  if (result !== 'unstated') return result
  const chosen = await ask(
    'Which coordinates are these?',
    `Greyway cannot tell how to place the points of ${file.name}. DICOM and ITK use LPS. NIfTI tools and older 3D Slicer files use RAS. Voxel indices start at 0.`,
    { ras: 'RAS, in mm', lps: 'LPS, in mm', voxel: 'Voxel indices' }
  )
  return chosen && readPoints(file, scanId, segment, chosen)
}

/** The first point is the start, unless there is one already. The others are ends. */
function addRoutePoints(points: Imported['points']): void {
  const work = useWorkStore()
  const ends = [...work.work.ends]
  for (const { position, label } of points.slice(work.work.start ? 0 : 1)) {
    ends.push({ ...newIdentity('Route', ends), ...(label && { name: label }), to: position, via: [] })
  }
  work.edit('add route points', { start: work.work.start ?? points[0]?.position ?? null, ends })
}

function addSeeds(fileName: string, { points, regions }: Imported, segments: readonly Segment[]): void {
  const work = useWorkStore()
  const seedGroups = [...work.work.seedGroups]
  const add = (group: Pick<SeedGroup, 'name' | 'points' | 'painted'>): void =>
    void seedGroups.push({ ...newIdentity('Group', seedGroups), ...group })
  if (points.length > 0) add({ name: fileName, points, painted: [] })
  for (const { label, painted } of regions) {
    add({ name: segments.find(({ number }) => number === label)?.name || `Label ${label}`, points: [], painted })
  }
  work.edit('import seeds', { seedGroups })
}

export async function importMask(): Promise<void> {
  const file = await pick({ title: 'Choose a mask', kind: 'files' })
  const scan = useScanStore()
  const scanId = scan.info?.id
  if (!file || !scanId) return
  const choice = await chooseSegments(file, scanId)
  if (!choice) return
  const activity = useActivityStore()
  const mask = await activity.run(`Reading ${file.name}`, (options) =>
    runJob('importMask', { scanId, file, segment: choice.segment }, options)
  )
  if (!mask || scan.info?.id !== scanId) return
  useWorkStore().edit('set the mask', { mask: { name: file.name, runs: mask.runs } })
  if (mask.notices.length > 0) activity.tell('warning', 'The mask was read', mask.notices.join(' '))
}
