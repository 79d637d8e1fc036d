import { z } from 'zod'
import { Cancelled } from '../../shared/errors'
import { fileRefSchema, type FileRef } from '../../shared/protocol/files'
import { call, callJson } from './http'
import type { JobOptions } from './jobs'

/** `name` holds the folders, within the chosen one, in which the file lies. */
export interface LocalFile {
  file: File
  name: string
}

const PARALLEL_UPLOADS = 4

/** Copies files to browser mode's temporary folder. */
export async function upload(files: LocalFile[], { signal, onProgress }: JobOptions = {}): Promise<FileRef | null> {
  if (files.length === 0) return null
  const totalBytes = files.reduce((sum, { file }) => sum + file.size, 0)
  const { id } = await callJson(z.object({ id: z.string() }), 'POST', 'uploads', { files: files.length, totalBytes })
  const waiting = [...files]
  let sentBytes = 0
  async function sendWaiting(): Promise<void> {
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      onProgress?.('Copying the files', sentBytes / (totalBytes || 1))
      await call('PUT', `uploads/${id}?name=${encodeURIComponent(next.name)}`, next.file)
      if (signal?.aborted) throw new Cancelled()
      sentBytes += next.file.size
    }
  }
  try {
    await Promise.all(Array.from({ length: PARALLEL_UPLOADS }, sendWaiting))
    return await callJson(fileRefSchema, 'POST', `uploads/${id}`)
  } catch (error) {
    waiting.length = 0
    await call('DELETE', `uploads/${id}`).catch(() => undefined)
    throw error
  }
}

/** All files of a drop, those in folders too. */
export async function droppedFiles(data: DataTransfer): Promise<LocalFile[]> {
  const found = [...data.items].map((item) => {
    const entry = item.webkitGetAsEntry()
    const file = item.getAsFile()
    return entry ? filesUnder(entry) : file ? [{ file, name: file.name }] : []
  })
  return (await Promise.all(found)).flat()
}

async function filesUnder(entry: FileSystemEntry): Promise<LocalFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))
    return [{ file, name: entry.fullPath.slice(1) }]
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader()
  const files: LocalFile[] = []
  // A folder is listed in batches, and an empty one ends the list.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject))
    if (batch.length === 0) return files
    files.push(...(await Promise.all(batch.map(filesUnder))).flat())
  }
}
