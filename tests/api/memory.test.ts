import { readFileSync } from 'node:fs'
import { fork } from 'node:child_process'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { watchChild } from '../../src/main/browser/fork-solver'
import { builtEntry } from '../../src/main/paths'
import { startApi } from '../support/api'
import { scratchFolder } from '../support/folders'
import { writeNoiseScan } from '../support/small-scan'

test.runIf(process.platform === 'linux')("fifty scans opened in turn leave the solver's memory flat", async () => {
  const path = join(scratchFolder(), 'scan.nii')
  const { length: voxelCount } = await writeNoiseScan(path, [160, 160, 120])
  const child = fork(builtEntry('solver'), { serialization: 'advanced', execArgv: [] })
  const api = startApi({ fork: () => watchChild(child) })
  onTestFinished(api.close)

  const residentBytes = []
  const distance = { seeds: [{ points: [[80, 80, 60]], painted: [] }], settings: { maxDistance: 1000 } }
  for (let round = 0; round < 50; round++) {
    const scanId = (await api.open(path)).id
    await api.job('distance', { scanId, distance })
    await api.job('trace', {
      scanId,
      route: { from: [80, 80, 60], ends: [{ to: [85, 80, 60] }], settings: { cost: 'docs' } }
    })
    residentBytes.push(1024 * parseInt(readFileSync(`/proc/${child.pid}/status`, 'utf8').split('VmRSS:')[1]))
  }
  // Garbage is collected in waves, so the troughs are compared. Keeping only each scan would add 30 scans' worth.
  const growth = Math.min(...residentBytes.slice(40)) - Math.min(...residentBytes.slice(10, 20))
  expect(growth).toBeLessThan(12 * voxelCount * Int16Array.BYTES_PER_ELEMENT)
})
