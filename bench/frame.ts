// What the suites have in common. A suite is a file in suites/ whose default export is a `Suite`.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'prettier'
import { packageRoot } from '../src/main/paths'

/** A checkout of Greyway with its `out/`. */
export interface Build {
  readonly name: string
  readonly root: string
}

export const THIS_BUILD: Build = { name: 'this build', root: packageRoot }

export interface SuiteOptions {
  /** Asks for smaller inputs and fewer repeats. */
  readonly quick: boolean
  /** An empty folder, which is removed afterwards. */
  readonly folder: string
  /** The version that `--beside` names. */
  readonly beside?: Build
}

export type Suite = (options: SuiteOptions) => Promise<void>

export interface Run {
  /** From the start of the process to its end. */
  readonly seconds: number
  readonly stdout: string
}

export function progress(text: string): void {
  console.error(`... ${text}`)
}

/** Prints a heading and a table, laid out as in the docs. */
export async function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[]
): Promise<void> {
  const lines = [header, header.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  console.log(await format(`### ${title}\n\n${lines.join('\n')}`, { parser: 'markdown' }))
}

/** A number to three significant digits, or as many as are asked for. */
export function figure(value: number, digits = 3): string {
  return value.toLocaleString('en-GB', { minimumSignificantDigits: digits, maximumSignificantDigits: digits })
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** The median time of some work in this process. */
export async function medianSeconds(repeats: number, work: () => unknown): Promise<number> {
  const times: number[] = []
  while (times.length < repeats) {
    const startedAt = performance.now()
    await work()
    times.push((performance.now() - startedAt) / 1000)
  }
  return median(times)
}

/** Runs a program to its end, and throws if it fails. */
export function runProgram(program: string, args: readonly string[]): Run {
  const startedAt = performance.now()
  const { status, error, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 28 })
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} failed: ${error?.message ?? stderr}`)
  return { seconds: (performance.now() - startedAt) / 1000, stdout }
}

/** Runs this checkout's command line. */
export function runGreyway(...args: string[]): Run & { readonly peakBytes: number } {
  return runBuild(THIS_BUILD, ...args)
}

/** Runs a build's command line, and also gives the peak of its resident memory. */
export function runBuild({ root }: Build, ...args: string[]): Run & { readonly peakBytes: number } {
  const script = join(root, 'out', 'main', 'greyway.js')
  const preload = new URL('report-peak.mjs', import.meta.url).href
  const { seconds, stdout } = runProgram(process.execPath, ['--import', preload, script, ...args])
  const lastLine = stdout.trimEnd().lastIndexOf('\n') + 1
  return { seconds, stdout: stdout.slice(0, lastLine), peakBytes: Number(stdout.slice(lastLine)) }
}

/** A path among the public scans beside the checkout, or `undefined`, with a note, where they are missing. */
export function publicScan(...parts: string[]): string | undefined {
  const path = join(packageRoot, '..', 'shared', 'scans', ...parts)
  if (existsSync(path)) return path
  progress(`leaving out ${parts.join('/')}: it is not in ../shared/scans`)
  return undefined
}
