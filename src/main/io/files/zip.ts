import { posix } from 'node:path'
import { openPromise, type Entry } from 'yauzl'
import { InputError, messageOf } from '../../../shared/errors'
import type { Monitor } from '../../../shared/monitor'
import { damaged, unsupported } from './faults'
import { decodeUnlabelled } from '../scans/check/text-header'
import { checkFileCount, MAX_UNPACKED_BYTES } from './limits'
import type { InputFile } from './input-file'

const STORED = 0
const DEFLATED = 8

function checkEntries(name: string, entries: readonly Entry[]): void {
  const remedy = 'Unpack it, and open the folder.'
  if (entries.some((entry) => entry.isEncrypted())) throw unsupported(name, 'it needs a password', remedy)
  if (entries.some(({ compressionMethod }) => compressionMethod !== STORED && compressionMethod !== DEFLATED)) {
    throw unsupported(name, 'it is packed by a method other than deflate', remedy)
  }
  const bytes = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0)
  if (bytes > MAX_UNPACKED_BYTES) {
    const detail = `it unpacks to ${Math.ceil(bytes / 2 ** 30)} GiB, and the limit is ${MAX_UNPACKED_BYTES / 2 ** 30}`
    throw unsupported(name, detail, remedy)
  }
}

/** The files in a zip file. Their names are only ever compared and shown, so no name can reach the disk. */
export async function zipEntries({ path, name }: InputFile, monitor: Monitor): Promise<InputFile[]> {
  const refuse = (error: unknown): never => {
    throw error instanceof InputError ? error : damaged(name, `it is cut short, or no zip file (${messageOf(error)})`)
  }
  const zip = await openPromise(path, { autoClose: false, decodeStrings: false }).catch(refuse)
  try {
    checkFileCount(name, zip.entryCount)
    const entries: Entry[] = []
    const listing = zip.eachEntry()
    for (let next; !(next = await listing.next().catch(refuse)).done;) {
      monitor.progress('Listing files', entries.push(next.value) / zip.entryCount / 2)
    }
    checkEntries(name, entries)
    const files: InputFile[] = []
    for (const entry of entries) {
      monitor.progress('Listing files', 0.5 + files.length / entries.length / 2)
      const inner = decodeUnlabelled(entry.fileNameRaw).replaceAll('\\', '/')
      if (inner.endsWith('/')) continue
      const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true }).catch(refuse)
      const { compressedSize: length, uncompressedSize: size, compressionMethod, crc32 } = entry
      const zipped = { entry: inner, start: fileDataStart, length, deflated: compressionMethod === DEFLATED, crc32 }
      files.push({ path, name: posix.basename(inner), size, zipped })
    }
    return files
  } finally {
    await new Promise((resolve) => zip.once('close', resolve).once('error', resolve).close())
  }
}
