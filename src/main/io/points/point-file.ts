import { open, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { InputError } from '../../../shared/errors'
import { looksLikeText } from './decode-text'

const MOST_BYTES = 32 * 2 ** 20
const POINT_NAME = /\.(csv|tsv|txt|fcsv|json|vtp|xlsx?|ods)$/i
/** Image formats whose headers are text. */
const TEXT_HEADER = /^(NRRD\d|\s*(ObjectType|NDims|Comment)\s*=|# vtk DataFile|P[1-6]\s)/

/** The first `count` bytes of a file. */
async function readStart(path: string, count: number): Promise<Uint8Array> {
  const file = await open(path)
  try {
    const bytes = new Uint8Array(count)
    return bytes.subarray(0, (await file.read(bytes, 0, count, 0)).bytesRead)
  } finally {
    await file.close()
  }
}

/** Tells a file of points from a label volume: by its extension or, where that says nothing, by its first bytes. */
export async function isPointFile(path: string): Promise<boolean> {
  if (POINT_NAME.test(path)) return true
  if (/\.(nii|gz|nrrd|nhdr|mha|mhd|hdr|img|png|tiff?|dcm|zip|vtk|mnc|mg[hz]|gipl)$/i.test(path)) return false
  if (!(await stat(path).catch(() => undefined))?.isFile()) return false
  const start = await readStart(path, 512).catch(() => undefined)
  return start !== undefined && looksLikeText(start) && !TEXT_HEADER.test(new TextDecoder().decode(start))
}

/** The bytes of a point file, if it can be one. */
export async function readPointBytes(path: string): Promise<Uint8Array> {
  const refuse = (reason: string): InputError => new InputError(`Cannot read points from ${basename(path)}: ${reason}`)
  const explain = ({ code }: NodeJS.ErrnoException): never => {
    throw refuse(
      code === 'ENOENT' || code === 'ENOTDIR'
        ? 'there is no such file. Check its name and folder.'
        : `it could not be opened (${code}). Check that you may read it.`
    )
  }
  const entry = await stat(path).catch(explain)
  if (!entry.isFile()) throw refuse('it is not a file. Choose a CSV, .mrk.json or .fcsv file.')
  if (entry.size > MOST_BYTES)
    throw refuse(`it is over ${MOST_BYTES / 2 ** 20} MB. Give so many seeds as a label volume.`)
  if (/\.(xlsx?|ods)$/i.test(path)) throw refuse('it is a workbook. Save the sheet as CSV.')
  return readStart(path, entry.size).catch(explain)
}
