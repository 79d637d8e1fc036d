import { z } from 'zod'
import type { FileRef } from './files'
import type { Openable } from './start'

/** Extensions come without their first dot: `nii.gz`. */
const filterSchema = z.object({ name: z.string(), extensions: z.array(z.string()) })

export const pickRequestSchema = z.object({
  title: z.string(),
  kind: z.enum(['file', 'files', 'folder']),
  filters: z.array(filterSchema).default([])
})
export type PickRequest = z.input<typeof pickRequestSchema>

/** `name` is the suggested file name. Its extension is the format, unless a save dialog lets the user change it. */
export const saveRequestSchema = z.object({
  title: z.string(),
  name: z.string(),
  /** For `folder`, which only the desktop app can write, the user chooses where a new one of that name is made. */
  kind: z.enum(['file', 'folder']).default('file'),
  filters: z.array(filterSchema).default([])
})
export type SaveRequest = z.input<typeof saveRequestSchema>

/** What the native menus ask of the page. */
export const MENU_COMMANDS = [
  'open-files',
  'open-folder',
  'open-sample',
  'open-case',
  'save-case',
  'save-case-as',
  'discard-work',
  'import-points',
  'export',
  'close-scan',
  'undo',
  'redo',
  'reset-views',
  'compare',
  'shortcuts',
  'about'
] as const
export type MenuCommand = (typeof MENU_COMMANDS)[number]

/** What the desktop preload puts at `window.greywayDesktop`. `DroppedFile` is the DOM's `File`. */
export interface DesktopBridge<DroppedFile> {
  pick(request: PickRequest): Promise<FileRef | null>
  pickTarget(request: SaveRequest): Promise<FileRef | null>
  adoptDropped(files: DroppedFile[]): Promise<FileRef | null>
  /** While this is true, closing the window asks first. */
  setUnsaved(unsaved: boolean): void
  onCommand(listener: (command: MenuCommand) => void): void
  /** A file opened from outside: by its association, or by a second launch. */
  onOpen(listener: (openable: Openable) => void): void
}
