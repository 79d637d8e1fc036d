import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { packageRoot } from '../paths'

/** The folder of the npm package `electron`, as seen from `root`. */
export function electronPackage(root = packageRoot): string | undefined {
  try {
    return dirname(createRequire(join(root, 'package.json')).resolve('electron/package.json'))
  } catch {
    return undefined
  }
}

/** Electron's executable, if it is on disk. This looks where the package does, since loading that starts a download. */
export function electronBinary(root = packageRoot): string | undefined {
  const folder = electronPackage(root)
  const record = folder && join(folder, 'path.txt')
  const name = record && existsSync(record) ? readFileSync(record, 'utf8').trim() : 'electron'
  const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH || (folder && join(folder, 'dist'))
  return dist && existsSync(join(dist, name)) ? join(dist, name) : undefined
}

/** Windows and macOS always have one. */
export function hasDisplay(): boolean {
  if (process.platform === 'win32' || process.platform === 'darwin') return true
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}
