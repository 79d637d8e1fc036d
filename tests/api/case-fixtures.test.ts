import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { afterAll, expect, test } from 'vitest'
import { startApi } from '../support/api'
import { scratchFolder } from '../support/folders'

const api = startApi({ dataFolder: scratchFolder() })
afterAll(api.close)

// Users hold files like these. Never edit one: a change of format adds a folder, and a migration.
test.each(['version-1/tube.greyway', 'version-1/sample.greyway'])(
  '%s opens whole, and knows its scan',
  async (name) => {
    const path = fileURLToPath(new URL(`../fixtures/cases/${name}`, import.meta.url))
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
