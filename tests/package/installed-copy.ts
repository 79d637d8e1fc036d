import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { expect } from 'vitest'
import { readScan } from '../../src/main/io/scans/read-scan'
import { packageRoot } from '../../src/main/paths'
import { arcLengths } from '../../src/shared/volume/curve'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import { saved } from '../io/checks'
import { metaHeader, nrrdHeader, withData } from '../io/image-files'
import { htj2kFile, writtenByItk } from '../io/itk-files'
import { scratchFolder } from '../support/folders'

/** Three slices of 32x32 whose voxels count up from 0, one for each WebAssembly decoder of DICOM. */
const COMPRESSED_CT = join(packageRoot, 'tests', 'fixtures', 'compressed-ct')

/** Runs Node in a folder of its own, with the network cut off. */
export function offlineIn(cwd: string) {
  const guard = JSON.stringify(join(packageRoot, 'tests', 'package', 'no-network.cjs'))
  const options = { cwd, env: { ...process.env, NODE_OPTIONS: `--require ${guard}`, GREYWAY_DATA_DIR: cwd } }
  return {
    run: (...args: string[]) =>
      execFileSync(process.execPath, args, { ...options, encoding: 'utf8', maxBuffer: 2 ** 26 }),
    start: (...args: string[]) => spawn(process.execPath, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] })
  }
}

/** Checks that the command at `script` traces an iliac, reads each format, and serves the window. */
export async function expectWorkingCopy(script: string, folder = scratchFolder()) {
  const { run, start } = offlineIn(folder)
  const phantom = samplePhantom()
  run(script, 'sample', 'sample.nii.gz')
  const points = [`--from=${phantom.start}`, `--to=${phantom.ends[0]}`, '--space=lps']
  const { routes } = JSON.parse(run(script, 'route', 'sample.nii.gz', ...points, '--json'))
  expect(Math.abs(routes[0].lengthMm / arcLengths(phantom.centrelines[0]).at(-1) - 1)).toBeLessThan(0.02)
  expect(run(script, 'info', join(packageRoot, 'resources', 'icon.png'))).toContain('1024')
  run(script, 'convert', COMPRESSED_CT, 'ct.nii')
  const { voxels } = (await readScan([join(folder, 'ct.nii')])).volume
  expect([...voxels]).toEqual(Array.from({ length: 3 * 32 * 32 }, (_, n) => n))
  const others = [
    saved('a.dcm', htj2kFile(true)),
    saved('a.nrrd', withData(nrrdHeader())),
    saved('a.mha', withData(metaHeader())),
    ...(await Promise.all(['vtk', 'mgh', 'gipl', 'mnc'].map((ending) => writtenByItk(ending))))
  ]
  for (const path of others) expect(JSON.parse(run(script, 'info', path, '--json')).reader, path).toBe('itk-wasm')

  const server = start(script, '--browser', '--no-open')
  const exited = once(server, 'exit')
  try {
    const url = new URL((await Promise.race([once(createInterface(server.stdout), 'line'), exited]))[0])
    const page = await (await fetch(url)).text()
    const assets = [...page.matchAll(/(?:src|href)="(.+?)"/g)].map(([, path]) => new URL(path, url))
    expect(assets.length).toBeGreaterThan(1)
    for (const asset of assets) expect((await (await fetch(asset)).blob()).size).toBeGreaterThan(100)
    const headers = { Authorization: `Bearer ${url.searchParams.get('token')}` }
    const job = await fetch(new URL('/api/jobs/open', url), { method: 'POST', headers, body: '{"source":"sample"}' })
    expect(await job.text()).toContain('"status":"opened"')
  } finally {
    server.kill()
    await exited
  }
}
