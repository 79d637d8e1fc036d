import { stat } from 'node:fs/promises'
import { basename, dirname, resolve } from 'node:path'
import { InputError } from '../../../../shared/errors'
import type { Monitor } from '../../../../shared/monitor'
import { explainRead } from '../../files/faults'
import { findCompanion } from '../../files/companion'
import { filesInFolder } from '../../files/folder'
import { diskFile, type InputFile } from '../../files/input-file'
import { zipEntries } from '../../files/zip'
import { identify, type FileKind } from './identify'
import { checkFileCount } from '../../files/limits'

/** All that some paths lead to, sorted by what the files hold. */
export interface Inputs {
  /** What the user opened, for messages. */
  readonly name: string
  readonly files: readonly (InputFile & { readonly kind: FileKind })[]
  /** The one DICOM file that the user named, where `files` are its neighbours. */
  readonly named?: InputFile
  readonly unreadable: readonly string[]
}

/** False for what macOS and Windows leave in folders by themselves. */
const isContent = ({ name }: InputFile): boolean => !/^(\._.*|\.DS_Store|Thumbs\.db|desktop\.ini)$/i.test(name)

/** Pictures, VTK and HDF5 files beside a zip file are mostly logos, models and results. */
const SIDE_KINDS: readonly FileKind[] = ['png', 'tiff', 'vtk', 'minc']
const isScan = ({ kind, name }: Inputs['files'][number]): boolean =>
  !SIDE_KINDS.includes(kind) && kind !== 'zip' && kind !== 'unknown' && !isDicomdir(name)
const isDicomdir = (name: string): boolean => /^DICOMDIR\b/i.test(name)

/** A file that cannot be read is an error if it is `alone`, and is listed otherwise. */
function classify(
  files: readonly InputFile[],
  monitor: Monitor,
  alone = files.length === 1
): Pick<Inputs, 'files' | 'unreadable'> {
  const unreadable: string[] = []
  const known = files.flatMap((file, index) => {
    monitor.progress('Looking at the files', index / files.length)
    try {
      return [{ ...file, kind: identify(file) }]
    } catch (error) {
      if (alone) throw explainRead(file.name, error)
      unreadable.push(file.name)
      return []
    }
  })
  return { files: known, unreadable }
}

/** The header beside a data file that was opened in its place. */
async function headerFor(file: InputFile): Promise<InputFile | undefined> {
  const stem = /^(.*)\.(img|z?raw)(\.gz)?$/i.exec(file.name)?.[1]
  for (const extension of stem === undefined ? [] : ['hdr', 'hdr.gz', 'mhd', 'nhdr']) {
    const header = await findCompanion(file, `${stem}.${extension}`, [])
    if (header) return header
  }
  return undefined
}

export async function findInputs(paths: readonly string[], monitor: Monitor): Promise<Inputs> {
  if (paths.length === 0) throw new InputError('No file was given. Choose a scan’s file or folder.')
  const name = paths.length === 1 ? basename(resolve(paths[0])) || paths[0] : 'The selection'
  const listed: InputFile[][] = []
  const unlisted: string[] = []
  for (const path of new Set(paths)) {
    if ((await stat(path).catch(() => undefined))?.isDirectory()) {
      const { files, unreadable } = filesInFolder(path, true, monitor)
      listed.push(files.filter(isContent))
      unlisted.push(...unreadable)
    } else listed.push([await diskFile(path)])
  }
  checkFileCount(name, listed.flat().length)
  let found = classify(listed.flat(), monitor)

  const [only] = found.files
  if (paths.length === 1 && only?.path === paths[0]) {
    if (only.kind === 'dicom' && isDicomdir(only.name)) return findInputs([dirname(only.path)], monitor)
    if (only.kind === 'dicom') {
      const neighbours = filesInFolder(dirname(only.path), false, monitor).files.filter(
        (file) => file.name !== only.name
      )
      const others = classify(neighbours, monitor, false).files
      return { name, files: [only, ...others], named: only, unreadable: [] }
    }
    const header = await headerFor(only)
    if (header) found = classify([header], monitor)
  }
  const zips = found.files.filter(({ kind }) => kind === 'zip')
  if (zips.length > 0 && !found.files.some(isScan)) {
    const entries: InputFile[][] = []
    for (const zip of zips) entries.push((await zipEntries(zip, monitor)).filter(isContent))
    checkFileCount(name, entries.flat().length)
    const unpacked = classify(entries.flat(), monitor)
    if (unpacked.files.some(isScan) || !found.files.some(({ kind }) => SIDE_KINDS.includes(kind))) found = unpacked
  }
  return { name, files: found.files, unreadable: [...unlisted, ...found.unreadable] }
}
