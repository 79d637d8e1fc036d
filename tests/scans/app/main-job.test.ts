import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { readScan } from '../../../src/main/io/scans/read-scan'
import { launchApp } from '../../support/app'
import { scratchFolder, sharedPath } from '../../support/folders'
import { mainJob } from '../../support/main-job'
import { download } from '../../support/window'

test('the main job on a contrast MR angiogram', async () => {
  const path = sharedPath('scans', 'vessels', 'aorta-mra.mha')
  const { lines } = JSON.parse(readFileSync(sharedPath('scans', 'vessels', 'aorta-mra.centrelines.json'), 'utf8'))
  const { page, pageErrors, close } = await launchApp({ path })
  onTestFinished(() => close())
  const folder = scratchFolder()
  await mainJob(
    { page, saved: (trigger) => download(page, folder, trigger) },
    {
      volume: (await readScan([path])).volume,
      start: [72, 260, 15],
      ends: [
        [38, 8, 30],
        [133, 8, 28]
      ],
      // As the command gives them, which tests/scans/vessels.test.ts holds against vmtk.
      lengthsMm: [232, 239],
      centrelines: lines.map(({ points }) => points).sort((a, b) => b.at(-1)[0] - a.at(-1)[0])
    }
  )
  expect(pageErrors).toEqual([])
})
