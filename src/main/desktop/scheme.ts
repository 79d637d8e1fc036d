import { protocol } from 'electron'

const SCHEME = 'app'
const ORIGIN = `${SCHEME}://greyway`
export const PAGE_URL = `${ORIGIN}/`

/** Node's `URL` gives no origin for a scheme that it does not know, so this compares the text. */
export const isOwnUrl = (url: string): boolean => url.startsWith(PAGE_URL)

/** Must be called before `ready`. */
export function registerScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, stream: true }
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }])
}

/** Answers the window's requests for pages and for the API. No port is opened. Must be called after `ready`. */
export function serveScheme(answer: (request: Request) => Response | Promise<Response>): void {
  protocol.handle(SCHEME, (request) => {
    // Absent when the main process itself loads the page.
    const initiator = (request as { initiatorOrigin?: string }).initiatorOrigin || ORIGIN
    return isOwnUrl(request.url) && initiator === ORIGIN ? answer(request) : new Response(null, { status: 403 })
  })
}
