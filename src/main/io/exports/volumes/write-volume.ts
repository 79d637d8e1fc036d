import { createWriteStream } from 'node:fs'
import { basename } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { InputError } from '../../../../shared/errors'
import { voxelTypeOf, type Modality, type Volume, type Voxels } from '../../../../shared/volume/volume'
import type { PendingFile } from '../../files/atomic-write'
import { bytesOf } from '../../scans/load/samples'
import { gzipBlocks } from './gzip/gzip'
import { niftiHeader } from './nifti-header'
import { metaImageHeader, nrrdHeader } from './text-headers'

export const VOLUME_EXTENSIONS = ['.nii', '.nii.gz', '.nrrd', '.mha'] as const
type VolumeExtension = (typeof VOLUME_EXTENSIONS)[number]

const HEADERS = { '.nii': niftiHeader, '.nii.gz': niftiHeader, '.nrrd': nrrdHeader, '.mha': metaImageHeader }
const CHUNK_VOXELS = 2 ** 20
/** Room for two chunks, so that the next is made while the last is written. */
const QUEUED_BYTES = 8 * CHUNK_VOXELS
const MAX_PROVENANCE = 4000

export interface VolumeFileOptions {
  /** Written in place of Infinity. */
  readonly unreached?: number
  /** For a scan's own values, so that they are read back as CT or MR. */
  readonly modality?: Modality
}

/** Refuses a name that does not end in one of `VOLUME_EXTENSIONS`, in any letter case, and gives that extension. */
export function checkVolumeName(path: string): VolumeExtension {
  const extension = VOLUME_EXTENSIONS.find((ending) => path.toLowerCase().endsWith(ending))
  if (extension) return extension
  throw new InputError(
    `Cannot write ${basename(path)}: its extension names no volume format. Use one of ${VOLUME_EXTENSIONS.join(', ')}.`
  )
}

function withUnreached(voxels: Float32Array, unreached: number): Float32Array {
  const first = voxels.indexOf(Infinity)
  if (first < 0) return voxels
  const copy = voxels.slice()
  for (let offset = first; offset < copy.length; offset++) if (copy[offset] === Infinity) copy[offset] = unreached
  return copy
}

function* contents(header: Buffer, voxels: Voxels, unreached: number | undefined): Generator<Buffer> {
  yield header
  for (let start = 0; start < voxels.length; start += CHUNK_VOXELS) {
    const part = voxels.subarray(start, start + CHUNK_VOXELS)
    yield bytesOf(unreached !== undefined && part instanceof Float32Array ? withUnreached(part, unreached) : part)
  }
}

/**
 * A volume as a file for `writeAtomically`, in the format that the extension names. It is streamed, not copied.
 * `provenance` says how it was made, and must hold no patient name or ID, so no file name either.
 */
export function volumeFile(
  path: string,
  { grid, voxels }: Volume,
  provenance: string,
  { unreached, modality = 'unknown' }: VolumeFileOptions = {}
): PendingFile {
  const extension = checkVolumeName(path)
  const line = provenance
    .replace(/\s+/g, ' ')
    .replace(/[^ -~]/g, '?')
    .trim()
    .slice(0, MAX_PROVENANCE)
  const header = HEADERS[extension]({ grid, type: voxelTypeOf(voxels), modality, provenance: line })
  return {
    path,
    write(temporaryPath) {
      const chunks = contents(header, voxels, unreached)
      const file = createWriteStream(temporaryPath, { highWaterMark: QUEUED_BYTES })
      return pipeline(extension === '.nii.gz' ? gzipBlocks(chunks) : chunks, file)
    }
  }
}
