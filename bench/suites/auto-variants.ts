// How the aorta's finder fares on seeded variants of the public scans. The truth is its route on the scan as it is.
import { basename } from 'node:path'
import { readScan } from '../../src/main/io/scans/read-scan'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import type { OrientedScan } from '../../src/shared/vessel/aorta'
import { autoRoutes } from '../../tests/vessel/automatic'
import { knownBy, outcomeOf, OUTCOMES, variantOf } from '../../tests/vessel/hardships'
import { printTable, progress, publicScan, type Suite } from '../frame'

const ANGIOGRAMS = ['iliac-cta', 'chest', 'thorax1', 'thorax2', 'thorax3', 'abdomen-arterial', 'abdomen-venous']
/** The finder was tuned on earlier seeds. */
const FIRST_SEED = 200

function countsOn(name: string, scan: OrientedScan, variants: number): number[] {
  const known = knownBy(scan, autoRoutes(scan).routes)
  const outcomes = Array.from({ length: variants }, (_, n) => {
    const variant = variantOf(known, FIRST_SEED + n)
    const { outcome } = outcomeOf(known, variant)
    if (outcome !== 'right') progress(`${name} ${FIRST_SEED + n} (${variant.told}): ${outcome}`)
    return outcome
  })
  return OUTCOMES.map((outcome) => outcomes.filter((each) => each === outcome).length)
}

const suite: Suite = async ({ quick }) => {
  const variants = quick ? 3 : 20
  const rows = new Map([['the sample', countsOn('the sample', { ...samplePhantom(), modality: 'CT' }, variants)]])
  const files = [
    'vessels/aorta-mra.mha',
    'vessels/stent-cta.nrrd',
    ...ANGIOGRAMS.map((name) => `../angiograms/${name}.nii.gz`)
  ]
  for (const file of files) {
    const [path, [name]] = [publicScan(file), basename(file).split('.')]
    if (path) rows.set(name, countsOn(name, await readScan([path]), variants))
  }
  rows.set(
    'all',
    OUTCOMES.map((_, n) => [...rows.values()].reduce((sum, counts) => sum + counts[n], 0))
  )
  await printTable(
    `${variants} variants of each scan`,
    ['scan', ...OUTCOMES],
    [...rows].map((row) => row.flat())
  )
}

export default suite
