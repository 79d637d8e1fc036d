import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { COMPARE_FORMATS, type CompareFormat } from '../../../../shared/distance/compare/export'
import { studiesIn } from '../../../../shared/distance/compare/figures'
import { slowWarning } from '../../../../shared/distance/compare/plan'
import { runComparison } from '../../../../shared/distance/compare/run'
import { comparisonText } from '../../../../shared/distance/compare/table'
import { InputError, messageOf } from '../../../../shared/errors'
import { compareRequestSchema, type CompareRequest, type CompareResult } from '../../../../shared/protocol/compare'
import type { ScanSelection } from '../../../../shared/protocol/scan'
import { voxelCount } from '../../../../shared/volume/grid'
import { checkTarget, writeAtomically, type PendingFile } from '../../../io/files/atomic-write'
import { loadTileEngine } from '../../../engine/load'
import { readScanFrom } from '../../scan-options'
import { printNotices, printText, terminalMonitor } from '../../terminal'

const PLOT_WIDTH_PX = 720

type SameName = 'size' | 'steps' | 'grey' | 'window' | 'eightBit' | 'seedCount' | 'buckets' | 'arity' | 'precompute'

/** The options of `greyway compare`, as commander gives them. */
export interface CompareOptions extends ScanSelection, Partial<Pick<CompareRequest, SameName>> {
  algorithm?: CompareRequest['methods']
  study?: CompareRequest['studies']
  image?: CompareRequest['images']
  cost?: CompareRequest['costs']
  timeLimit?: number
  csv?: boolean
  json?: boolean
  out?: { path: string; format: CompareFormat }
  plots?: string
}

/** The work of `greyway compare`. The tile engine runs on one thread, as the paper's methods do. */
export async function compareMethods(input: string | undefined, options: CompareOptions): Promise<void> {
  const { out, plots } = options
  const monitor = terminalMonitor()
  const scan = input === undefined ? undefined : await readScanFrom(input, options, monitor)
  const request = compareRequestSchema.parse({
    ...options,
    // The reader has cropped the scan already.
    crop: undefined,
    images: scan ? ['scan', ...(options.image ?? [])] : options.image,
    costs: options.cost,
    methods: options.algorithm ?? (options.study && []),
    studies: options.study,
    timeLimitSeconds: options.timeLimit
  })
  if (out) await checkTarget(out.path, scan?.files ?? [])
  if (plots !== undefined) await makeFolder(plots)
  const warning = slowWarning(request, voxelCount(scan?.volume.grid.size ?? request.size))
  if (warning) printNotices([`${warning} Set the limit with --time-limit, or cancel with Ctrl+C.`])

  const result = runComparison(request, { volume: scan?.volume, tiles: loadTileEngine(1) }, monitor)
  printNotices(result.notices)
  const format = options.json ? 'json' : options.csv && 'csv'
  printText(format ? COMPARE_FORMATS[format](result).trimEnd() : comparisonText(result))

  const files = plots === undefined ? [] : await plotFiles(result, plots)
  if (out) files.push(textFile(out.path, COMPARE_FORMATS[out.format](result)))
  await writeAtomically(files, scan?.files)
}

async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error: unknown) => {
    throw new InputError(`Cannot make the folder for the plots (${messageOf(error)}). Choose another with --plots.`)
  })
}

async function plotFiles({ cases }: CompareResult, folder: string): Promise<PendingFile[]> {
  const { chartSvg } = await import('../../../../shared/distance/compare/charts/chart')
  const { studyCharts } = await import('../../../../shared/distance/compare/charts/study-charts')
  return cases.flatMap((result) =>
    studiesIn(result)
      .flatMap((study) => studyCharts(result, study))
      .map((chart) =>
        textFile(join(folder, `${result.image}-${result.cost}-${chart.name}.svg`), chartSvg(chart, PLOT_WIDTH_PX))
      )
  )
}

function textFile(path: string, text: string): PendingFile {
  return { path, write: (temporaryPath) => writeFile(temporaryPath, text) }
}
