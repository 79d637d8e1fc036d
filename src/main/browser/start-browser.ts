import { spawn } from 'node:child_process'

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler']
}

/** Asks the system to show the address. Where it cannot, the user still has the printed one. */
export function startBrowser(url: string): void {
  const opener = OPENERS[process.platform]
  if (!opener && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return
  const [program, ...args] = opener ?? ['xdg-open']
  spawn(program, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref()
}
