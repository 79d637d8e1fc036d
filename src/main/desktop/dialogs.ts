import { stat } from 'node:fs/promises'
import { basename, dirname, extname, join } from 'node:path'
import { dialog, type BrowserWindow, type FileFilter, type OpenDialogOptions } from 'electron'
import type { PickRequest, SaveRequest } from '../../shared/protocol/host'
import { harmless } from '../../shared/text/file-names'

/** On Windows and Linux, one dialog picks files or a folder, never both. */
const PROPERTIES: Record<PickRequest['kind'], OpenDialogOptions['properties']> = {
  file: ['openFile'],
  files: ['openFile', 'multiSelections'],
  folder: ['openDirectory']
}

/** DICOM files often have no extension. */
const ALL_FILES: FileFilter = { name: 'All files', extensions: ['*'] }

const exists = async (path: string): Promise<boolean> => !!(await stat(path).catch(() => undefined))

/** The longest of the filters' extensions that `name` ends in. */
function extensionOf(name: string, filters: readonly FileFilter[]): string | undefined {
  return filters
    .flatMap((filter) => filter.extensions)
    .filter((extension) => name.toLowerCase().endsWith(`.${extension.toLowerCase()}`))
    .sort((a, b) => b.length - a.length)[0]
}

/** Linux dialogs add no extension. Those of macOS add only its last part: `.gz` for `nii.gz`. */
function withExtension(path: string, suggested: string, filters: readonly FileFilter[]): string {
  const added = extname(path)
  const meant = filters
    .flatMap(({ extensions }) => extensions)
    .find((whole) => added && whole.endsWith(added.toLowerCase()))
  return meant ? `${path.slice(0, -added.length)}.${meant}` : `${path}.${suggested}`
}

/** The native file dialogs of one window. Each starts in the folder where the last one ended. */
export class FileDialogs {
  /** True while the user is choosing where to save. */
  saving = false
  private folder: string | undefined

  constructor(private readonly window: BrowserWindow) {}

  /** The chosen paths: none if the user cancelled. */
  async pick({ title, kind, filters }: Required<PickRequest>): Promise<string[]> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      properties: PROPERTIES[kind],
      ...(this.folder && { defaultPath: this.folder }),
      ...(kind !== 'folder' && filters.length > 0 && { filters: [...filters, ALL_FILES] })
    })
    if (canceled || filePaths.length === 0) return []
    this.folder = dirname(filePaths[0])
    return filePaths
  }

  /** A path that ends in one of the offered extensions, or that of a new folder. Undefined if the user cancelled. */
  async pickTarget(request: Required<SaveRequest>): Promise<string | undefined> {
    this.saving = true
    try {
      return await (request.kind === 'folder' ? this.askNewFolder(request) : this.askTarget(request))
    } finally {
      this.saving = false
    }
  }

  /** It gets a number if its name is taken, so that the files of two exports are never mixed. */
  private async askNewFolder({ title, name }: SaveRequest): Promise<string | undefined> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      buttonLabel: 'Export Here',
      properties: ['openDirectory', 'createDirectory'],
      ...(this.folder && { defaultPath: this.folder })
    })
    if (canceled || filePaths.length === 0) return undefined
    this.folder = filePaths[0]
    for (let number = 1; ; number++) {
      const path = join(this.folder, harmless(name) + (number > 1 ? `-${number}` : ''))
      if (!(await exists(path))) return path
    }
  }

  private async askTarget({ title, name, filters }: Required<SaveRequest>): Promise<string | undefined> {
    const extension = extensionOf(name, filters) ?? extname(name).slice(1)
    // Windows and macOS add the extension of the first filter, so that must be the suggested one.
    const suggested = filters.find((filter) => filter.extensions.includes(extension))
    const offered = [
      { name: suggested?.name ?? extension, extensions: [...new Set([extension, ...(suggested?.extensions ?? [])])] },
      ...filters.filter((filter) => filter !== suggested)
    ]
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title,
      defaultPath: join(this.folder ?? '', basename(name)),
      filters: offered,
      properties: ['createDirectory', 'showOverwriteConfirmation']
    })
    if (canceled || !filePath) return undefined
    this.folder = dirname(filePath)
    if (extensionOf(filePath, offered)) return filePath
    // The dialog has not asked about the file that would really be replaced.
    const completed = withExtension(filePath, extension, offered)
    return !(await exists(completed)) || (await this.mayReplace(completed)) ? completed : undefined
  }

  private async mayReplace(path: string): Promise<boolean> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: `${basename(path)} already exists. Replace it?`,
      buttons: ['Replace', 'Cancel'],
      defaultId: 1,
      cancelId: 1,
      noLink: true
    })
    return response === 0
  }
}
