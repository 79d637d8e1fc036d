import { open, readFile } from 'node:fs/promises'
import { posix, relative, sep } from 'node:path'
import { routeRows, type CohortCase } from '../../../shared/cohort/cases'
import { InputError } from '../../../shared/errors'
import type { Monitor } from '../../../shared/monitor'
import { rounded, type TableRow } from '../../../shared/results/table'
import { filesInFolder } from '../files/folder'
import { RESULT_FORMATS, type ResultFormat, type Told } from './result-files'

export interface Cohort {
  /** By ID, with numbers in their own order. */
  readonly cases: readonly CohortCase[]
  readonly notices: readonly string[]
  /** Those that were gathered, so that no summary overwrites one. */
  readonly files: readonly string[]
}

/** A format is known within this many bytes. */
const START_BYTES = 4096
/** A file of such a name says what it is, and its folder says whose. */
const PLAIN_NAME = /^(greyway|routes?|tree|results?|table|report|log|out|output|err|error|stderr|stdout)$/i

/** Finds the results of `route` and `tree` in a folder and below it, and the runs that failed. */
export async function gatherCohort(folder: string, monitor: Monitor): Promise<Cohort> {
  const listed = filesInFolder(folder, true, monitor)
  const candidates = listed.files
    .map(({ path }) => ({ path, file: relative(folder, path).split(sep).join('/') }))
    .filter(({ file }) => !/(^|\/)\./.test(file))
  const cases = new Cases()
  const files: string[] = []
  for (const [stage, format] of RESULT_FORMATS.entries()) {
    const named = candidates.filter(({ file }) => format.name.test(file))
    for (const [n, { path, file }] of named.entries()) {
      monitor.progress('Reading the results', (stage + n / named.length) / RESULT_FORMATS.length)
      const told = await readAs(format, path)
      if (!told) continue
      files.push(path)
      cases.add(told, file, format)
    }
  }
  if (files.length === 0) {
    throw new InputError(`${folder} holds no results. Write them there with --table, --report or --out NAME.json.`)
  }
  const sorted = cases.all.sort((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }))
  const repeated = new Set(sorted.flatMap(({ id }, n) => (id === sorted[n + 1]?.id ? id : [])))
  const notices = [
    ...[...repeated].map((id) => `${id} is the ID of several runs that differ. Each is listed, with its file.`),
    ...listed.unreadable.map((name) => `${name} could not be read, and is left out.`)
  ]
  return { cases: sorted, notices, files }
}

async function readAs(format: ResultFormat, path: string): Promise<Told | undefined> {
  // PowerShell redirects to UTF-16.
  const decoded = (bytes: Uint8Array): string =>
    new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes)
  try {
    const handle = await open(path)
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(START_BYTES)).finally(() => handle.close())
    return format.start.test(decoded(buffer.subarray(0, bytesRead)))
      ? format.read(decoded(await readFile(path)))
      : undefined
  } catch {
    return { error: 'Its file is damaged, cut short or cannot be read. Run the case again.' }
  }
}

/** Makes one case of the several files of a run. */
class Cases {
  readonly all: CohortCase[] = []
  /** For each run, the formats in which each case of it was seen. */
  private readonly seen = new Map<string, Set<ResultFormat>[]>()

  add(told: Told, file: string, format: ResultFormat): void {
    if ('error' in told) {
      const id = nameOf(file)
      // A run that fails may leave both a log and an empty .json file. The log, which comes first, says why.
      const isKnown = (one: CohortCase): boolean =>
        one.error !== undefined && one.id === id && differInKind(one.file, file)
      if (!this.all.some(isKnown)) this.all.push({ id, file, rows: [], pictures: [], error: told.error })
      return
    }
    const { rows } = told
    const id = rows[0].id ? String(rows[0].id) : undefined
    const run = signatureOf(rows)
    const known = this.seen.get(run) ?? []
    // Without an ID, two tables that agree are two cases: the same scan may be in a cohort twice.
    const same = known.find((formats) => id !== undefined || !formats.has(format))
    if (same) return void same.add(format)
    this.seen.set(run, [...known, new Set([format])])
    this.all.push({ id: id ?? nameOf(file), file, rows, pictures: told.pictures?.() ?? [] })
  }
}

const differInKind = (a: string, b: string): boolean => posix.extname(a) !== posix.extname(b)

function signatureOf(rows: readonly TableRow[]): string {
  const lengths = routeRows({ rows }).map((row) => rounded(Number(row.length_mm)))
  return JSON.stringify([rows[0].id || '', rows[0].provenance, rows.length, lengths])
}

function nameOf(file: string): string {
  const { dir, name } = posix.parse(file)
  return dir && PLAIN_NAME.test(name) ? dir : name
}
