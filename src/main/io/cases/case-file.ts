import { readFile, stat, writeFile } from 'node:fs/promises'
import { basename } from 'node:path'
import { z } from 'zod'
import { InputError } from '../../../shared/errors'
import {
  CASE_VERSION,
  caseFileSchema,
  caseText,
  type CaseContent,
  type CaseFile,
  type CaseScan
} from '../../../shared/protocol/case'
import type { PendingFile } from '../files/atomic-write'
import { migrated } from './migrations'

const MAX_CASE_BYTES = 256 * 2 ** 20

const envelopeSchema = z.looseObject({ format: z.literal('greyway-case'), version: z.number() })

export async function readCaseFile(path: string): Promise<CaseFile> {
  const name = basename(path)
  const json = parseJson(name, await readBytes(path))
  const envelope = envelopeSchema.safeParse(json)
  if (!envelope.success) throw new InputError(`${name} is not a Greyway case. Choose a file that Greyway saved.`)
  if (envelope.data.version > CASE_VERSION) {
    throw new InputError(
      `${name} was saved by a newer Greyway: it is a version ${envelope.data.version} case, and this Greyway reads ` +
        `up to version ${CASE_VERSION}. Update Greyway to open it.`
    )
  }
  const parsed = caseFileSchema.safeParse(migrated(envelope.data))
  if (parsed.success) return parsed.data
  const [{ path: where, message }] = parsed.error.issues
  throw new InputError(`${name} is damaged at ${where.join('.')} (${message}). Restore it from a backup.`)
}

async function readBytes(path: string): Promise<Uint8Array> {
  const found = await stat(path).catch(() => undefined)
  if (!found?.isFile()) throw new InputError(`${basename(path)} was not found. It may have been moved or deleted.`)
  if (found.size > MAX_CASE_BYTES) throw new InputError(`${basename(path)} is too large to be a Greyway case.`)
  return readFile(path).catch(() => {
    throw new InputError(`${basename(path)} cannot be read. Check that you have the right to open it.`)
  })
}

/** An editor may have saved the file again with a byte-order mark, or as UTF-16. */
function parseJson(name: string, bytes: Uint8Array): unknown {
  const encoding = bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes))
  } catch {
    throw new InputError(`${name} is not a Greyway case, or is cut short: it is not valid JSON in UTF-8.`)
  }
}

export function caseFile(path: string, scan: CaseScan, content: CaseContent): PendingFile {
  return { path, write: (temporary) => writeFile(temporary, caseText(scan, content), { flush: true }) }
}
