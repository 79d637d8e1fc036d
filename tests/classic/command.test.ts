import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { expect, it } from 'vitest'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { generateImage } from '../../src/shared/distance/compare/images'
import { compareResultSchema } from '../../src/shared/protocol/compare'
import { greyway } from '../support/cli'
import { scratchFolder } from '../support/folders'

it('warns of the slow methods, and prints a table of all on each generated image', () => {
  const { status, stdout, stderr } = greyway('compare', '--size', '12x12')
  expect(status).toBe(0)
  expect(stderr).toContain('C, PL, PLA can run for hours')
  expect(stdout.match(/^Methods: [\w-]+/gm)).toEqual(['Methods: Noise', 'Methods: Photograph-like', 'Methods: Ball'])
  expect(stdout).toMatch(/Method +Time +Visits a voxel +Peak queue +Memory +Voxels wrong/)
  expect(stdout.match(/^ {2}\w+ +[\d.]+ ms/gm)).toHaveLength(75)
})

it('compares on a crop of a scan, as JSON and as CSV', async () => {
  const folder = scratchFolder()
  const [scan, out] = [join(folder, 'scan.nii'), join(folder, 'out.csv')]
  await writeAtomically([volumeFile(scan, generateImage('noise', [20, 20, 20]), 'test')])
  const options = ['--crop', '5:15,:,0:8', '--algorithm', 'hha,UL', '--buckets', '2', '--json', '--out', out]
  const { cases } = compareResultSchema.parse(JSON.parse(greyway('compare', scan, ...options).stdout))
  expect(cases).toMatchObject([{ image: 'scan', size: [10, 20, 8] }])
  expect(Papa.parse(readFileSync(out, 'utf8').trim(), { header: true, dynamicTyping: true }).data).toMatchObject([
    { size: '10x20x8', method: 'HHA', visitsPerVoxel: 1, wrongShare: 0, approximate: false },
    { method: 'UL', seconds: cases[0].measurements[1].seconds, approximate: true }
  ])
})

it('plots the side studies', () => {
  const folder = join(scratchFolder(), 'plots')
  const { stdout } = greyway('compare', '--image', 'noise', '--size', '30x30', '--study', 'all', '--plots', folder)
  expect(stdout).toMatch(/UL last erred at \d+/)
  const names = 'arity buckets-error buckets-time precompute-memory precompute-time spread static-memory static-time'
  expect(readdirSync(folder).sort()).toEqual(names.split(' ').map((name) => `noise-docs-${name}.svg`))
  const svg = readFileSync(join(folder, 'noise-docs-buckets-error.svg'), 'utf8')
  expect(svg).toMatch(/^<svg.*Voxels wrong \(%\)/s)
  expect(svg).not.toContain('NaN')
})

it.each([
  [['--algorithm', 'HQ'], 2, /Choose from tiles, C/],
  [['--out', 'table.txt'], 2, /\.csv or \.json/],
  [['--crop', '0:4,0:4'], 2, /--crop needs a scan/],
  [['missing.nii'], 1, /missing\.nii/]
])('refuses %j', (args, code, message) => {
  expect(greyway('compare', ...args)).toMatchObject({
    status: code,
    stdout: '',
    stderr: expect.stringMatching(message)
  })
})
