import { once } from 'node:events'
import { runInThisContext } from 'node:vm'
import { serve } from '@hono/node-server'
import { onTestFinished } from 'vitest'
import { launchChromium } from '../chromium'
import { startDesktop } from './desktop'
import type { DesktopLauncher } from './desktop-job'

const CALLS = ['pick', 'pickTarget', 'setUnsaved']
const SUBSCRIPTIONS = ['onCommand', 'onOpen']

/**
 * Starts the built desktop app under the stand-in, and shows its window in Chromium. The page's requests go to the app's
 * scheme handler, and its calls on `window.greywayDesktop` to the built preload. It ends with the test.
 */
export const launchInChromium: DesktopLauncher = async (options) => {
  const desktop = await startDesktop(options)
  const forward = async (request: Request) => {
    const body = ['GET', 'DELETE'].includes(request.method) ? undefined : await request.arrayBuffer()
    return desktop.fetch(new URL(request.url).pathname, { method: request.method, body })
  }
  const server = serve({ fetch: forward, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false })
  await once(server, 'listening')
  const browser = await launchChromium()
  onTestFinished(async () => {
    await browser.close()
    server.close()
  })

  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } })
  await page.exposeFunction('callPreload', (name, value) => desktop.bridge()[name](value))
  await page.exposeFunction('subscribe', (name) =>
    desktop.bridge()[name]((value) => page.evaluate(([name, value]) => window.listeners[name](value), [name, value]))
  )
  await page.addInitScript(exposeBridge, [CALLS, SUBSCRIPTIONS])
  await page.goto(`http://127.0.0.1:${server.address().port}/`)
  return {
    page,
    // By its text, as Playwright sends it, so that it sees nothing of the test's.
    evaluate: async (run, value) => runInThisContext(`(${run})`)(desktop.electron, structuredClone(value)),
    exitCode: () => desktop.seen.exitCode
  }
}

function exposeBridge([calls, subscriptions]: string[][]) {
  window.listeners = {}
  window.greywayDesktop = {}
  // The context bridge, too, takes only what can be cloned.
  for (const name of calls) window.greywayDesktop[name] = (value) => window.callPreload(name, structuredClone(value))
  for (const name of subscriptions) {
    window.greywayDesktop[name] = (listener) => {
      window.listeners[name] = listener
      window.subscribe(name)
    }
  }
}
