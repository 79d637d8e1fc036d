import type { FileRef } from '../../shared/protocol/files'
import type { PickRequest } from '../../shared/protocol/host'
import { host } from '../api/host'
import { useActivityStore } from '../stores/activity'

/** DICOM files often have no extension, so no filter is set. */
export const SCAN_FILES: PickRequest = { title: 'Open a scan', kind: 'files' }
export const SCAN_FOLDER: PickRequest = { title: 'Open a DICOM folder', kind: 'folder' }

const TITLE = 'Copying the files'

export async function pick(request: PickRequest): Promise<FileRef | null> {
  return (await useActivityStore().run(TITLE, (options) => host.pick(request, options), { quiet: true })) ?? null
}

export async function adoptDropped(data: DataTransfer): Promise<FileRef | null> {
  return (await useActivityStore().run(TITLE, (options) => host.adoptDropped(data, options), { quiet: true })) ?? null
}
