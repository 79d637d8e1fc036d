import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { afterAll, expect, test } from 'vitest'
import { readCaseFile } from '../../src/main/io/cases/case-file'
import { stretchOn } from '../../src/shared/planning/plan'
import { startApi } from '../support/api'
import { scratchFolder } from '../support/folders'

const api = startApi({ dataFolder: scratchFolder() })
afterAll(api.close)

const fixture = (name) => fileURLToPath(new URL(`../fixtures/cases/${name}`, import.meta.url))

// Users hold files like these. Never edit one: a change of format adds a folder, and a migration.
test.each(['version-1/tube.greyway', 'version-1/sample.greyway', 'version-2/plan.greyway'])(
  '%s opens whole, and knows its scan',
  async (name) => {
    const path = fixture(name)
    const { work, routes, view, scan } = JSON.parse(readFileSync(path, 'utf8'))
    const opened = await (await api.call('GET', `cases/${api.files.grant([path]).id}`)).json()
    expect(opened.content).toMatchObject({ work, routes, view })
    expect(work.start).toHaveLength(3)
    const { source, selection, fingerprint } = opened.scan
    expect(await api.job('open', { source, selection, fingerprint })).toMatchObject({
      status: 'opened',
      scan: { fingerprint: scan.fingerprint, grid: scan.grid }
    })
  }
)

test("version 1's stretch is tied to the places that it lay between, and its plan starts empty", async () => {
  const { version, scan, work, routes } = await readCaseFile(fixture('version-1/tube.greyway'))
  expect([version, scan.name]).toEqual([2, 'tube.nii.gz'])
  const near = (values) => values.map((value) => expect.closeTo(value, 1))
  const { stretch } = work.ends[0]
  expect(stretch).toEqual({ from: near([16, 16, 11]), to: near([16, 16, 13]) })
  expect(stretchOn(routes['end-1'], { stretch })).toEqual(near([1, 3]))
  expect(work).toMatchObject({ caseId: '', angles: [], landmarks: [], outlines: [], sheath: null, tree: null })
})
