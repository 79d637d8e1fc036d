import { fileRefSchema } from '../../shared/protocol/files'
import type { PickRequest } from '../../shared/protocol/host'
import type { Host } from './host-interface'
import { callJson, token } from './http'
import { droppedFiles, upload, type LocalFile } from './upload'

export function browserHost(): Host {
  const askFirst = (event: Event): void => event.preventDefault()
  return {
    kind: 'browser',
    pick: async (request, options) => upload(await chooseFiles(request), options),
    adoptDropped: async (data, options) => upload(await droppedFiles(data), options),
    async save({ name }, write) {
      const target = await callJson(fileRefSchema, 'POST', 'downloads', { name })
      await write(target)
      download(`/api/downloads/${target.id}?token=${token}`, target.name)
      return target
    },
    setUnsaved(unsaved) {
      if (unsaved) addEventListener('beforeunload', askFirst)
      else removeEventListener('beforeunload', askFirst)
    },
    // A browser has no native menus, and no file associations.
    onCommand: () => undefined,
    onOpen: () => undefined
  }
}

export function download(href: string, name: string): void {
  Object.assign(document.createElement('a'), { href, download: name }).click()
}

function chooseFiles({ kind, filters = [] }: PickRequest): Promise<LocalFile[]> {
  const input = document.createElement('input')
  input.type = 'file'
  input.multiple = kind === 'files'
  input.webkitdirectory = kind === 'folder'
  const extensions = filters.flatMap((filter) => filter.extensions)
  // Browsers match only the last extension of a name such as scan.nii.gz.
  if (!extensions.includes('*')) input.accept = extensions.map((name) => `.${name.split('.').at(-1)}`).join(',')
  return new Promise((resolve) => {
    input.oncancel = () => resolve([])
    input.onchange = () =>
      resolve([...(input.files ?? [])].map((file) => ({ file, name: file.webkitRelativePath || file.name })))
    input.click()
  })
}
