import { spawnSync } from 'node:child_process'
import { rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { readScan } from '../../src/main/io/scans/read-scan'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import type { Volume } from '../../src/shared/volume/volume'
import { median, runBuild, runProgram, THIS_BUILD, type Build } from '../frame'
import { middleVoxel } from './volumes'

/** Sums in float32 drift from scikit-image's float64 by less than this. */
const TOLERANCE = 1e-4

const FIGURES = ['solveSeconds', 'seconds', 'peakBytes', 'outputBytes'] as const
export type Timing = Record<(typeof FIGURES)[number], number>

export interface PeerTiming {
  readonly seconds: number
  readonly peakBytes: number
  /** The greatest relative difference from Greyway's distances. */
  readonly difference: number
  readonly version: string
}

/** One way to run `greyway distance`. */
export interface Variant {
  readonly build?: Build
  readonly options?: readonly string[]
  /** Of the output. */
  readonly extension?: Extension
}

type Extension = '.nii' | '.nii.gz'

/** A saved volume, with a seed in its middle. */
export interface Subject {
  readonly path: string
  /** For each variant, the medians of some runs, each in a new process. They take turns, so a busy spell hits all. */
  time<Name extends string>(repeats: number, variants: Record<Name, Variant>): Record<Name, Timing>
  /** scikit-image's GRAYMAT. It throws unless that agrees with Greyway's. */
  timePeer(): Promise<PeerTiming>
}

function findPython(): string {
  const candidates = [process.env.PYTHON, 'python3', '/usr/bin/python3', 'python'].filter((name) => name !== undefined)
  const python = candidates.find((name) => spawnSync(name, ['-c', 'import skimage']).status === 0)
  if (!python) throw new Error('No Python has scikit-image. Install it (python3-skimage), or name one in PYTHON.')
  return python
}

export async function saveSubject(volume: Volume, folder: string, extension: Extension = '.nii'): Promise<Subject> {
  const { size } = volume.grid
  const [path, output, greys, ours] = [`in${extension}`, 'out', 'greys.raw', 'ours.raw'].map((name) =>
    join(folder, name)
  )
  const seed = middleVoxel(size).join(',')
  await writeAtomically([volumeFile(path, volume, 'A benchmark volume')])
  function timeOnce({ build = THIS_BUILD, options = [], extension = '.nii' }: Variant): Timing {
    rmSync(output + extension, { force: true })
    const run = runBuild(build, 'distance', path, output + extension, '--seed', seed, '--json', ...options)
    const { solveSeconds } = JSON.parse(run.stdout) as Pick<Timing, 'solveSeconds'>
    return { ...run, solveSeconds, outputBytes: statSync(output + extension).size }
  }
  return {
    path,
    time<Name extends string>(repeats: number, variants: Record<Name, Variant>) {
      const rounds = Array.from({ length: repeats }, () => Object.values<Variant>(variants).map(timeOnce))
      const timings = Object.keys(variants).map((name, n) => {
        const medians = FIGURES.map((key) => [key, median(rounds.map((round) => round[n][key]))])
        return [name, Object.fromEntries(medians) as Timing]
      })
      return Object.fromEntries(timings) as Record<Name, Timing>
    },
    async timePeer() {
      timeOnce({})
      writeFileSync(greys, new Float32Array(volume.voxels))
      writeFileSync(ours, new Float32Array((await readScan([`${output}.nii`])).volume.voxels))
      const script = fileURLToPath(new URL('peer.py', import.meta.url))
      const { stdout } = runProgram(findPython(), [script, greys, ours, size.join(','), seed])
      const peer = JSON.parse(stdout) as PeerTiming
      if (!(peer.difference < TOLERANCE)) throw new Error(`Greyway and scikit-image differ by ${peer.difference}.`)
      return peer
    }
  }
}
