import type { Browser } from 'playwright-core'
import { launchChromium } from './chromium'
import { launchServer, type ServerOptions } from './server'

interface AppOptions extends ServerOptions {
  viewport?: { width: number; height: number }
  /** A browser to share between launches. It is left open. */
  browser?: Browser
}

/** The built app in Chromium, through browser mode, with the real solver process. */
export async function launchApp({ viewport = { width: 1280, height: 720 }, browser, ...options }: AppOptions = {}) {
  const [server, usedBrowser] = await Promise.all([launchServer(options), browser ?? launchChromium()])
  const context = await usedBrowser.newContext({ viewport, reducedMotion: 'reduce' })
  const page = await context.newPage()
  page.setDefaultTimeout(45_000)
  // Playwright takes over file dialogs a moment after it is first asked to, and a key press could come sooner.
  page.on('filechooser', () => undefined)

  /** Uncaught errors, breaches of the content policy, and requests that would leave the machine. */
  const pageErrors: string[] = []
  page.on('pageerror', (error) => pageErrors.push(error.stack ?? error.message))
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) pageErrors.push(message.text())
  })
  page.on('request', (request) => {
    if (/^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url())) pageErrors.push(`Asked for ${request.url()}`)
  })
  await page.goto(server.url)

  return {
    page,
    pageErrors,
    url: server.url,
    solverPid: server.solverPid,
    /** SIGKILL stands for a crash. */
    async close(signal?: NodeJS.Signals) {
      await server.close(signal)
      await (browser ? context.close() : usedBrowser.close())
    }
  }
}
