import type { FileRef } from '../../shared/protocol/files'
import type { DesktopBridge, MenuCommand, PickRequest, SaveRequest } from '../../shared/protocol/host'
import type { Openable } from '../../shared/protocol/start'
import { browserHost, download } from './browser-host'
import { desktopHost } from './desktop-host'
import { call, HostGone } from './http'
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

declare global {
  interface Window {
    greywayDesktop?: DesktopBridge<File>
  }
}

export const host: Host = window.greywayDesktop ? desktopHost(window.greywayDesktop) : browserHost()

/** As `host.save`. If browser mode's server has ended, the page hands over `content` by itself. */
export async function saveAnyway(
  request: SaveRequest,
  write: (target: FileRef) => Promise<unknown>,
  content: () => Blob,
  again?: FileRef
): Promise<FileRef | null> {
  try {
    return await host.save(request, write, again)
  } catch (error) {
    if (!(error instanceof HostGone) || host.kind !== 'browser') throw error
    // The address is never revoked, since nothing tells when the browser has read it.
    download(URL.createObjectURL(content()), request.name)
    return { id: '', name: request.name }
  }
}

export async function writeBlob(target: FileRef, content: Blob): Promise<void> {
  await call('PUT', `files/${target.id}`, await content.arrayBuffer())
}

/** Saves what the page itself has made, such as a picture or a report. */
export function saveBlob(request: SaveRequest, content: Blob): Promise<FileRef | null> {
  return saveAnyway(
    request,
    (target) => writeBlob(target, content),
    () => content
  )
}
