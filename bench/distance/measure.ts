import { spawnSync } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { readScan } from '../../src/main/io/scans/read-scan'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import type { Size3 } from '../../src/shared/volume/grid'
import type { Volume } from '../../src/shared/volume/volume'
import { median, runGreyway, runProgram } from '../frame'
import { middleVoxel } from './volumes'

/** Sums in float32 drift from scikit-image's float64 by less than this. */
const TOLERANCE = 1e-4

export interface Timing {
  readonly solveSeconds: number
  readonly seconds: number
  readonly peakBytes: number
}

export interface PeerTiming {
  readonly seconds: number
  readonly peakBytes: number
  /** The greatest relative difference from Greyway's distances. */
  readonly difference: number
  readonly version: string
}

/** A volume saved as .nii, with a seed in its middle. */
export interface Subject {
  readonly size: Size3
  /** The medians of some runs of `greyway distance`, each in a new process. */
  time(repeats: number, ...options: string[]): Timing
  /** scikit-image's GRAYMAT. It throws unless that agrees with the last run of `time`. */
  timePeer(): Promise<PeerTiming>
}

function findPython(): string {
  const candidates = [process.env.PYTHON, 'python3', '/usr/bin/python3', 'python'].filter((name) => name !== undefined)
  const python = candidates.find((name) => spawnSync(name, ['-c', 'import skimage']).status === 0)
  if (!python) throw new Error('No Python has scikit-image. Install it (python3-skimage), or name one in PYTHON.')
  return python
}

export async function saveSubject(volume: Volume, folder: string): Promise<Subject> {
  const { size } = volume.grid
  const [scan, output, greys, ours] = ['in.nii', 'out.nii', 'greys.raw', 'ours.raw'].map((name) => join(folder, name))
  const seed = middleVoxel(size).join(',')
  await writeAtomically([volumeFile(scan, volume, 'A benchmark volume')])
  return {
    size,
    time(repeats, ...options) {
      const runs = Array.from({ length: repeats }, (): Timing => {
        rmSync(output, { force: true })
        const run = runGreyway('distance', scan, output, '--seed', seed, '--json', ...options)
        return { ...run, ...(JSON.parse(run.stdout) as Pick<Timing, 'solveSeconds'>) }
      })
      const middle = (key: keyof Timing): number => median(runs.map((run) => run[key]))
      return { solveSeconds: middle('solveSeconds'), seconds: middle('seconds'), peakBytes: middle('peakBytes') }
    },
    async timePeer() {
      writeFileSync(greys, new Float32Array(volume.voxels))
      writeFileSync(ours, new Float32Array((await readScan([output])).volume.voxels))
      const script = fileURLToPath(new URL('peer.py', import.meta.url))
      const { stdout } = runProgram(findPython(), [script, greys, ours, size.join(','), seed])
      const peer = JSON.parse(stdout) as PeerTiming
      if (!(peer.difference < TOLERANCE)) throw new Error(`Greyway and scikit-image differ by ${peer.difference}.`)
      return peer
    }
  }
}
