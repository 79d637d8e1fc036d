import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Papa from 'papaparse'
import { describe, expect, it } from 'vitest'
import { routesJson } from '../../src/main/io/exports/routes/route-json'
import { summary } from '../../src/main/library/library.entry'
import { reportHtml } from '../../src/shared/report/report'
import { withAskedStretches } from '../../src/shared/results/asked-stretches'
import { tableCsv } from '../../src/shared/results/table'
import { axialGrid } from '../../src/shared/volume/grid'
import { line } from '../routes/support'
import { greyway } from '../support/cli'
import { scratchFolder } from '../support/folders'

const volume = { grid: axialGrid([9, 9, 31], [1, 1, 1], [-4, -4, -5]), voxels: new Int16Array(9 * 9 * 31) }
const report = (results) => reportHtml(results, { volume, modality: 'CT', format: 'NIfTI', fingerprint: '' })

function resultsOf(id: string | undefined, { doubtedMm = 0, warnings = [] } = {}) {
  const doubts = doubtedMm > 0 ? [{ fromMm: 0, toMm: doubtedMm, kind: 'other-structure' }] : []
  const route = { ...line([0, 0, 0], [0, 0, 1], 21), outsideLumen: [], doubts, doubtedMm, warnings }
  const { routes } = withAskedStretches([route], { stretches: [{ name: '-neck', fromMm: 12, toMm: 18 }] })
  return { id, provenance: 'Made up.', routes, notices: [] }
}

function folderWith(files: Record<string, string | Buffer>) {
  const folder = scratchFolder()
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

async function outcomes(files) {
  const { cases } = await summary(folderWith(files), join(scratchFolder(), 'all.csv'))
  return cases.map(({ id, status }) => `${id} ${status}`)
}

describe('a cohort with every kind of case', () => {
  const MARKUP = '=<script>"&'
  const [plain, short, long] = [
    resultsOf('p2'),
    resultsOf('p10', { doubtedMm: 3 }),
    resultsOf(MARKUP, { doubtedMm: 9 })
  ]
  const folder = folderWith({
    ...{ 'a/table.csv': tableCsv(plain), 'a/report.html': report(plain), 'a/routes.json': routesJson(plain) },
    'a/greyway.log': 'notice: All is well.\n',
    'b.json': routesJson(short),
    ...{ 'tables/c.csv': tableCsv(long), 'reports/c #1.html': report(long) },
    'thin.csv': tableCsv(resultsOf(undefined, { warnings: ['It is thin.'] })),
    ...{ 'p3.log': 'notice: A notice.\nerror: /scans/Doe.nii cannot be opened: <b>.\n', 'p3.json': '' },
    ...{ 'ages.csv': 'id,age\np2,71\n', 'sidecar.json': '{"Modality": "CT"}', '.snakemake/1.log': 'error: Not a case.' }
  })
  const [table, page] = [join(folder, 'summary.csv'), join(folder, 'summary.html')]

  it('is counted once for each run, and passes over other files, its own summary too', () => {
    for (let n = 0; n < 2; n++) {
      const { stdout, stderr } = greyway('summary', folder, '--out', table, '--out', page)
      expect({ stdout, stderr }).toEqual({ stdout: '5 cases: 2 doubtful, 1 failed, 1 warned, 1 ok.\n', stderr: '' })
    }
  })

  it('has the same rows from a report, a table and JSON, and one for the failure', () => {
    const { data } = Papa.parse(readFileSync(table, 'utf8'), { header: true, skipEmptyLines: true })
    const measured = (id: string, status: string) => [
      { id, status, kind: 'route', length_mm: '20', min_diameter_mm: '4' },
      { id, status, kind: 'stretch', name: "'-neck", length_mm: '6', doubts: '' }
    ]
    expect(data).toMatchObject([
      ...measured(`'${MARKUP}`, 'doubtful'),
      ...measured('p2', 'ok'),
      { id: 'p3', status: 'failed', length_mm: '', error: '[file] cannot be opened: <b>.', file: 'p3.log' },
      ...measured('p10', 'doubtful'),
      ...measured('thin', 'warned')
    ])
  })

  it('shows the longest doubt first, with pictures and a link, and text as text', () => {
    const cards = readFileSync(page, 'utf8').split('<article').slice(1)
    const ids = cards.map((card) => /<h3>(\S*)/.exec(card)![1])
    expect(ids).toEqual(['=&lt;script&gt;&quot;&amp;', 'p10', 'p3', 'thin', 'p2'])
    expect(cards.map((card) => card.match(/src="data:image/g)?.length ?? 0)).toEqual([3, 2, 0, 0, 3])
    expect(cards[0]).toContain('href="reports/c%20%231.html"')
    expect(cards[2]).toContain('&lt;b&gt;')
  })

  it('never takes the place of a result', () => {
    expect(greyway('summary', folder, '--out', join(folder, 'thin.csv')).stderr).toMatch(/never overwritten/)
  })
})

it('counts a file that is cut short as a failure', async () => {
  const whole = resultsOf('x')
  const cut = (text: string) => text.slice(0, -60)
  const files = { 'a.csv': cut(tableCsv(whole)), 'b.json': cut(routesJson(whole)), 'c.html': cut(report(whole)) }
  expect(await outcomes({ ...files, 'd/routes.json': '' })).toEqual(['a failed', 'b failed', 'c failed', 'd failed'])
})

it('keeps apart cases with no ID that agree, and runs of one ID that differ', async () => {
  const same = tableCsv(resultsOf(undefined))
  expect(await outcomes({ 'a/table.csv': same, 'b/table.csv': same })).toEqual(['a ok', 'b ok'])
  const folder = folderWith({
    'a.csv': tableCsv(resultsOf('x')),
    'b.csv': tableCsv({ ...resultsOf('x'), provenance: 'From other points.' })
  })
  const { cases, notices } = await summary(folder, join(folder, 'all.html'))
  expect([cases.length, notices]).toEqual([2, [expect.stringMatching(/^x is the ID of several runs/)]])
})

it("reads the first release's JSON, and what PowerShell redirects", async () => {
  const later = /^(doubts|forks|alternatives|stretches|landmarks|rulers|angles|notices|doubtedMm|maxDiameter[AP].*)$/
  const route = { name: 'Route 1', ...line([0, 0, 0], [0, 0, 1], 5) }
  const document = { coordinateSystem: 'LPS', units: 'mm', provenance: 'Old.', routes: [route] }
  const old = JSON.stringify(document, (key, value) => (later.test(key) ? undefined : value))
  const files = { 'a.json': old, 'b.json': Buffer.from(`\uFEFF${routesJson(resultsOf('b'))}`, 'utf16le') }
  expect(await outcomes(files)).toEqual(['a doubtful', 'b ok'])
})

it.each([
  [[scratchFolder(), '--out', join(scratchFolder(), 'a.csv')], 1, /holds no results/],
  [['no such folder', '--out', join(scratchFolder(), 'a.csv')], 1, /no such folder/],
  [[scratchFolder(), '--out', 'a.xlsx'], 1, /\.csv, \.html/],
  [[scratchFolder()], 2, /--out/]
])('refuses call %#', (args, code, message) => {
  expect(greyway('summary', ...args)).toMatchObject({ status: code, stderr: expect.stringMatching(message) })
})
