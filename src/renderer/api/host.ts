import type { FileRef } from '../../shared/protocol/files'
import type { DesktopBridge, SaveRequest } from '../../shared/protocol/host'
import { browserHost, download } from './browser-host'
import { desktopHost } from './desktop-host'
import type { Host } from './host-interface'
import { call, HostGone } from './http'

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
