import type { FileRef } from '../../shared/protocol/files'
import type { MenuCommand, PickRequest, SaveRequest } from '../../shared/protocol/host'
import type { Openable } from '../../shared/protocol/start'
import type { JobOptions } from './jobs'

/** All that differs between the desktop app and browser mode. Null means that the user chose nothing. */
export interface Host {
  readonly kind: 'desktop' | 'browser'
  /** `options` follow the upload, in browser mode. */
  pick(request: PickRequest, options?: JobOptions): Promise<FileRef | null>
  /** Call it during the `drop` event, before anything is awaited. */
  adoptDropped(data: DataTransfer, options?: JobOptions): Promise<FileRef | null>
  /**
   * Finds a target, lets `write` fill it, and hands it to the user: a save dialog, or a download.
   * With `again`, an earlier target, the desktop app writes there without asking.
   */
  save(request: SaveRequest, write: (target: FileRef) => Promise<unknown>, again?: FileRef): Promise<FileRef | null>
  /** While this is true, closing the window asks first. */
  setUnsaved(unsaved: boolean): void
  onCommand(listener: (command: MenuCommand) => void): void
  onOpen(listener: (openable: Openable) => void): void
}
