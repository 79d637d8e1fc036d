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

const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  win32: 'electron.exe',
  darwin: 'Electron.app/Contents/MacOS/Electron'
}

function textOf(...parts: string[]): string | undefined {
  const path = join(...parts)
  return existsSync(path) ? readFileSync(path, 'utf8').trim() : undefined
}

/** Electron's executable, if all of it is on disk. This looks where the package does, since loading that starts a download. */
export function electronBinary(root = packageRoot): string | undefined {
  const folder = electronPackage(root)
  // The installer writes this after it has unpacked everything.
  const recorded = folder && textOf(folder, 'path.txt')
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH
  const binary = override
    ? join(override, recorded || (EXECUTABLES[process.platform] ?? 'electron'))
    : folder && recorded && hasOwnVersion(folder) && join(folder, 'dist', recorded)
  return binary && existsSync(binary) ? binary : undefined
}

function hasOwnVersion(folder: string): boolean {
  const { version } = JSON.parse(textOf(folder, 'package.json') ?? '{}') as { version?: string }
  return textOf(folder, 'dist', 'version')?.replace(/^v/, '') === version
}

/** Windows and macOS always have one. */
export function hasDisplay(): boolean {
  if (process.platform === 'win32' || process.platform === 'darwin') return true
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}
