import type { Session, WebContents } from 'electron'
import { PAGE_URL } from './scheme'

/** The page needs no permission, device or download. */
export function lockSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  session.setPermissionCheckHandler(() => false)
  session.setDevicePermissionHandler(() => false)
  session.on('will-download', (event) => event.preventDefault())
  // The spell checker would fetch its dictionaries from the network.
  session.setSpellCheckerEnabled(false)
  session.setSpellCheckerLanguages([])
}

/** The page may reload itself, but go nowhere else and open nothing. */
export function lockContents(contents: WebContents): void {
  contents.on('will-navigate', (event) => {
    if (event.url !== PAGE_URL) event.preventDefault()
  })
  contents.on('will-attach-webview', (event) => event.preventDefault())
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
}
