import { expect, it } from 'vitest'
import { ticksTo } from '../../src/shared/report/plot'
import { reportHtml } from '../../src/shared/report/report'
import { withAskedStretches } from '../../src/shared/results/asked-stretches'
import { withoutNames } from '../../src/shared/text/anonymise'
import { axialGrid } from '../../src/shared/volume/grid'
import { line } from './support'

const MARKUP = '"><script>'
const grid = axialGrid([21, 21, 61], [1, 1, 1], [-10, -10, -10])
const scan = {
  volume: { grid, voxels: new Int16Array(21 * 21 * 61) },
  modality: 'CT',
  format: 'NIfTI',
  fingerprint: ''
}

function reportWith(text: string, warnings = [text]) {
  const stretches = [{ name: text, fromMm: 5, toMm: 20 }]
  const { routes } = withAskedStretches([{ ...line([0, 0, 0], [0, 0, 1], 41), warnings }], { names: [text], stretches })
  const rulers = [{ name: text, points: routes[0].points.slice(0, 2), route: text, atMm: [0, 1], lengthMm: 12.34 }]
  return reportHtml({ id: text, provenance: text, routes, rulers, angles: [], notices: [text] }, scan)
}

const picturesIn = (page: string) =>
  [...page.matchAll(/src="data:image\/svg\+xml,([^"]*)"/g)].map(([, svg]) => decodeURIComponent(svg))

it('keeps markup as text in every part of the report, its pictures included', () => {
  const page = reportWith(MARKUP)
  expect(page).toContain('<h1>&quot;&gt;&lt;script&gt;: Route report</h1>')
  expect(picturesIn(page)).toHaveLength(5)
  expect([page, ...picturesIn(page)].join()).not.toContain('<script')
})

it('holds the rulers and the named stretches', () => {
  const page = reportWith('neck')
  expect(page).toMatch(/Rulers and angles[^]*<td>12\.3\smm<\/td>/)
  expect(page).toContain('neck, 5 to 20 mm')
})

it('gives the warnings that do not fit on a further sheet', () => {
  const warnings = Array.from({ length: 30 }, (_, n) => `${'w'.repeat(100)} ${n}.`)
  expect(reportWith('A', warnings)).toMatch(/more did not fit[^]*All warnings[^]*w 29\./)
})

it('gives the plot several round ticks, whatever its range', () => {
  expect(ticksTo(267, 524, 28)).toEqual([0, 20, 40, 60, 80, 100, 120, 140, 160, 180, 200, 220, 240, 260])
  for (let mm = 0.7; mm < 90; mm *= 1.07) expect(ticksTo(mm, 67, 10).length).toBeGreaterThanOrEqual(3)
})

it('takes the names of files and series out of notices', () => {
  const notice = 'Doe Jane (2): 3 of 5/6 slices, 2.5 mm apart, in C:\\scans\\Doe and doe_1.nii.gz were left out.'
  expect(withoutNames(notice, ['Doe Jane (2)', undefined])).toBe(
    '[file]: 3 of 5/6 slices, 2.5 mm apart, in [file] and [file] were left out.'
  )
})
