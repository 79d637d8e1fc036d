import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { InputError } from '../../../shared/errors'
import { explainRead } from './faults'

/** A file on disk or inside a zip file. Zip files are read in place, so nothing is ever unpacked to disk. */
export interface InputFile {
  /** The file on disk that holds it. */
  readonly path: string
  /** Its own name, for messages. */
  readonly name: string
  /** In bytes, unpacked. */
  readonly size: number
  readonly zipped?: ZippedPlace
}

export interface ZippedPlace {
  /** Its path inside the zip file. */
  readonly entry: string
  readonly start: number
  readonly length: number
  readonly deflated: boolean
  readonly crc32: number
}

export async function diskFile(path: string): Promise<InputFile> {
  const status = await stat(path).catch((error: unknown) => {
    throw explainRead(path, error)
  })
  if (!status.isFile()) throw new InputError(`Cannot read ${path}: it is not an ordinary file. Name a scan's file.`)
  return { path, name: basename(path), size: status.size }
}
