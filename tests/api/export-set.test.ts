import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { unzipSync } from 'fflate'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { exportName } from '../../src/shared/text/file-names'
import { startApi } from '../support/api'
import { scratchFolder } from '../support/folders'
import { TUBE, writeTubeScan } from '../support/tube-scan'

const api = startApi()
afterAll(api.close)

const made = [{ what: 'report', extension: 'html', base64: btoa('made by the page') }]
let scanId, route

beforeAll(async () => {
  scanId = (await api.open(await writeTubeScan(join(scratchFolder(), 'tube.nii')))).id
  ;[route] = (await api.job('trace', { scanId, route: { from: TUBE.start, ends: [{ to: TUBE.end }] } })).routes
})

const requestFor = (path, as, changes = {}) => ({
  ...{ scanId, target: api.files.grantTarget(path), caseId: 'P017', as, made },
  measured: [{ routes: [{ name: 'Tube', route }] }],
  ...changes
})

test('a folder and a zip file hold the same files, and nothing else is left', async () => {
  const parent = scratchFolder()
  await api.job('exportSet', requestFor(join(parent, 'set'), 'folder'))
  await api.job('exportSet', requestFor(join(parent, 'set.zip'), 'zip'))
  expect(readdirSync(parent).sort()).toEqual(['set', 'set.zip'])
  const zipped = unzipSync(readFileSync(join(parent, 'set.zip')))
  const names = [
    'lumen-mask.nii.gz',
    'lumen.stl',
    'report.html',
    'routes.csv',
    'routes.json',
    'routes.mrk.json',
    'table.csv'
  ]
  expect(Object.keys(zipped).sort()).toEqual(names.map((name) => `P017-${name}`))
  for (const [name, bytes] of Object.entries(zipped)) {
    expect(readFileSync(join(parent, 'set', name)).equals(bytes), name).toBe(true)
  }
  expect(readFileSync(join(parent, 'set', 'P017-report.html'), 'utf8')).toBe('made by the page')
})

test("an earlier export's folder is never written into", async () => {
  const earlier = scratchFolder()
  await expect(api.job('exportSet', requestFor(earlier, 'folder'))).rejects.toThrow(/Choose another name/)
  expect(readdirSync(earlier)).toEqual([])
})

test('a route with no lumen gives its other files, and says what is missing', async () => {
  const path = join(scratchFolder(), 'set')
  const bare = { ...route, stations: route.stations.map((station) => ({ ...station, section: null })) }
  const { notices } = await api.job(
    'exportSet',
    requestFor(path, 'folder', { measured: [{ routes: [{ name: 'Tube', route: bare }] }] })
  )
  expect(notices).toEqual([expect.stringContaining('no mask or surface')])
  expect(readdirSync(path).filter((name) => /lumen|table/.test(name))).toEqual(['P017-table.csv'])
})

test.each([
  ['', 'report.html'],
  ['Site 2 / P017', 'Site-2-P017-report.html'],
  ['../up', 'up-report.html'],
  ['con.1', 'con_.1-report.html'],
  ['患'.repeat(80), `${'患'.repeat(33)}-report.html`]
])('the case ID %j names a file %s', (caseId, name) => {
  expect(exportName(caseId, 'report', 'html')).toBe(name)
})
