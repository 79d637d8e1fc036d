import { InputError } from '../../../../shared/errors'
import { damaged } from '../../files/faults'
import { chunkReader, chunksOf } from '../../files/forward-reader'
import type { InputFile } from '../../files/input-file'

const MAX_HEADER_BYTES = 2 ** 20
const DECIMAL = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|nan)$/i

/** A line of a header, and the byte after its line end. */
export interface HeaderLine {
  readonly text: string
  readonly end: number
}

function utf16Label(bytes: Uint8Array): string | undefined {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] > 0 && bytes[1] === 0)) return 'utf-16le'
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] > 0) ? 'utf-16be' : undefined
}

/** Text that names no encoding: UTF-8 if it is valid as that, else Western European. */
export function decodeUnlabelled(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252').decode(bytes)
  }
}

/** The trimmed lines at the start of a file, as editors save them: any line end, a byte-order mark, UTF-16. */
export function* linesIn(bytes: Buffer): Generator<HeaderLine> {
  const label = utf16Label(bytes)
  if (label) {
    const lines = new TextDecoder(label).decode(bytes).split(/\r\n?|\n/)
    for (const line of lines) yield { text: line.trim(), end: bytes.length }
    return
  }
  const lineEnd = bytes.includes('\n') ? '\n' : '\r'
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(lineEnd, start) + 1 || bytes.length
    yield { text: decodeUnlabelled(bytes.subarray(start, end)).trim(), end }
    start = end
  }
}

export async function readLines(file: InputFile, start = 0): Promise<Generator<HeaderLine>> {
  const reader = chunkReader(chunksOf(file, start))
  const bytes = Buffer.allocUnsafe(Math.min(file.size, MAX_HEADER_BYTES))
  const length = await reader.read(bytes, 0).finally(() => reader.close())
  return linesIn(bytes.subarray(0, length))
}

const keyOf = (name: string): string => name.toLowerCase().replace(/\s/g, '')

/** A header's fields. Names match in any letter case, and with or without spaces. */
export class HeaderFields {
  private readonly values = new Map<string, string>()

  constructor(readonly fileName: string) {}

  set(name: string, value: string): void {
    this.values.set(keyOf(name), value.trim())
  }

  text(name: string): string | undefined {
    return this.values.get(keyOf(name))
  }

  required(name: string): string {
    const text = this.text(name)
    if (!text) throw damaged(this.fileName, `its header has no "${name}"`)
    return text
  }

  /** The error for a field whose value is not what it `should` be. */
  wrong(name: string, should: string): InputError {
    const value = this.text(name)?.slice(0, 80)
    return new InputError(
      `In ${this.fileName}, "${name}" is "${value}", but it should be ${should}. Correct the header.`
    )
  }

  /** `words` as numbers, which must be `count` or, if `spare` is set, more. */
  parse(name: string, words: readonly string[], count: number, spare = false): number[] {
    const enough = spare ? words.length >= count : words.length === count
    if (enough && words.every((word) => DECIMAL.test(word))) return words.slice(0, count).map(Number)
    throw this.wrong(name, count === 1 ? 'a number' : `${count} numbers, with a point for decimals`)
  }

  numbers(name: string, count: number, spare = false): number[] | undefined {
    const text = this.text(name)
    return text === undefined ? undefined : this.parse(name, text.split(/\s+/), count, spare)
  }

  /** Whole numbers of `least` or more. Without a `fallback`, the field must be there. */
  counts(name: string, count: number, least: number, fallback?: number): number[] {
    if (fallback !== undefined && this.text(name) === undefined) return [fallback]
    const values = this.parse(name, this.required(name).split(/\s+/), count)
    if (values.every((value) => Number.isSafeInteger(value) && value >= least)) return values
    throw this.wrong(name, `whole and at least ${least}`)
  }

  /** The meaning of a field's value in `meanings`, whose keys are in lower case. */
  choice<T>(name: string, meanings: Record<string, T>, fallback?: T): T {
    if (fallback !== undefined && this.text(name) === undefined) return fallback
    const key = this.required(name).toLowerCase().replace(/\s+/g, ' ')
    if (Object.hasOwn(meanings, key)) return meanings[key]
    throw this.wrong(name, `one of ${Object.keys(meanings).slice(0, 12).join(', ')}`)
  }
}
