// How near routes come to the truth. It prints the tables of docs/tracing.md.
import { readScan } from '../../src/main/io/scans/read-scan'
import { makePhantom } from '../../tests/vessel/phantoms/family'
import { SCENES, type Kind } from '../../tests/vessel/phantoms/scenes'
import { readCases, traceCase, VERDICTS, type Verdict } from '../../tests/vessel/real-cases'
import { errorsOf, tracePhantom } from '../../tests/vessel/tracing'
import { againstVmtk } from '../../tests/vessel/vmtk'
import { median, printTable, progress, publicScan, type Suite } from '../frame'

/** These have no whole vessel between the clicks, so the right answer is a marked stretch. */
const BROKEN: readonly Kind[] = ['occlusion', 'two vessels']
/** A route farther than this from the truth, on average, has taken another way. */
const ASTRAY_MM = 1

const meetsTargets = ({ meanMm, lengthPercent, diameterMm }: ReturnType<typeof errorsOf>): boolean =>
  meanMm <= 0.3 && Math.abs(lengthPercent) <= 1.5 && Math.abs(diameterMm ?? 0) <= 0.5

function rowOf(kind: Kind, seeds: number): (string | number)[] {
  const runs = Array.from({ length: seeds }, (_, n) => {
    const phantom = makePhantom(kind, n + 1)
    const route = tracePhantom(phantom)
    return { route, ...errorsOf(route, phantom) }
  })
  if (BROKEN.includes(kind)) {
    return [kind, `${runs.filter(({ route }) => route.doubts.length > 0).length} marked`, '', '', '', '']
  }
  const typical = (errors: readonly (number | null)[]): string =>
    median(errors.filter((error) => error !== null).map(Math.abs)).toFixed(2)
  const astray = runs.filter(({ meanMm }) => meanMm > ASTRAY_MM)
  const warned = astray.filter(({ route }) => route.doubts.length > 0)
  return [
    kind,
    runs.filter(meetsTargets).length,
    ...(['meanMm', 'lengthPercent', 'diameterMm'] as const).map((key) => typical(runs.map((run) => run[key]))),
    astray.length > 0 ? `${astray.length} (${warned.length})` : 0
  ]
}

/** The two-click cases as given, and with their ends swapped and moved by a voxel, in as many ways as there are seeds. */
async function printRealCases(folder: string, seeds: readonly number[]): Promise<void> {
  const rows: (string | number)[][] = []
  for (const seed of [undefined, ...seeds]) {
    const verdicts: Verdict[] = []
    for (const real of readCases(folder)) {
      const { verdict, faults } = await traceCase(real, folder, seed)
      if (verdict !== 'right') progress(`${real.id}: ${verdict} ${faults.join(', ')}`)
      verdicts.push(verdict)
    }
    const counts = VERDICTS.map((kind) => verdicts.filter((verdict) => verdict === kind).length)
    rows.push([seed === undefined ? 'as given' : `swapped and moved, seed ${seed}`, ...counts])
  }
  await printTable('Real scans', ['ends', ...VERDICTS], rows)
}

const suite: Suite = async ({ quick }) => {
  const angiograms = publicScan('..', 'angiograms')
  if (angiograms) await printRealCases(angiograms, quick ? [] : [1, 2, 3])
  const [scan, lines] = ['aorta-mra.mha', 'aorta-mra.centrelines.json'].map((name) => publicScan('vessels', name))
  if (scan && lines) {
    const rows = againstVmtk(await readScan([scan]), lines).map((differences, n) => [
      n + 1,
      ...Object.values(differences).map((value) => value.toFixed(2))
    ])
    await printTable('Against vmtk', ['line', 'mean, mm', 'greatest, mm', 'length, %', 'least diameter, mm'], rows)
  }
  const seeds = quick ? 5 : 40
  const rows = (Object.keys(SCENES) as Kind[]).map((kind) => (progress(kind), rowOf(kind, seeds)))
  const header = ['kind', 'on target', 'distance, mm', 'length, %', 'diameter, mm', 'astray (in doubt)']
  await printTable(`Phantoms, ${seeds} of each kind`, header, rows)
}

export default suite
