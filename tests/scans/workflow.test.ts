import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { builtEntry, packageRoot } from '../../src/main/paths'
import { scratchFolder, sharedPath } from '../support/folders'
import { TUBE, writeTubeScan } from '../support/tube-scan'

const ODD_NAME = `-O'Neil & "co" $HOME; {é}`
const folder = scratchFolder()
const file = (...parts: string[]) => join(folder, ...parts)

/** The real command, which notes each case that it is given, and is killed on one as if memory had run out. */
const NOTING_GREYWAY = `for word; do case $word in --id=*) printf '%s\\n' "\${word#--id=}" >>runs.txt ;; esac; done
case "$*" in *--id=huge*) kill -9 $$ ;; esac
exec '${process.execPath}' '${builtEntry('greyway')}' "$@"`

function workflow(...settings: string[]) {
  writeFileSync(file('runs.txt'), '')
  const args = ['-s', join(packageRoot, 'workflow', 'Snakefile'), '--cores', '2', '--config', 'greyway=sh greyway.sh']
  const { status, stderr, error } = spawnSync('snakemake', [...args, ...settings], { cwd: folder, encoding: 'utf8' })
  if (error) throw new Error('This test needs Snakemake: apt-get install snakemake', { cause: error })
  return { status, stderr, runs: readFileSync(file('runs.txt'), 'utf8').split('\n').filter(Boolean).sort() }
}

const rows = () => Papa.parse(readFileSync(file('results', 'summary.csv'), 'utf8').trim(), { header: true }).data
const rowsOf = (id: string) => rows().filter((row) => row.id.replace(/^'/, '') === id)

test('takes a folder of scans to the summary, past one that is damaged and one that is killed', async () => {
  mkdirSync(file('scans'))
  writeFileSync(file('greyway.sh'), NOTING_GREYWAY)
  copyFileSync(sharedPath('angiograms', 'chest.nii.gz'), file('scans', 'chest.nii.gz'))
  copyFileSync(sharedPath('scans', 'vessels', 'aorta-mra.mha'), file('scans', 'mra.mha'))
  await writeTubeScan(file('scans', `${ODD_NAME}.nrrd`))
  for (const name of ['damaged.nii', 'huge.nii', 'README.txt']) writeFileSync(file('scans', name), 'No scan.')

  const { status, stderr, runs } = workflow()
  expect(status, stderr).toBe(0)
  expect(runs).toEqual([ODD_NAME, 'chest', 'damaged', 'huge', 'huge', 'mra'])
  expect(rowsOf('chest').map(({ route }) => route)).toEqual(['Aorta'])
  expect(rowsOf('mra').map(({ route }) => route)).toEqual(['Right iliac', 'Left iliac'])
  expect(rowsOf('damaged')).toMatchObject([{ status: 'failed', error: expect.stringMatching(/^\[file\] /) }])
  expect(rowsOf('huge')).toMatchObject([{ status: 'failed', error: expect.stringMatching(/killed/) }])
  expect(rows().filter(({ status }) => status === 'failed')).toHaveLength(3)
  expect(readFileSync(file('results', 'summary.html'), 'utf8').match(/<img/g)).toHaveLength(7)
})

test('resumes with what is missing, and with a case that is given points', () => {
  rmSync(file('results', 'cases', 'damaged'), { recursive: true })
  writeFileSync(file('points.tsv'), `${ODD_NAME}\t--from ${TUBE.start} --to ${TUBE.end}\r\n`)
  const { status, stderr, runs } = workflow('overrides=points.tsv')
  expect(status, stderr).toBe(0)
  expect(runs).toEqual([ODD_NAME, 'damaged'])
  expect(rowsOf(ODD_NAME)).toMatchObject([{ status: 'ok' }])
  expect(Number(rowsOf(ODD_NAME)[0].length_mm)).toBeCloseTo(TUBE.lengthMm, 0)
})

test('stops at a wrong option, which is no fault of a scan', () => {
  const { status, stderr } = workflow('results=other', 'options=--no-such-option')
  expect(status).not.toBe(0)
  expect(stderr).toContain('unknown option')
})
